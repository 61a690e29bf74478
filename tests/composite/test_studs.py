"""Slab width, the strength and spacing of studs, and their ductility. Expected values are worked here."""

import math

import pytest
from composite.floor import ACROSS, ALONG, DECK, GIRDER_LOADS, HELD, member_text, points, uniform, unmet
from pytest import approx
from support import governing, problems_in, values, write_project

A_SA = math.pi / 4 * 0.75**2
SOLID = 'thickness = "5 in"; fc = "4 ksi"; spacing = "10 ft"'
LIGHT = uniform(D=0.3, C=0.1, L=0.3)
BRACED = 'braces = ["10 ft", "20 ft"]'


@pytest.mark.parametrize(
    ("keys", "b_e"),
    [
        ('spacing = "6 ft"', 72),
        ('spacing = "10 ft"', 90),
        ('spacing = ["6 ft", "10 ft"]', 36 + 45),
        ('spacing = "10 ft"; edge = "8 in"', 45 + 8),
        ('effective_width = "60 in"', 60),
        ('effective_width = "180 in"', 90),
    ],
)
def test_effective_width(beam, keys, b_e):
    assert values(beam("W16x26", 30, HELD, f"{DECK}; {keys}", "count = 20", LIGHT), "b_e") == [b_e]


@pytest.mark.parametrize(
    ("slab", "studs", "Q_n"),
    [
        (SOLID, "", 0.75 * 65 * A_SA),
        (ACROSS, 'position = "strong"', 0.75 * 65 * A_SA),
        (ACROSS, "per_rib = 2", 0.85 * 0.6 * 65 * A_SA),
        (ACROSS, 'per_rib = 3; Fu = "60 ksi"', 0.7 * 0.6 * 60 * A_SA),
        (ALONG, "per_rib = 2", 0.75 * 65 * A_SA),
        (ALONG.replace('"6 in"', '"4.4 in"'), "", 0.85 * 0.75 * 65 * A_SA),
        (SOLID.replace("4 ksi", "3 ksi") + '; density = "110 pcf"', "", A_SA / 2 * (110 * 3) ** 0.75),
    ],
)
def test_strength_of_a_stud(beam, slab, studs, Q_n):
    result = beam("W21x62", 30, BRACED, slab, f"count = 30; {studs}", LIGHT)
    assert values(result, "Q_n") == approx([Q_n])
    assert values(result, "sum_Q_n") == approx([15 * Q_n])
    assert result.status == "pass"


@pytest.mark.parametrize(
    ("section", "slab", "studs", "broken"),
    [
        ("W21x50", SOLID, "count = 10", {}),
        ("W21x50", SOLID, "count = 9", {"stud-spacing": "fail"}),
        ("W21x50", SOLID.replace('"5 in"', '"4 in"'), "count = 11", {"stud-spacing": "fail"}),
        ("W21x50", SOLID, "count = 80", {}),
        ("W21x50", SOLID, "count = 81", {"stud-room": "fail"}),
        ("W21x50", ACROSS, "count = 60", {}),
        ("W21x50", ACROSS, "count = 61", {"stud-room": "fail"}),  # three abreast need 6.75 in.
        ("W21x50", ACROSS, 'count = 20; length = "4.25 in"', {"stud-size": "fail"}),
        ("W21x50", ACROSS, 'count = 20; length = "7.25 in"', {"stud-size": "fail"}),
        ("W21x50", ACROSS.replace('"6 in"', '"1.9 in"'), "count = 20", {"rib-width": "fail"}),
        ("W21x50", ALONG.replace('"6 in"', '"4.8 in"'), "count = 40; per_rib = 2", {"rib-width": "fail"}),
        ("W12x16", ACROSS, "count = 10", {"stud-size": "incomplete"}),
        ("W12x16", ACROSS, "count = 10; over_web = true", {}),
        ("W12x16", ACROSS, "count = 10; over_web = false", {"stud-size": "fail"}),
        ("W12x16", ACROSS, "count = 40; over_web = true", {"stud-room": "fail"}),
    ],
)
def test_detailing(beam, section, slab, studs, broken):
    assert unmet(beam(section, 30, "", f"{slab}; shored = true", studs, uniform(D=0.2))) == broken


@pytest.mark.parametrize(
    ("slab", "studs"),
    [
        (ALONG.replace('"6 in"', '"4.4 in"') + '; density = "160 pcf"', "count = 40"),
        (ACROSS.replace("4 ksi", "7 ksi") + '; density = "115 pcf"', "count = 30"),
        (ACROSS.replace('"3 in"', '"3.5 in"'), "count = 30"),
        (ALONG.replace('"6 in"', '"4.4 in"'), "count = 40; per_rib = 2"),
    ],
)
def test_outside_the_specification(beam, slab, studs):
    assert unmet(beam("W21x50", 30, BRACED, slab, studs, LIGHT))["flexure"] == "incomplete"


def test_studs_spread_evenly_do_not_develop_the_moment_at_a_load(beam):
    result = beam("W24x76", 30, BRACED, ALONG, "count = 55", GIRDER_LOADS)
    assert unmet(result) == {"flexure-at-load": "fail"}
    assert values(result, "N_sa") == [27, 18]


def test_a_peak_off_center_counts_the_studs_of_its_short_side(beam):
    result = beam("W21x50", 30, HELD, ACROSS, "count = 30", [*LIGHT, *points(6, L=60)])
    assert values(result, "N_sa") == [15, 6]
    assert governing(result, "flexure").capacity.value < 0.9 * (50 * 110 + 6 * 17.3 * (10.4 + 7.5))


@pytest.mark.parametrize("live", [35, 45, 58])  # the neutral axis is in the web, and then in the flange
def test_the_anchors_needed_are_just_enough(beam, live):
    loads = points(10, 20, D=36, C=10, L=live)
    (needed, *_) = values(beam("W24x76", 30, BRACED, ALONG, "count = 60", loads), "sum_Q_req")
    result = beam("W24x76", 30, BRACED, f'{ALONG}; anchors = "{needed} kip"', "", loads)
    assert governing(result, "flexure").ratio == approx(1)


@pytest.mark.parametrize(
    ("feet", "anchors", "is_shown"),
    [(30, 200, True), (31, 200, False), (31, 249, True), (31, 247, False), (48, 368, True), (48, 367, False)],
)
def test_any_one_condition_shows_ductility(beam, feet, anchors, is_shown):
    """A W21x50 yields at 735 kips, and 16 kips a foot over 15.5 ft are 248 kips."""
    slab, loads = f'{ACROSS}; shored = true; anchors = "{anchors} kip"', points(feet / 2, L=1250 / feet)
    assert unmet(beam("W21x50", feet, "", slab, "", loads + uniform(D=0))) == (
        {} if is_shown else {"stud-ductility": "incomplete"}
    )


def test_under_a_quarter_composite_only_the_steel_counts(beam):
    slab = f'{ACROSS}; shored = true; anchors = "180 kip"'
    assert beam("W21x50", 30, "", slab, "", uniform(D=0, L=2)).status == "pass"
    assert unmet(beam("W21x50", 30, "", slab, "", uniform(D=0, L=2.5))) == {"stud-ductility": "incomplete"}


@pytest.mark.parametrize(
    ("keys", "slab", "studs", "words"),
    [
        ("", DECK, "", 'Add spacing = "10 ft"'),
        ("", f'{ACROSS}; effective_width = "60 in"', "", "Keep one of the two"),
        ("", f'{SOLID}; ribs = "parallel"', "", "Add its height"),
        ("", ALONG.replace('rib_width = "6 in"', ""), "count = 20", "need its width"),
        ("", "", "count = 20", "studs need a slab"),
        ("", ACROSS, "count = 2.5", "whole number"),
        ("", ACROSS, "count = [10, 10]", "the point loads make 1"),
        ("", ACROSS, 'count = [10, 10]; zones = ["31 ft"]', "not between the ends"),
        ("", ACROSS, 'count = 20; zones = ["10 ft"]', "as many counts"),
        ('construction_moment = "9 kip-ft"', ACROSS, "", "combined already"),
    ],
)
def test_bad_input(tmp_path, keys, slab, studs, words):
    write_project(tmp_path, {"B-1": member_text("W21x50", 30, keys, slab, studs, LIGHT)})
    assert words in str(problems_in(tmp_path)[0])


def test_typed_anchors_are_tried_spread_evenly_past_a_point_load(beam):
    slab, loads = f'{ALONG}; shored = true; anchors = "400 kip"', points(10, 15, D=26, L=25)
    doubted, spread, placed = (
        beam("W24x55", 30, "", slab + keys, "", loads)
        for keys in ("", "; anchors_spread = true", "; anchors_spread = false")
    )
    assert (unmet(doubted), unmet(spread), unmet(placed)) == (
        {"anchor-placing": "incomplete"}, {"flexure-at-load": "fail"}, {},
    )  # fmt: skip
    # Two thirds of the anchors reach the load, and put the plastic axis in the web.
    C, t_w, F_y = 400 * 2 / 3, 0.395, 50
    M_n = F_y * 134 + C * (23.6 / 2 + 7.5 - C / (0.85 * 4 * 90) / 2) - C**2 / (4 * t_w * F_y)
    assert governing(spread, "flexure-at-load").capacity.value == approx(0.9 * M_n, rel=0.01)
