"""No arch passes on an assumption that the engineer never made."""

import math

import pytest
from arch.arch_files import arch, combined
from support import check_text, governing, values

from calcdocs.analysis import frame

ROOF = {
    "section": "W12x26", "form": "parabolic", "span": "100 ft", "rise": "20 ft", "segments": 14,
    "support_stiffness": "1e6 kip/in",
}  # fmt: skip
DEAD = {"case": "D", "uniform": "0.3 klf", "over": "plan"}


def snow(size, case="S", **keys):
    return {"case": case, "uniform": f"{size} klf", "over": "plan", **keys}


def test_unbalanced_snow(tmp_path):
    """An independent solution gives 1.76 with half of the snow on one side."""
    doubted = check_text(tmp_path, arch(**ROOF, loads=[DEAD, snow(0.45)]))
    assert (doubted.status, doubted.governing.id) == ("incomplete", "unbalanced-snow")
    assert "1.75" in doubted.governing.reason and "unbalanced_snow = true" in doubted.governing.reason
    assert (
        check_text(tmp_path, arch(**ROOF, unbalanced_snow=False, loads=[DEAD, snow(0.45)])).status == "pass"
    )


@pytest.mark.parametrize(
    "cases", [[snow(0.45, "S1"), snow(0.3, "S2")], [snow(0.45), snow(0.02, "S1", to="5 ft")]]
)
def test_an_alternative_that_is_nearly_balanced_does_not_stand_for_unbalanced_snow(tmp_path, cases):
    doubted = check_text(tmp_path, arch(**ROOF, loads=[DEAD, *cases]))
    assert (doubted.status, doubted.governing.id) == ("incomplete", "unbalanced-snow")


def test_the_snow_patterns_are_those_that_the_engineer_could_type(tmp_path):
    varying = {"case": "S", "uniform": ["0.2 klf", "0.1 klf"], "over": "plan"}
    crown = {"case": "S", "point": "2 kip", "at": "midspan"}
    keys = ROOF | {"segments": 4, "section": "W14x48"}
    made = check_text(tmp_path, arch(**keys, unbalanced_snow=True, loads=[DEAD, varying, crown]))
    left = varying | {"case": "S1", "uniform": ["0.2 klf", "0.15 klf"], "to": "50 ft"}
    right = varying | {"case": "S1", "uniform": ["0.075 klf", "0.05 klf"], "from": "50 ft"}
    typed = check_text(
        tmp_path, arch(**keys, loads=[DEAD, left, right, crown | {"case": "S1", "point": "1.5 kip"}])
    )
    moments = [
        [step.value for step in result.steps if step.symbol == "M_io" and step.combination == name]
        for result, name in ((made, "1.2D+1.6S (full S on left half)"), (typed, "1.2D+1.6S1"))
    ]
    assert moments[0] and moments[0] == pytest.approx(moments[1])
    assert not any(sentence.startswith("Even if") for sentence in typed.assumptions)


def test_live_load_on_half_the_span(tmp_path):
    keys = ROOF | {"section": "W14x48", "segments": 6}
    light, heavy = (check_text(tmp_path, arch(**keys, loads=[DEAD, snow(size, "Lr")])) for size in (0.1, 0.7))
    assert light.status == "pass" and any(sentence.startswith("Even if") for sentence in light.assumptions)
    assert (heavy.status, heavy.governing.id) == ("incomplete", "partial-live")


def test_the_height_of_the_load_on_an_arch_with_no_braces(tmp_path):
    def under(size, **keys):
        shape = {"radius": "30 ft", "angle": "100 deg", "segments": 1, "support_stiffness": "1e6 kip/in"}
        loads = [combined(point=f"{size} kip", at="midspan")]
        return check_text(tmp_path, arch("W18x35", **shape, out_of_plane="fixed", loads=loads, **keys))

    centered, on_top = (under(2, load_height=height).ratio for height in ("shear-center", "top"))
    doubted = under(round(4 / (centered + on_top), 3))
    assert (doubted.status, doubted.governing.id) == ("incomplete", "load-height")


def test_without_a_deflection_large_forces_are_incomplete(tmp_path):
    small, large = (
        check_text(tmp_path, arch(forces=[{"compression": "20 kip", "M_closing": f"{M} kip-in"}]))
        for M in (2000, 7000)
    )
    assert (small.status, large.status) == ("pass", "incomplete")
    assert "deflection = " in large.governing.reason


@pytest.mark.parametrize(
    ("axis", "ends"),
    [
        (frame.CircularAxis(500, math.pi), "pinned"),
        (frame.CircularAxis(500, math.pi), "fixed"),
        (frame.CircularAxis(500, 5.2), "fixed"),
        (frame.ParabolicAxis(500, 50), "pinned"),
        (frame.ParabolicAxis(500, 1000), "pinned"),
    ],
)
def test_the_bound_on_deflection_holds_for_any_load(tmp_path, axis, ends):
    L, directions = axis.length, ("vertical", "horizontal", "radial")
    cases = [[frame.PointForce(share * L, 1, way)] for way in directions for share in (0.1, 0.3, 0.5)]
    cases += [
        [frame.LineForce(0, share * L, 0.01, 0.01, "arc", way)] for way in directions for share in (0.5, 1)
    ]
    cases += [[frame.LineForce(0, L / 2, 0.01, 0.01), frame.LineForce(L / 2, L, -0.01, -0.01)]]
    solution = frame.solve(
        frame.Arch(axis, 29_000 * 25.3, 29_000 * 1530, ends), {str(n): c for n, c in enumerate(cases)}
    )
    results = [solution.case(name) for name in solution.cases]
    forces = [
        {
            "combination": str(n),
            "compression": f"{abs(r.compression).max():.6f} kip",
            "M_closing": f"{abs(r.M).max():.6f} kip-in",
        }
        for n, r in enumerate(results)
    ]
    form = "parabolic" if isinstance(axis, frame.ParabolicAxis) else "circular"
    shape = {"span": f"{axis.span} in", "rise": f"{axis.rise} in", "form": form, "segments": 2}
    bounds = values(
        check_text(tmp_path, arch(**shape, ends=ends, support_stiffness="1e6 kip/in", forces=forces)),
        "Delta_max",
    )
    shares = [result.displacement.max() / bound for result, bound in zip(results, bounds, strict=True)]
    assert 0.5 < max(shares) < 1


def test_a_negative_moment_is_also_tried_in_the_other_sense(tmp_path):
    def given(moment):
        return check_text(
            tmp_path, arch(segments=2, deflection="1 in", forces=[{"M_closing": f"{moment} kip-in"}])
        )

    assert given(4000).status == "pass"
    assert (given(-4000).status, given(-4000).governing.id) == ("incomplete", "moment-sense")


def test_a_longer_segment_with_no_forces_is_tried(tmp_path):
    forces = [{"segment": 1, "compression": "300 kip"}]
    result = check_text(tmp_path, arch(segments=["20 deg", "100 deg"], deflection="1 in", forces=forces))
    assert (result.status, result.governing.id) == ("incomplete", "segments")


def test_a_segment_with_no_axial_force_is_tried_with_the_largest(tmp_path):
    def given(**axial):
        forces = [{"segment": 1, "compression": "300 kip"}, {"segment": 2, "M_closing": "9 kip-in", **axial}]
        return check_text(tmp_path, arch(segments=["20 deg", "100 deg"], deflection="1 in", forces=forces))

    assert (given().status, given().governing.id) == ("incomplete", "axial-force")
    assert given(compression="0 kip").status == "pass"


def test_a_tall_arch_with_given_forces_gets_the_least_eigenvalue(tmp_path):
    shape = {"form": "parabolic", "span": "100 ft", "rise": "80 ft"}
    given = check_text(tmp_path, arch("Pipe 12 XS", **shape, forces=[{"compression": "9 kip"}]))
    crown = [combined(point="2 kip", at="midspan")]
    loaded = check_text(tmp_path, arch("Pipe 12 XS", **shape, support_stiffness="1e6 kip/in", loads=crown))
    assert values(given, "P_cr")[0] < values(loaded, "P_cr")[0] < values(given, "P_ei")[0]
    assert governing(given, "eigenvalue-buckling").ratio > governing(given, "in-plane-buckling").ratio


def test_what_lies_outside_is_named(tmp_path):
    subjects = " ".join(check_text(tmp_path, arch(forces=[{"V": "1 kip"}])).not_checked)
    assert all(
        word in subjects for word in ("helical", "different levels", "temperature", "out of the plane")
    )
