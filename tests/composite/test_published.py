"""AISC Design Examples v16.0: I.1, I.2 and the flexure of I.13. Moments there are in kip-ft."""

import pytest
from composite.floor import ACROSS, ALONG, BEAM_LOADS, GIRDER_LOADS, HELD, LIVE_LIMIT, unmet
from pytest import approx
from support import governing, values

GIRDER_KEYS = f'braces = ["10 ft", "20 ft"]; camber = "0.75 in"; {LIVE_LIMIT}'


def printed(value):
    return approx(value, rel=0.006)


def pair(result, check_id, per=12):
    check = governing(result, check_id)
    return check.demand.value / per, check.capacity.value / per


@pytest.mark.parametrize("specification", ["AISC 360-16", "AISC 360-22"])
@pytest.mark.parametrize(
    ("method", "bare", "flexure", "shear"),
    [("LRFD", 344, (678, 769), (60.3, 237)), ("ASD", 266, (481, 512), (42.8, 158))],
)
def test_i1_by_the_strength_of_its_anchors(beam, specification, method, bare, flexure, shear):
    slab, keys = f'{ACROSS}; anchors = "386 kip"', f'{HELD}; camber = "2 in"; {LIVE_LIMIT}'
    result = beam("W21x50", 45, keys, slab, "", BEAM_LOADS, method=method, specification=specification)
    assert result.status == "pass"
    assert pair(result, "construction-flexure")[0] == printed(bare)
    assert pair(result, "flexure") == printed(flexure)
    assert pair(result, "shear", 1) == printed(shear)
    assert pair(result, "live-deflection", 1) == printed((1.26, 1.5))
    expected = {"b_e": 120, "a_c": 0.946, "I_LB": 2520, "Delta_D": 2.59, "c_s": 2}
    assert {symbol: values(result, symbol)[0] for symbol in expected} == printed(expected)


@pytest.mark.parametrize(("count", "sum_Q_n"), [(46, 390), (52, 426)])
def test_i1_doubles_studs_where_it_runs_out_of_ribs(beam, count, sum_Q_n):
    result = beam("W21x50", 45, HELD, ACROSS, f"count = {count}", BEAM_LOADS)
    assert result.status == "pass"
    expected = {"E_c": 3490, "Q_n": 17.2, "Q_n2": 14.6, "sum_Q_n": sum_Q_n, "eta": sum_Q_n / 735}
    assert {symbol: values(result, symbol)[0] for symbol in expected} == printed(expected)


def test_i2_by_the_strength_of_its_anchors(beam):
    result = beam("W24x76", 30, GIRDER_KEYS, f'{ALONG}; anchors = "560 kip"', "", GIRDER_LOADS)
    assert result.status == "pass"
    assert pair(result, "flexure") == printed((1220, 1267))  # the example rounds its strength to 1,280


def test_i1_slip_factors(beam):
    """The example works them for 390 kips, which need no such check; its formula is applied to 310 here."""
    result = beam("W21x50", 45, HELD, f'{ACROSS}; anchors = "310 kip"', "", BEAM_LOADS)
    assert (*values(result, "K_1"), *values(result, "K_2")) == printed((493e-9, 10.6e-6))
    M_n = 759 - (390 - 310) * 0.75 * 10.6e-6 / 493e-9 / 12
    assert pair(result, "stud-ductility") == printed((678, 0.9 * M_n))
    assert unmet(result) == {"stud-ductility": "incomplete"}


def test_i2_in_lrfd(beam):
    result = beam("W24x76", 30, GIRDER_KEYS, ALONG, "count = [26, 3, 26]", GIRDER_LOADS)
    assert result.status == "pass"
    assert pair(result, "construction-flexure") == printed((624, 677))
    # The example prints 1,280, from d/2 rounded to 12.0 in. and M_n to 1,420 kip-ft.
    assert pair(result, "flexure-at-load") == printed((1220, 0.9 * (560 * 6.90 + 1120 * 11.64) / 12))
    assert pair(result, "shear", 1) == printed((122, 315))
    assert pair(result, "live-deflection", 1)[0] == printed(0.543)
    assert values(result, "sum_Q_n") == printed([581, 560])
    assert values(result, "y_f") == printed([0.600, 0.623])
    expected = {"b_e": 90, "Q_n": 21.5, "Y_ENA": 18.3, "I_LB": 4730, "Delta_D": 1.00, "c_s": 0.75}
    assert {symbol: values(result, symbol)[0] for symbol in expected} == printed(expected)


def test_i2_fails_in_asd(beam):
    result = beam("W24x76", 30, GIRDER_KEYS, ALONG, "count = [26, 3, 26]", GIRDER_LOADS, method="ASD")
    assert pair(result, "construction-flexure") == printed((482, 450))
    assert pair(result, "flexure-at-load")[0] == printed(863)
    assert unmet(result) == dict.fromkeys(("construction-flexure", "flexure", "flexure-at-load"), "fail")


def test_i13_combines_the_steel_in_compression_with_composite_flexure(beam):
    loads = [*BEAM_LOADS, 'case = "W"; compression = "25 kip"']
    result = beam("W21x50", 45, "", f'{ACROSS}; anchors = "386 kip"', "", loads, kind="collector")
    check = next(c for c in result.checks if c.id == "interaction" and c.combination == "1.2D+1.2SD+W+L")
    P_c = governing(result, "constrained-axis-buckling").capacity.value  # by the paper, not the example
    assert check.ratio == printed(25 / P_c + 8 / 9 * 543 / 769)
    assert pair(result, "construction-flexure")[0] == printed(344)
