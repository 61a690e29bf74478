"""Each local effect of curvature, against a shell model of the same section under the same moment."""

import math
from itertools import pairwise

import numpy as np
import pytest
from arch.arch_files import arch
from shell_model import NU, in_pure_bending, wall
from support import check_text, governing, values

MOMENT = 1000


def bent(tmp_path, section, radius, **keys):
    forces = keys.pop("forces", [{"M_closing": f"{MOMENT} kip-in"}])
    member = arch(
        section,
        radius=f"{radius} in",
        analysis="second-order",
        forces=forces,
        support_stiffness="1e6 kip/in",
        **keys,
    )
    return check_text(tmp_path, member)


def plates(shape, **sizes):
    return {"shape": shape} | {name: f"{size} in" for name, size in sizes.items()}


def at_edge(strips):
    """Carried on from the centers of the first two strips."""
    return 1.5 * strips[0] - 0.5 * strips[1]


def test_the_shell_model_bends_a_nearly_straight_tube_as_a_beam():
    corners = [(-5, -3), (5, -3), (5, 3), (-5, 3), (-5, -3)]
    strips = [strip for a, b in pairwise(corners) for strip in wall(a, b, 0.2, 6)]
    forces, inertia = in_pure_bending(strips, 20_000, MOMENT)
    assert inertia == pytest.approx(2 * 6 * 0.2 * 25 + 2 * 0.2 * 10**3 / 12, rel=0.002)
    assert forces["force_along"][8] / 0.2 == pytest.approx(MOMENT * 5 / inertia, rel=0.002)


@pytest.mark.parametrize(
    ("d", "bf", "tf", "tw", "radius"),
    [(14, 14.5, 0.71, 0.44, 96), (14, 14.5, 0.71, 0.44, 240), (24, 12, 0.5, 0.375, 120)],
)
def test_the_flanges_and_web_of_an_i_shape(tmp_path, d, bf, tf, tw, radius):
    y = (d - tf) / 2
    inner = wall((-y, 0), (-y, bf / 2), tf, 16) + wall((-y, 0), (-y, -bf / 2), tf, 16)
    shell, inertia = in_pure_bending(
        inner + wall((y, -bf / 2), (y, bf / 2), tf, 16) + wall((-y, 0), (y, 0), tw, 11), radius, MOMENT
    )
    result = bent(tmp_path, plates("plate-I", d=d, bf=bf, tf=tf, tw=tw), radius)
    strain = (shell["force_along"] - NU * shell["force_across"])[:16]
    assert values(result, "rho_k") == pytest.approx([strain.mean() / at_edge(strain)], rel=0.015)
    whole = 2 * bf * tf * (y**2 + tf**2 / 12) + tw * (2 * y) ** 3 / 12
    assert values(result, "k_R") == pytest.approx([inertia / whole], rel=0.01)
    bending = governing(result, "flange-bending")
    assert bending.demand.value == pytest.approx(at_edge(shell["moment_across"]), rel=0.03)
    assert bending.capacity.value == pytest.approx(0.9 * 36 * tf**2 / 4)
    squeeze = -shell["force_across"][48 + 5] / tw
    assert 1 <= governing(result, "web-radial-stress").demand.value / squeeze <= 1.1


@pytest.mark.parametrize("way", ["hard-way", "easy-way"])
@pytest.mark.parametrize(
    ("depth", "width", "flange", "side", "radius", "most"),
    [(20, 12, 0.291, 0.291, 240, 1.05), (12, 12, 0.25, 0.5, 480, 1.02), (12, 16, 0.5, 0.25, 120, 1.4)],
)
def test_the_walls_of_a_box(tmp_path, depth, width, flange, side, radius, most, way):
    y, z = (depth - flange) / 2, (width - side) / 2
    flanges = wall((-y, -z), (-y, z), flange, 21) + wall((y, -z), (y, z), flange, 21)
    shell, _ = in_pure_bending(
        flanges + wall((-y, z), (y, z), side, 11) + wall((-y, -z), (y, -z), side, 11), radius, MOMENT
    )
    sizes = (depth, width, flange, side) if way == "hard-way" else (width, depth, side, flange)
    result = bent(
        tmp_path, plates("box", **dict(zip(("H", "B", "tf", "tw"), sizes, strict=True))), radius, bent=way
    )
    along, across = shell["force_along"][:21], shell["moment_across"]
    assert values(result, "rho_k") == pytest.approx([along.mean() / at_edge(along)], rel=0.01)
    assert 1 <= governing(result, "wall-bending").demand.value / abs(at_edge(across) - across[10]) <= most
    squeeze = -shell["force_across"][42 + 5] / side
    assert governing(result, "web-radial-stress").demand.value == pytest.approx(squeeze, rel=0.03)


@pytest.mark.parametrize(("radius", "tolerance"), [(90, 0.11), (180, 0.01), (480, 0.025)])
def test_a_round_tube_ovalizes(tmp_path, radius, tolerance):
    t, r = 0.349, (16 - 0.349) / 2
    ring = [(r * math.cos(a), r * math.sin(a)) for a in np.linspace(0, 2 * math.pi, 73)]
    shell, inertia = in_pure_bending([(a, b, t) for a, b in pairwise(ring)], radius, MOMENT)
    result = bent(tmp_path, "HSS16x.375", radius)
    assert values(result, "k_R") == pytest.approx([inertia / (math.pi * r**3 * t)], rel=0.011)
    hoop = abs(shell["moment_across"]).max()
    assert governing(result, "ovalizing").demand.value == pytest.approx(hoop, rel=tolerance)
    # The shell's own moment never decides, even where the formula is below it.
    assert hoop / (0.9 * 46 * t**2 / 4) < 0.8 * governing(result, "curved-interaction").ratio


def test_the_web_of_an_easy_way_shape_lags_under_compression(tmp_path):
    """Against the sine series of a hinged strip on an elastic foundation."""
    result = bent(tmp_path, "W18x86", 240, bent="easy-way", forces=[{"compression": "100 kip"}])
    odd = np.arange(1, 200, 2)
    stiffness = 0.48**2 / (12 * 0.91) * 240**2 * (odd * math.pi / 17.6) ** 4
    share = 1 - (8 / (odd * math.pi) ** 2 / (1 + stiffness)).sum()
    assert values(result, "k_R") == pytest.approx([1 - (1 - share) * 17.6 * 0.48 / 25.3], rel=1e-3)
    assert not values(result, "f_rad")


def test_tight_flanges_fail_an_arch_that_the_guide_passes(tmp_path):
    forces = [{"compression": "40 kip", "M_closing": "540 kip-ft"}]
    result = bent(tmp_path, "W14x90", 96, forces=forces, angle="180 deg", segments=12)
    assert governing(result, "in-plane-interaction").status == "pass"
    assert values(result, "rho_k") == pytest.approx([0.77], abs=0.005)
    assert governing(result, "curved-interaction").status == "fail"
    cited = {
        step.reference for step in result.steps if step.symbol in ("rho_k", "k_R", "m_r", "f_rad", "M_cr")
    }
    assert cited and all(reference.startswith("Extension") for reference in cited)


def test_a_closing_moment_buckles_a_thin_web_that_an_opening_one_only_stretches(tmp_path):
    girder = plates("plate-I", d=40, bf=12, tf=1, tw=0.25)
    closing, opening = (
        governing(bent(tmp_path, girder, 480, forces=[{key: "9000 kip-in"}]), "web-radial-stress")
        for key in ("M_closing", "M_opening")
    )
    assert closing.capacity.value == pytest.approx(0.9 * 0.877 * math.pi**2 * 29_000 / 12 / (38 / 0.25) ** 2)
    assert (closing.status, opening.status) == ("fail", "pass")


@pytest.mark.parametrize(("section", "radius"), [("Pipe 26 STD", 120), ("W36x150", 60)])
def test_a_curve_too_tight_for_the_theory_is_incomplete(tmp_path, section, radius):
    assert governing(bent(tmp_path, section, radius), "curved-interaction").status == "incomplete"


@pytest.mark.parametrize(
    ("section", "way", "size"),
    [("W18x86", "hard-way", 18.4), ("W18x86", "easy-way", 11.1), ("HSS12x6x1/2", "easy-way", 6)],
)
def test_the_cold_bending_strain_is_printed(tmp_path, section, way, size):
    result = bent(tmp_path, section, 480, bent=way)
    assert [step.value for step in result.shown if step.symbol == "epsilon_b"] == pytest.approx([size / 960])
    assert any(f"{size / 960:.2%} with the bender" in subject for subject in result.not_checked)
