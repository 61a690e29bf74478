"""Loads that cancel each other's twist, thrust or moment need not be there together."""

import pytest
from load_path.frames import beam, check, column, curved, handed, member
from load_path.test_patterns_handed_on import ARCH, HALF_SPAN_MOMENT, fixed_arch
from pytest import approx

LEDGER = 'kind = "beam"\nsection = "HSS12x6x1/4"\nlength = "20 ft"\n'
# A shallow pinned parabola thrusts with nearly wL²/(8f).
PINNED = member(ARCH, 'case = "S", uniform = "0.2 klf", over = "plan"')
THRUST = 0.2 * 100**2 / (8 * 5)


def both_sides(load):
    return [f'{load}, eccentricity = "{sign}10 in"' for sign in ("", "-")]


@pytest.mark.parametrize(
    ("keys", "load", "share"),
    [
        ("", 'case = "L", uniform = "0.65 klf"', 1),
        ("", 'area = "office", width = "10 ft"', 1),
        ("partial_snow = true", 'case = "S", uniform = "0.65 klf"', 0.5),
        ("partial_snow = false", 'case = "S", uniform = "0.65 klf"', 0),
    ],
)
def test_a_load_on_one_ledge_twists_the_beam(tmp_path, keys, load, share):
    result = check(tmp_path, {"B-1": member(LEDGER + keys, *both_sides(load))})["B-1"]
    assert result.extremes["T"] == approx(share * 1.6 * 0.65 * 10 * 20 / 2, abs=1e-6)


def test_a_live_load_that_balances_a_dead_one_may_be_absent(tmp_path):
    facade, floor = 'case = "D", uniform = "0.5 klf"', 'case = "L", uniform = "0.4 klf"'
    loads = (f'{facade}, eccentricity = "10 in"', f'{floor}, eccentricity = "-10 in"', floor)
    result = check(tmp_path, {"B-1": member(LEDGER, *loads)})["B-1"]
    torques = {r["combination"]: abs(r["torque"]) for r in result.reactions}
    assert torques["1.2D+1.6L (no live load at -ex)"] == approx(1.2 * 0.5 * 10 * 20 / 2)


def test_a_curved_beam_is_checked_with_its_outer_load_alone(tmp_path):
    loads = both_sides('case = "L", uniform = "0.5 klf"')
    project = check(tmp_path, {"both": curved(*loads), "outer": curved(loads[0])})
    assert project["both"].extremes["T"] >= project["outer"].extremes["T"] * (1 - 1e-9)
    assert any("no live load at -ex" in (each.combination or "") for each in project["both"].checks)


def test_the_reactions_of_loads_at_each_side_are_still_patterned_by_span(tmp_path):
    loads = both_sides('case = "L", uniform = "0.5 klf"')
    result = check(tmp_path, {"B-1": member(LEDGER + 'supports = ["L/2"]', *loads)})["B-1"]
    forces = handed(result, "A")
    assert (forces["L"], forces["Lup"]) == approx((7 / 16 * 10, -1 / 16 * 10))


def test_half_the_snow_on_one_of_two_arches_bends_the_column_between(tmp_path):
    thrusts = [
        f'reaction = "A-1", eccentricity = "0 in", transfer = {{ thrust = "{s}point" }}' for s in ("", "-")
    ]
    keys = 'ends = ["fixed", "free"]\nload_height = "shear-center"\n'
    members = {"C-1": column(*thrusts, keys=keys), "C-2": column(*thrusts, keys=f"{keys}partial_snow = true")}
    project = check(tmp_path, {"A-1": PINNED, **members})
    assert {each.id for each in project["C-1"].checks if each.status != "pass"} == {"partial-snow"}
    assert project["C-2"].status == "fail"
    assert project["C-2"].extremes["Mx"] == approx(1.6 * THRUST / 2 * 168, rel=0.03)
    at_foot = handed(project["C-1"], "A", "moment")
    assert (at_foot["S"], -at_foot["Sup"]) == approx((THRUST / 2 * 168,) * 2, rel=0.03)


def test_the_thrusts_on_a_valley_beam_do_not_cancel(tmp_path):
    loads = [f'reaction = "A-1", at = "L/2", transfer = {{ thrust = "{s}point_y" }}' for s in ("", "-")]
    project = check(tmp_path, {"A-1": PINNED, "B-1": beam(*loads, keys="partial_snow = true")})
    assert project["B-1"].extremes["My"] == approx(1.6 * THRUST / 2 * 360 / 4, rel=0.03)


def test_two_fixed_arches_are_loaded_on_opposite_halves(tmp_path):
    loads = [
        f'reaction = "A-1", transfer = {{ moment = "{s}moment", thrust = "elsewhere" }}' for s in ("", "-")
    ]
    members = {
        "A-1": fixed_arch("S"),
        "C-1": column(*loads, keys='ends = ["fixed", "free"]\npartial_snow = false'),
    }
    result = check(tmp_path, members)["C-1"]
    assert result.extremes["Mx"] == approx(1.6 * HALF_SPAN_MOMENT, rel=0.02)
    assert abs(handed(result, "A", "moment")["Sleft1cross"]) == approx(HALF_SPAN_MOMENT, rel=0.02)


def strut(keys="", section="HSS2x2x1/8"):
    thrusts = (
        f'reaction = "A-1", transfer = {{ force = "elsewhere", thrust = "{s}compression" }}'
        for s in ("", "-")
    )
    return member(f'kind = "brace"\nsection = "{section}"\nlength = "10 ft"\n{keys}', *thrusts)


def test_a_strut_between_two_arches_is_tried_with_one_thrust(tmp_path):
    """The strut buckles at 7.6 kips (Eq. E3-3), and each arch thrusts with 70."""
    members = {"A-1": PINNED.replace('"S"', '"D"'), "S-1": strut(), "S-2": strut("thrusts_cancel = true")}
    project = check(tmp_path, members)
    assert {each.id for each in project["S-1"].checks if each.status != "pass"} == {"opposed-thrusts"}
    assert project["S-2"].status == "pass"


@pytest.mark.parametrize(("case", "share"), [("S", 0.5), ("Lr", 1)])
def test_thrusts_that_cancel_are_still_taken_off_in_turn(tmp_path, case, share):
    members = {"A-1": PINNED.replace('"S"', f'"{case}"'), "S-1": strut("thrusts_cancel = true", "HSS6x6x1/2")}
    result = check(tmp_path, members)["S-1"]
    assert result.extremes["compression"] == approx(1.6 * share * THRUST, rel=0.03)
    at_end = handed(result, "A", "axial")
    assert (at_end[case], -at_end[f"{case}up"]) == approx((share * THRUST,) * 2, rel=0.03)


def test_a_load_on_one_ledge_twists_a_tilted_beam(tmp_path):
    keys = LEDGER + 'tilt = "5 deg"\nload_height = "shear-center"'
    result = check(tmp_path, {"B-1": member(keys, *both_sides('case = "L", uniform = "0.65 klf"'))})["B-1"]
    assert result.extremes["T"] == approx(1.6 * 0.65 * 10 * 20 / 2)


def test_the_spans_of_a_valley_beam_are_loaded_from_opposite_sides(tmp_path):
    """Each span then bends about y as if it were simple, with wL²/8, and deflects 5wL⁴/(384EI)."""
    loads = [f'case = "L", uniform = "{sign}0.6 klf", axis = "y"' for sign in ("", "-")]
    keys = 'supports = ["L/2"]\nlimits = { deflection = "L/360" }'
    result = check(tmp_path, {"B-1": beam(*loads, keys=keys)})["B-1"]
    largest = max(each.demand.value for each in result.checks if each.id == "deflection-minor")
    assert largest == approx(5 * 0.05 * 180**4 / (384 * 29000 * 20.7), rel=1e-3)
