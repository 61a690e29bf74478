"""The two stages of a composite beam, and what its slab must not be counted on for."""

import pytest
from composite.floor import ACROSS, ALONG, BEAM_LOADS, GIRDER_LOADS, HELD, member_text, points, uniform, unmet
from pytest import approx
from support import governing, values, write_project

from calcdocs.inputs.project import load_project
from calcdocs.members.engine import check_project

ANCHORED = f'{ACROSS}; anchors = "386 kip"'
SHORED = f"{ANCHORED}; shored = true"
M_P = 0.9 * 50 * 110
SPAN = 5 / 12 * 540**4 / (384 * 29000)  # deflection times inertia, under 1 klf
TOTAL = f'{HELD}; limits = {{ deflection = "L/100" }}'


def test_the_bare_steel_is_unbraced_unless_it_is_said_to_be_braced(beam):
    assert unmet(beam("W21x50", 45, "", ANCHORED, "", BEAM_LOADS))["construction-flexure"] == "fail"
    shored = beam("W21x50", 45, "", SHORED, "", BEAM_LOADS)
    assert shored.status == "pass"
    assert not any(check.id.startswith("construction") for check in shored.checks)


@pytest.mark.parametrize(
    ("slab", "camber", "expected"),
    [
        (ANCHORED, 0, SPAN * (0.8 / 984 + 1.1 / 2520)),
        (ANCHORED, 2, SPAN * (0.8 / 984 + 1.1 / 2520) - 2),
        (ANCHORED, 4, SPAN * 1.1 / 2520),
        (SHORED, 0, SPAN * 1.9 / 2520),
    ],
)
def test_total_deflection(beam, slab, camber, expected):
    result = beam("W21x50", 45, f'{TOTAL}; camber = "{camber} in"', slab, "", BEAM_LOADS)
    assert governing(result, "deflection").demand.value == approx(expected, rel=0.004)
    assert bool(result.warnings) == (camber == 4)


def test_limit_under_wet_concrete(beam):
    slab = f'{ANCHORED}; wet_deflection = "1 in"'
    assert unmet(beam("W21x50", 45, HELD, slab, "", BEAM_LOADS)) == {"wet-deflection": "fail"}
    assert beam("W21x50", 45, f'{HELD}; camber = "2 in"', slab, "", BEAM_LOADS).status == "pass"
    given = beam("W21x50", 45, HELD, slab, forces=['Mx = "100 kip-ft"'])
    assert unmet(given) == {"wet-deflection": "incomplete"}


@pytest.mark.parametrize(
    ("slab", "loads", "doubted"),
    [
        (ANCHORED, uniform(D=0.75, L=1), {}),
        (ANCHORED, uniform(D=1.1, L=0.5), {"construction-load": "incomplete"}),
        (ANCHORED, uniform(D=1.1, C=0, L=0.5), {}),
        (ANCHORED, uniform(C=0.2, L=1.5), {"construction-load": "incomplete"}),
        (ACROSS, BEAM_LOADS, {"studs": "incomplete"}),
        (ACROSS, uniform(D=0.5, C=0.2, L=0.3), {}),
        (f'{ALONG}; anchors = "386 kip"', BEAM_LOADS, {"deck-bracing": "incomplete"}),
    ],
)
def test_defaults_that_decide(beam, slab, loads, doubted):
    assert unmet(beam("W21x50", 45, HELD, slab, "", loads)) == doubted


def test_the_beams_that_frame_in_brace_a_girder(beam):
    assert beam("W24x76", 30, HELD, ALONG, "count = [26, 3, 26]", GIRDER_LOADS).status == "pass"


def test_given_forces(beam):
    def check(keys, slab, studs="", moment=678):
        return beam("W21x50", 45, f"{HELD}; {keys}", slab, studs, forces=[f'Mx = "{moment} kip-ft"'])

    stage = 'construction_moment = "344 kip-ft"'
    assert unmet(check("", ANCHORED)) == {"construction-flexure": "incomplete"}
    assert check(stage, ANCHORED).ratio == approx(678 / 769, rel=0.003)
    assert unmet(check(stage.replace("344", "420"), ANCHORED)) == {"construction-flexure": "fail"}
    assert unmet(check(stage, ACROSS, "count = 46")) == {"studs": "incomplete"}
    assert check(stage, ANCHORED, "count = 46").status == "pass"
    assert unmet(check('Lb_bottom = "continuous"', SHORED, moment=-420)) == {"flexure": "fail"}


def test_combined_loads_have_no_stages(beam):
    result = beam("W21x50", 45, TOTAL, ANCHORED, "", uniform(combined=1.65))
    assert unmet(result) == {"construction-flexure": "incomplete"}
    assert governing(result, "deflection").demand.value == approx(SPAN * 1.65 / 984)


def test_uplift_is_on_the_bare_unbraced_steel(beam):
    result = beam("W21x50", 45, TOTAL, ANCHORED, "", uniform(D=0.3, C=0.1, W=1.1))
    check = governing(result, "flexure")
    assert (check.status, check.combination) == ("fail", "0.9D-W")
    assert check.demand.value == approx((1.1 - 0.9 * 0.35) * 540**2 / 96)
    assert max(values(result, "Delta_s")) == approx(SPAN * 0.66 / 984)


def test_continuous_spans_count_studs_to_the_points_of_zero_moment(beam):
    keys = f'{HELD}; Lb_bottom = "continuous"; supports = ["32 ft"]; self_weight = false'
    result = beam("W21x50", 64, keys, f"{ACROSS}; shored = true", "count = 64", uniform(D=2.5))
    hogging = governing(result, "flexure")
    assert (hogging.demand.value, hogging.capacity.value) == approx((3.5 * 32**2 * 1.5, M_P))
    assert hogging.status == "fail"
    assert max(values(result, "N_sa")) <= 12  # the peak is 3/8 of a span from the end, and from zero
    assert values(result, "b_e") == [96]


def test_no_studs_act_at_an_end_that_sags(beam):
    loads = ['case = "L"; moment = "300 kip-ft"; at = "0 ft"']
    result = beam("W21x50", 30, "self_weight = false", SHORED, "", loads)
    assert governing(result, "flexure").ratio == approx(1.6 * 3600 / M_P)


def test_a_twisted_beam_gets_nothing_from_its_slab(beam):
    loads = [*BEAM_LOADS, 'case = "L"; uniform = "0.1 klf"; eccentricity = "6 in"']
    result = beam("W21x50", 45, HELD, ANCHORED, "", loads)
    assert governing(result, "flexure").capacity.value == approx(M_P)
    assert result.status == "fail"


def test_axial_force_meets_the_section_with_fewer_studs(beam):
    loads = [*points(10, 20, D=40), 'case = "D"; tension = "30 kip"']
    result = beam("W24x76", 30, "", f"{ALONG}; shored = true", "count = 54", loads)
    at_load, axial = governing(result, "flexure-at-load").ratio, governing(result, "tension").ratio
    assert governing(result, "interaction").ratio == approx(axial / 2 + at_load)


def test_only_an_i_shape_is_composite(beam):
    assert unmet(beam("HSS12x8x1/2", 30, HELD, ANCHORED, "", uniform(D=0.1))) == {"flexure": "incomplete"}


def test_a_curved_beam_shares_the_slab_and_the_studs(beam):
    keys, loads = 'radius = "70 ft"; angle = "16 deg"; segments = 4', uniform(D=0.5, L=1)
    slab = f"{ACROSS.replace('spacing', 'effective_width')}"
    curved = beam("W18x40", 0, keys, slab, "count = 18", loads, kind="curved-beam")
    feet = 70 * 16 * 3.141592653589793 / 180
    straight = beam("W18x40", feet, "", f"{slab}; shored = true", "count = 18", loads)
    assert values(curved, "b_e") == approx([feet * 3])
    assert governing(curved, "flexure").capacity.value == approx(
        governing(straight, "flexure").capacity.value
    )
    unshored = beam(
        "W18x40",
        0,
        keys,
        f"{slab}; shored = false",
        "count = 9",
        [*loads, *points(2, L=70)],
        kind="curved-beam",
    )
    assert governing(unshored, "construction-flexure").ratio > 0
    assert governing(unshored, "flexure-at-load").ratio > governing(unshored, "flexure").ratio


def test_the_studs_that_brace_a_collector_make_it_composite(beam):
    deck = (
        '[deck]; stiffness = "400 kip-in/rad/in"; strength = "5 kip-in/in"; fc = "4 ksi"; '
        'rib_width = "6 in"; rib_bottom_width = "5 in"'
    )
    studs = 'head_diameter = "1.25 in"; height = "5 in"; spacing = "12 in"'
    loads = [*BEAM_LOADS, 'case = "W"; compression = "25 kip"']
    result = beam("W21x50", 45, deck, ACROSS, studs, loads, kind="collector")
    assert result.status == "pass"
    assert values(result, "N_sa") == [22] and values(result, "phi_R_n_stud")
    assert beam("W21x50", 45, deck, "", studs, loads, kind="collector").status == "fail"


def test_wet_concrete_lies_on_top_of_an_unbraced_span(beam):
    def strength(keys):
        result = beam("W21x50", 20, keys, ANCHORED, forces=['Mx = "50 kip-ft"'])
        return governing(result, "construction-flexure").capacity.value

    assert strength("") == strength('load_height = "top"') < 0.9 * strength('load_height = "shear-center"')


def test_a_girder_takes_each_stage_from_the_beams_that_it_carries(tmp_path):
    """The floor of Examples I.1 and I.2, from its pressures."""
    floor = '[areas.floor]\nD = "75 psf"\nSD = "10 psf"\nC = "25 psf"\nL = "100 psf"'
    carried = ['reaction = "B-1"; count = 2; at = ["L/3", "2L/3"]']
    members = {
        "B-1": member_text("W21x50", 45, HELD, ACROSS, "count = 46", ['area = "floor"; width = "10 ft"']),
        "G-1": member_text("W24x76", 30, 'Lb = "10 ft"', ALONG, "count = [26, 3, 26]", carried),
    }
    result = check_project(load_project(write_project(tmp_path, members, extra=floor)))
    assert result.status == "pass"
    demands = [governing(result["G-1"], name).demand.value for name in ("construction-flexure", "flexure")]
    assert demands == approx([624 * 12, 1220 * 12], rel=0.004)


def test_a_shored_beam_is_tried_with_the_slab_that_was_left_out(beam):
    """The slab adds 1.2 x 0.725 klf, which takes the moment from 292 to 389 kip-ft against 350."""
    slab = 'thickness = "6 in"; fc = "4 ksi"; spacing = "10 ft"; shored = true'
    results = (beam("W16x26", 30, "", slab, "count = 28", uniform(L=1.6, **dead)) for dead in ({}, {"SD": 0}))
    assert list(map(unmet, results)) == [{"construction-load": "incomplete"}, {}]
