"""The AISC Design Examples v16.0, which are to AISC 360-22. Each pair is LRFD, then ASD."""

import pytest
from pytest import approx
from support import governing, values

GRADE_50 = 'material = { Fy = "50 ksi", Fu = "65 ksi" };'
TUBE = 'material = { Fy = "50 ksi", Fu = "62 ksi" };'
BOLTS = 'diameter = "3/4 in"; pitch = "3 in"'
SLOT = '[end]; weld_length = "16 in"; gusset = "1/2 in"'
WELDED_PAIR = 'connectors = 2; connector_type = "welded"'
GIRDER = '{ shape = "plate-I", d = "36 in", bf = "16 in", tf = "1.5 in", tw = "5/16 in" }'
UNEQUAL = '{ shape = "plate-I", d = "12 in", bf = "5 in", tf = "3/4 in", tw = "3/8 in", bf_bottom = "8 in" }'
FEET = 12


def bar(b, t):
    return f'{{ shape = "flat-bar", b = "{b} in", t = "{t} in" }}'


@pytest.fixture(params=["LRFD", "ASD"])
def example(request, straight):
    """`example.of(a, b)` is the value for the method in hand."""

    def check(*args, **kwargs):
        return straight(*args, method=request.param, specification="AISC 360-22", **kwargs)

    check.of = lambda lrfd, asd: lrfd if request.param == "LRFD" else asd
    return check


def near(published, tolerance=0.01):
    return approx(published, rel=tolerance)


def only(result, symbol):
    (value,) = set(values(result, symbol))
    return value


# Section, feet, keys, check, required strengths, available strengths, and other published steps.
MEMBERS = {
    "D.1": (
        "W8x21",
        25,
        f"[end]; bolts = 4; {BOLTS}",
        "tension",
        (180, 120),
        (211, 141),
        {"U": 0.908, "A_n": 4.76},
    ),
    "D.2": (
        "L4x4x1/2",
        15,
        f"{GRADE_50} [end]; bolts = 4; {BOLTS}",
        "tension",
        (120, 80),
        (140, 93.5),
        {"U": 0.869, "U_min": 0.5, "U_8": 0.8, "A_n": 3.31, "A_e": 2.88},
    ),
    "D.3": (
        "WT6x20",
        30,
        '[end]; weld_length = "16 in"',
        "tension",
        (240, 160),
        (245, 163),
        {"U": 0.860, "U_min": 0.706},
    ),
    "D.4": (
        "HSS6x4x3/8",
        30,
        TUBE + SLOT,
        "tension",
        (224, 150),
        (248, 165),
        {"x_c": 1.30, "U": 0.919, "A_n": 5.79},
    ),
    "D.5": (
        "HSS6.000x0.500",
        30,
        TUBE + SLOT,
        "tension",
        (240, 160),
        (349, 233),
        {"x_c": 1.76, "U": 0.991, "A_n": 7.57},
    ),
    "D.6": (
        "2L4x4x1/2x3/8",
        25,
        f"{GRADE_50} [end]; bolts = 8; {BOLTS}",
        "tension",
        (240, 160),
        (305, 204),
        {"U": 0.944, "A_n": 6.63},
    ),
    "D.7": (
        bar(4.25, 0.5),
        5,
        f'{GRADE_50} [end]; pin = "1 in"; hole = "1.03 in"; edge = "2.25 in"',
        "tension",
        (24, 16),
        (33.8, 22.5),
        {"b_e": 1.61, "A_sf": 2.75, "P_n_rupture": 105, "P_n_shear": 107, "P_n_yield": 107},
    ),
    "D.8": (
        bar(3, 0.625),
        5,
        f'{GRADE_50} [end]; pin = "3 in"; hole = "3.03 in"; head = "7.5 in"; radius = "8 in"',
        "tension",
        (54, 40),
        (84.6, 56.3),
        {},
    ),
    "E.5": (
        "2L4x3-1/2x3/8x3/4LLBB",
        8,
        GRADE_50 + WELDED_PAIR,
        "compression",
        (120, 80),
        (157, 104),
        {"a_max": 41.4, "lambda_m": 61.0, "F_ex": 48.5, "F_ey": 76.9, "F_ez": 102, "F_eyz": 60.5},
    ),
    "E.7": (
        "WT7x34",
        20,
        "",
        "compression",
        (120, 80),
        (128, 85.0),
        {"F_ex": 16.2, "F_ey": 30.0, "F_ez": 165, "F_eyz": 29.5},
    ),
    "E.12": (
        UNEQUAL,
        14,
        GRADE_50,
        "compression",
        (1, 1),
        (280, 186),
        {"I_x": 334, "I_y": 39.9, "J": 2.01, "C_w": 802, "H_flex": 0.808, "F_ez": 66.2, "F_e": 26.4},
    ),
    "E.14A": (
        "L5x3x1/2",
        5,
        GRADE_50 + 'attached_leg = "long"',
        "compression",
        (1, 1),
        (52.3, 34.8),
        {"lambda_e": 127},
    ),
    "F.10": (
        "WT5x6",
        6,
        'Lb = "continuous"; stem = "down"',
        "flexure",
        (25.9, 17.3),
        (87.8, 58.4),
        {"M_yield": 61.0, "M_p": 97.6, "S_xf": 3.20},
    ),
    "F.11A": (
        "L4x4x1/4",
        6,
        GRADE_50 + 'vertical_leg = "up"; Cb = 1.14',
        "flexure",
        (16.2, 10.8),
        (44.3, 29.5),
        {"M_yield": 41.2, "M_cr": 107, "M_n_LTB": 49.2, "M_n_LLB": 53.0},
    ),
    "F.11B": (
        "L4x4x1/4",
        6,
        GRADE_50 + 'vertical_leg = "up"; Cb = 1.30; Lb = "3 ft"; braced_at_peak = true',
        "flexure",
        (16.2, 10.8),
        (47.8, 31.8),
        {"M_yield": 51.5, "M_cr_braced": 176, "M_n_LTB": 66.3, "M_n_LLB": 53.0},
    ),
    "G.8 plain": (GIRDER, 56, GRADE_50, "shear", (128, 85), (176, 117), {"C_v1": 0.577}),
    "G.8 end": (
        GIRDER,
        56,
        GRADE_50 + 'stiffener_spacing = "42 in"',
        "shear",
        (210, 140),
        (217, 144),
        {"k_v": 8.09, "C_v1": 0.710},
    ),
    "G.8 second": (
        GIRDER,
        56,
        GRADE_50 + 'stiffener_spacing = "90 in"; tension_field = true',
        "shear",
        (184, 123),
        (185, 123),
        {"k_v": 5.67, "C_v2": 0.442, "V_n": 206},
    ),
}
FORCES = {"flexure": 'Mx = "{} kip-in"', "shear": 'V = "{} kip"'}


@pytest.mark.parametrize("name", MEMBERS)
def test_members_with_given_forces(example, name):
    section, feet, keys, check_id, required, available, steps = MEMBERS[name]
    force = FORCES.get(check_id, check_id + ' = "{} kip"').format(example.of(*required))
    result = example(section, f"{feet} ft", keys, forces=force)
    tolerance = 0.015 if name == "E.14A" else 0.01  # it rounds a slenderness of 126.6 to 127, then squares it
    assert governing(result, check_id).capacity.value == near(example.of(*available), tolerance)
    assert {symbol: only(result, symbol) for symbol in steps} == near(steps)
    assert result.status == "pass"


def test_d9_staggered_holes(example):
    layout = 'lines = 4; gauge = ["3 in", "4 in", "3 in"]; stagger = ["0 in", "2.5 in", "2.5 in", "0 in"]'
    keys = f'{GRADE_50} [end]; bolts = 1; diameter = "3/4 in"; {layout}'
    assert only(example(bar(14, 0.5), "5 ft", keys, forces='tension = "1 kip"'), "A_e") == near(5.75)


def test_e5_one_connector_is_too_few(example):
    keys = GRADE_50 + WELDED_PAIR.replace("2", "1")
    check = governing(
        example("2L4x3-1/2x3/8x3/4LLBB", "8 ft", keys, forces='compression = "1 kip"'), "connectors"
    )
    assert (check.status, check.ratio) == ("fail", near(48.0 / 41.4))


def test_e6_a_double_angle_with_slender_legs(example):
    result = example("2L5x3x1/4x3/4LLBB", "8 ft", GRADE_50 + WELDED_PAIR, forces='compression = "40 kip"')
    published = {"a_max": 35.3, "F_ex": 81.4, "lambda_m": 76.3, "F_ey": 49.2, "F_ez": 37.8}
    assert {symbol: only(result, symbol) for symbol in published} == near(published)
    # The example's value from the Manual's table, which it calls approximate.
    assert governing(result, "compression").capacity.value == near(example.of(75.2, 50.0), 0.02)


def test_e14b_an_angle_loaded_off_its_centroid(example):
    force = f'compression = "{example.of(85.9, 56.4)} kip"'
    result = example("L8x4x1/2", "5 ft", GRADE_50 + 'attached_leg = "long"', forces=force)
    published = {"e_w": 1.44, "e_z": -0.889, "A_e": 5.34, "M_crw": 712, "M_nw_LTB": 417, "M_nw_LLB": 514}
    published |= {"M_nz_yield": 137, "P_e1w": 3260, "P_e1z": 343, "P_c": example.of(168, 112)}
    assert {symbol: only(result, symbol) for symbol in published} == near(published)
    assert governing(result, "interaction").ratio == near(1.0) == only(result, "IR_B")


@pytest.mark.parametrize(("point", "loads"), [("A", (114, 73.7)), ("C", (183, 116))])
def test_e14b_at_the_toes(example, point, loads):
    force = f'compression = "{example.of(*loads)} kip"'
    result = example("L8x4x1/2", "5 ft", GRADE_50 + 'attached_leg = "long"', forces=force)
    assert only(result, f"IR_{point}") == near(1.0, 0.015)


def test_f11c_an_angle_bent_about_both_axes(example):
    M_x, M_y = example.of((0.945, 0.540), (0.734, 0.243))
    forces = f'Mx = "{M_x} kip-ft"; My = "{M_y} kip-ft"'
    result = example("L4x4x1/4", "6 ft", GRADE_50 + 'vertical_leg = "up"; Cb = 1.14', forces=forces)
    assert governing(result, "interaction").ratio == near(example.of(0.292, 0.321))
    published = {"M_crw": 195, "M_nw_LTB": 99.8, "M_nw_LLB": 113, "M_nz_yield": 58.4, "M_nz_C": 55.1}
    assert {symbol: only(result, symbol) for symbol in published} == near(published)


def test_f14_welds_between_flange_and_web(example):
    girder = '{ shape = "plate-I", d = "66 in", bf = "14 in", tf = "2 in", tw = "1/2 in" }'
    weld = f'web_weld = {{ size = "3/16 in", length = "{example.of(5.37, 5.95)} in", spacing = "12 in" }}'
    result = example(girder, "50 ft", GRADE_50 + weld, forces=f'V = "{example.of(281, 207)} kip"')
    published = {"Q_fw": 896, "q_fw": example.of(3.74, 2.76), "q_cBM": example.of(14.6, 9.75)}
    assert {symbol: only(result, symbol) for symbol in published} == near(published)
    assert governing(result, "web-weld").ratio == near(1.0)


def test_g8_every_panel_of_the_girder(example):
    keys = (
        'stiffener_spacing = "90 in"; end_panel = "42 in"; stiffened_length = "132 in"; tension_field = true'
    )
    keys = f'{GRADE_50} Lb = "continuous"; self_weight = false; {keys}'
    result = example(GIRDER, "56 ft", keys, 'D; uniform = "1.25 klf"', 'L; uniform = "3.75 klf"')
    found = [(c.demand.value, c.capacity.value) for c in result.governing_checks if c.id == "shear"]
    published = example.of([(210, 217), (184, 185), (128, 176)], [(140, 144), (123, 123), (85.0, 117)])
    assert found == [near(pair) for pair in published]


def test_j7_a_beam_that_bears_on_a_girder(example):
    loads = (
        f'{case}; point = "{size} kip"; at = "8 ft"; bearing = "7.5 in"'
        for case, size in (("D", 15), ("L", 30))
    )
    result = example("W24x55", "20 ft", 'Lb = "continuous"; self_weight = false', *loads)
    published = {"web-yielding": (248, 165), "web-crippling": (212, 141), "web-sidesway": (142, 94.9)}
    for check_id, strengths in published.items():
        check = governing(result, check_id)
        assert (check.demand.value, check.capacity.value) == near(
            (example.of(66, 45), example.of(*strengths))
        )
    assert result.status == "pass"


def test_h2_the_three_terms_on_a_w_shape(example):
    """The example applies Eq. H2-1 to a W-shape: its terms are the ratios of the three checks."""
    forces = 'compression = "{} kip"; Mx = "{} kip-ft"; My = "{} kip-ft"'.format(
        *example.of((360, 250, 80), (240, 167, 53.3))
    )
    result = example("W14x99", "14 ft", 'analysis = "second-order"', forces=forces)
    terms = (governing(result, check_id).ratio for check_id in ("compression", "flexure", "flexure-minor"))
    assert sum(terms) == near(example.of(0.966, 0.970))


@pytest.mark.parametrize(
    ("section", "feet", "braced", "forces", "strengths", "stiffness", "at_the_longest"),
    [
        ("W12x72", 36, 'Lcx = "12 ft"; Lcy = "12 ft"', (630, 420), (6.30, 4.20), 46.7, ("y", 29.5)),
        # The example lowers its 7.17 to 5.97 for the number of braces, by the Commentary.
        (
            "WT7x34",
            30,
            'Lcx = "7.5 ft"; Lcy = "7.5 ft"; Lcz = "7.5 ft"',
            (150, 100),
            (1.5, 1.0),
            17.8,
            ("x", 5.97 / 0.833),
        ),
    ],
    ids=["A-6.1", "A-6.2"],
)
def test_column_braces(example, section, feet, braced, forces, strengths, stiffness, at_the_longest):
    force, (axis, lower) = f'compression = "{example.of(*forces)} kip"', at_the_longest
    result = example(section, f"{feet} ft", braced, forces=force)
    assert (only(result, f"P_br{axis}"), only(result, f"beta_br{axis}")) == near(
        (example.of(*strengths), stiffness)
    )
    result = example(section, f"{feet} ft", f"{braced}; bracing = {{ longest_length = true }}", forces=force)
    assert only(result, f"beta_br{axis}") == near(lower)


def test_a63_and_a64_two_beams_on_one_brace(example):
    keys = 'braces = ["14 ft"]; self_weight = false; bracing = { members = 2, stiffness = "4.12 kip/in" }'
    result = example("W12x22", "28 ft", keys, 'D; uniform = "0.05 klf"', 'L; uniform = "0.125 klf"')
    published = example.of((0.514, 2.04), (0.347, 2.06))
    assert (only(result, "P_br"), only(result, "beta_br")) == near(published)
    assert governing(result, "brace-stiffness").demand.value == near(example.of(4.08, 4.12))


def test_a65_a_brace_beside_an_inflection_point(example):
    keys = 'Lb = "10 ft"; Cb = 2.46; bracing = { Cd = 2, longest_length = true }'
    result = example("W21x50", "50 ft", keys, forces=f'Mx = "{example.of(282, 206)} kip-ft"')
    found = tuple(only(result, symbol) for symbol in ("L_br", "P_br", "beta_br"))
    assert found == near(example.of((22.2 * FEET, 6.67, 16.7), (20.8 * FEET, 4.87, 19.5)))


def test_a66_torsional_braces(example):
    force = f'Mx = "{example.of(585, 432)} kip-ft"'
    keys = 'Lb = "5 ft"; [bracing]; type = "torsional"; stiffness = "148000 kip-in/rad"'
    bare = example("W30x90", "60 ft", keys, forces=force)
    found = tuple(only(bare, symbol) for symbol in ("n_br", "M_br", "beta_T", "beta_sec"))
    assert found == near((11, example.of(11.7, 8.64) * FEET, example.of(4640, 5700), 1240))
    assert governing(bare, "brace-stiffness").status == "fail"
    # With the width that the example finds, the web is just stiff enough for its brace.
    for width, status in ((example.of(3.24, 3.55), "fail"), (example.of(3.26, 3.57), "pass")):
        stiffener = f'stiffener = {{ b = "{width} in", t = "3/8 in" }}'
        result = example("W30x90", "60 ft", f"{keys}; {stiffener}", forces=force)
        assert governing(result, "brace-stiffness").status == status
