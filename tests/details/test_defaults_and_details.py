"""No default decides a verdict, and each detail that is typed is checked."""

from math import pi, sqrt

import pytest
from pytest import approx
from support import governing, values

from calcdocs.inputs.problems import InputError

E = 29_000
GRADE_50 = 'material = "A572 Gr. 50";'
GIRDER = '{ shape = "plate-I", d = "36 in", bf = "16 in", tf = "1.5 in", tw = "5/16 in" }'
BAR = '{ shape = "flat-bar", b = "4.25 in", t = "1/2 in" }'
BOLTS = '[end]; bolts = 3; diameter = "3/4 in"; pitch = "3 in"'
SLOT = '[end]; weld_length = "8 in"; gusset = "1/2 in"'
POSTS = 'bearing_stiffeners = { b = "6 in", t = "1/2 in", clip = "1 in", material = "A572 Gr. 50" }'
UNDER_2022 = {"specification": "AISC 360-22"}


def unmet(result):
    return {check.id for check in result.checks if check.status != "pass"}


def capacity(result, check_id):
    return governing(result, check_id).capacity.value


@pytest.mark.parametrize(
    ("section", "keys", "forces", "doubt", "settled"),
    [
        ("WT9x25", 'Lb = "continuous"', 'Mx = "450 kip-in"', "stem", 'stem = "down"'),
        ("L6x6x5/16", "Cb = 1", 'Mx = "-110 kip-in"', "vertical-leg", 'vertical_leg = "up"'),
        ("L6x6x1/2", "", 'compression = "125 kip"', "attached-leg", 'attached_leg = "both"'),
        (
            "L8x4x1/2",
            'attached_leg = "long"',
            'compression = "61 kip"',
            "load-offset",
            'load_offset = "3/8 in"',
        ),
        ("2L4x4x1/2", "", 'compression = "20 kip"', "connectors", "connectors = 2"),
        ("2L4x4x1/2", 'stem = "down"', 'Mx = "50 kip-in"', "connectors", "connectors = 2"),
        ("W8x21", "", 'tension = "260 kip"', "net-section", "U = 1.0"),
        ("W8x21", 'An = "5.5 in2"', 'tension = "260 kip"', "net-section", "U = 1.0"),
        ("L6x6x1/2", BOLTS, 'tension = "155 kip"', "end", "lines = 1"),
        ("WT9x25", '[end]; weld_length = "6 in"', 'tension = "170 kip"', "end", 'connected = "flange"'),
        ("HSS8x4x1/4", SLOT, 'tension = "175 kip"', "end", 'gusset_along = "H"'),
        (
            "W12x22",
            'Lb = "2 ft"; [bracing]; strength = "2 kip"',
            'Mx = "80 kip-ft"',
            "brace-curvature",
            "Cd = 1",
        ),
    ],
)
def test_a_default_that_decides_must_be_typed(straight, section, keys, forces, doubt, settled):
    result = straight(section, "6 ft", keys, forces=forces)
    assert (result.status, unmet(result)) == ("incomplete", {doubt})
    assert settled.split()[0] in governing(result, doubt).reason
    assert straight(section, "6 ft", f"{keys}; {settled}", forces=forces).status == "pass"


def test_a_lintel_is_tried_with_its_load_on_the_horizontal_leg(straight):
    def lintel(load):
        return straight("L6x6x5/16", "8 ft", GRADE_50 + 'vertical_leg = "up"', f"D; {load}")

    assert lintel('uniform = "0.2 klf"').status == "pass"
    assert unmet(lintel('uniform = "0.55 klf"')) == {"eccentricity"}
    assert lintel('uniform = "0.55 klf"; eccentricity = "0 in"').status == "pass"


def test_bending_amplifies_the_twist_of_a_tee(straight):
    result = straight(
        "WT6x20", "20 ft", 'stem = "up"', 'combined; uniform = "0.1 klf"; eccentricity = "1 in"'
    )
    P_ey, (beta_x,) = pi**2 * E * 22.0 / 240**2, values(result, "beta_x")
    M_e = P_ey * (beta_x / 2 + sqrt(beta_x**2 / 4 + 0.620 / 22.0 + 11_200 * 0.452 / P_ey))
    assert beta_x < 0
    assert values(result, "M_eo") == approx([M_e])


def test_a_tee_that_reverses_buckles_as_if_its_stem_were_in_compression(straight):
    sagging = 'Mx = "10 kip-in"'
    alone = straight("WT9x17.5", "10 ft", 'stem = "down"', forces=sagging)
    both = straight("WT9x17.5", "10 ft", 'stem = "down"', forces=[sagging, 'Mx = "-1 kip-in"'])
    B = -2.3 * 8.85 / 120 * sqrt(7.67 / 0.252)
    assert capacity(both, "flexure") == approx(
        0.9 * 1.95 * E / 120 * sqrt(7.67 * 0.252) * (B + sqrt(1 + B**2))
    )
    assert capacity(alone, "flexure") > 1.3 * capacity(both, "flexure")


def test_section_e5_stops_at_a_transverse_load_or_a_single_bolt(straight):
    def slenderness(keys, *loads):
        load = 'D; compression = "10 kip"'
        return values(
            straight("L4x4x1/2", "6 ft", f'attached_leg = "long"; {keys}', load, *loads), "lambda_e"
        )

    assert slenderness("") == approx([72 + 0.75 * 72 / 1.21])
    assert not slenderness("", 'D; uniform = "0.1 klf"')
    assert not slenderness('[end]; bolts = 1; diameter = "3/4 in"')


def test_a_tee_that_is_held_by_its_flange_is_not_concentric(straight):
    assert unmet(straight("WT6x20", "6 ft", BOLTS, forces='compression = "10 kip"')) == {"eccentricity"}


@pytest.mark.parametrize(
    ("section", "end", "edition", "U"),
    [
        ("HSS6x4x3/8", 'gusset = "1/2 in"; gusset_along = "H"', "16", 1 - (16 + 48) / 40 / 7),
        ("HSS6x4x3/8", 'gusset = "1/2 in"; gusset_along = "B"', "16", 1 - (36 + 48) / 40 / 7),
        ("HSS6x4x3/8", 'side_plates = true; gusset_along = "H"', "16", 1 - 16 / 40 / 7),
        ("HSS6x4x3/8", 'side_plates = true; gusset_along = "H"', "22", (4 * 147 / 163 + 6 * 147 / 183) / 10),
        ("HSS6.000x0.500", 'gusset = "1/2 in"', "16", 1 - 6 / pi / 7),
        ("HSS5.000x0.500", 'gusset = "1/2 in"', "16", 1.0),
        ("C8x11.5", 'connected = "web"; end_weld = true', "16", 1 - 0.572 / 7),
        ("W8x21", 'connected = "all"', "16", 1.0),
        (BAR, "", "22", 147 / (147 + 4.25**2) * (1 - 0.25 / 7)),
    ],
)
def test_shear_lag_at_welds(straight, section, end, edition, U):
    keys = f'[end]; weld_length = "7 in"; {end}'
    result = straight(section, "6 ft", keys, forces='tension = "1 kip"', specification=f"AISC 360-{edition}")
    assert values(result, "U") == approx([U])


def test_a_short_slot_is_outside_the_2016_table(straight):
    assert unmet(straight("HSS10x10x1/2", "6 ft", SLOT, forces='tension = "1 kip"')) == {"tension"}


@pytest.mark.parametrize(
    ("stagger", "taken"), [(1, 4 * 0.875 - 3 / 12), (2.7, 3 * 0.875 - 2.7**2 / 12), (4, 1.75)]
)
def test_the_worst_chain_of_staggered_holes(straight, stagger, taken):
    end = '[end]; bolts = 2; diameter = "3/4 in"; pitch = "8 in"; lines = 4; gauge = "3 in"'
    end += f'; stagger = "{stagger} in"'
    result = straight(BAR.replace("4.25", "12"), "6 ft", end, forces='tension = "1 kip"')
    assert values(result, "A_n") == approx([(12 - taken) / 2])


@pytest.mark.parametrize(
    ("sizes", "fault"),
    [
        ('pin = "1 in"; hole = "1.03 in"; edge = "2 in"', "too near the hole"),
        ('pin = "3.5 in"; hole = "3.53 in"; head = "10 in"; radius = "10 in"', "pin is too small"),
        ('pin = "4 in"; hole = "4.1 in"; head = "10 in"; radius = "10 in"', "hole is too large"),
        ('pin = "4 in"; hole = "4.03 in"; head = "9 in"; radius = "10 in"', "head is too narrow"),
        ('pin = "4 in"; hole = "4.03 in"; head = "10 in"; radius = "9 in"', "too sharp"),
    ],
)
def test_a_pinned_end_that_is_out_of_proportion_fails(straight, sizes, fault):
    check = governing(straight(BAR, "6 ft", f"[end]; {sizes}", forces='tension = "1 kip"'), "tension")
    assert check.status == "fail"
    assert fault in check.reason


def test_a_loose_pin_and_a_wide_eyebar(straight):
    loose = '[end]; pin = "1 in"; hole = "1.06 in"; edge = "2.25 in"'
    result = straight(BAR, "6 ft", loose, forces='tension = "1 kip"', **UNDER_2022)
    assert values(result, "P_n_shear") == approx([0.6 * 0.95 * 58 * 2.75])
    eyebar = '[end]; pin = "4 in"; hole = "4.03 in"; head = "10 in"; radius = "10 in"'
    assert capacity(straight(BAR, "6 ft", eyebar, forces='tension = "1 kip"'), "tension") == approx(
        0.9 * 36 * 2
    )


def test_holes_in_a_flange(straight):
    keys = 'Lb = "continuous"; U = 1.0; flange_holes = { count = 2, diameter = "7/8 in" }'
    M_c, P_c = 0.9 * 65 * (7.5 - 2) / 7.5 * 88.9, 0.75 * 65 * (14.7 - 4 * 0.57)
    bent = straight("W18x50", "20 ft", keys, forces='Mx = "4000 kip-in"')
    assert (capacity(bent, "flange-rupture"), unmet(bent)) == (approx(M_c), {"flange-rupture"})
    pulled = straight("W18x50", "20 ft", keys, forces='Mx = "2000 kip-in"; tension = "100 kip"')
    assert governing(pulled, "flange-rupture").ratio == approx(2000 / M_c + 100 / P_c)
    wide = straight("W14x90", "20 ft", keys, forces='Mx = "1 kip-in"')
    assert capacity(wide, "flange-rupture") == approx(0.9 * 50 * 157)


@pytest.mark.parametrize("method", ["LRFD", "ASD"])
@pytest.mark.parametrize(("section", "load"), [("W16x26", 75), ("W16x26", 130), ("W14x48", 260)])
def test_the_bearing_that_is_printed_is_just_enough(straight, method, section, load):
    def beam(at_supports="", under_load=""):
        point = (
            f'combined; point = "{load * (1 if method == "LRFD" else 0.67)} kip"; at = "2 ft"; {under_load}'
        )
        return straight(
            section, "4 ft", f'Lb = "continuous"; {at_supports}', point, method=method, **UNDER_2022
        )

    result = beam()
    assert not [check for check in result.checks if check.id.startswith("web")]
    assert "local effects of concentrated forces and reactions" not in result.not_checked
    (table,) = (figure for figure in result.figures if figure.title == "Length of bearing needed")
    for keyword, (_, _, needed) in zip(("at_supports", "under_load"), table.rows, strict=True):
        checks = beam(**{keyword: f'bearing = "{max(needed.value, 0.01)!r} in"'}).checks
        worst = max(check.ratio for check in checks if check.id in ("web-yielding", "web-crippling"))
        assert worst == approx(1) if needed.value else worst < 1


@pytest.mark.parametrize(("l_b", "term"), [(3, 3 * 3 / 15.7), (6, 4 * 6 / 15.7 - 0.2)])
def test_the_web_at_an_end_reaction(straight, l_b, term):
    result = straight("W16x26", "10 ft", f'bearing = "{l_b} in"', forces='V = "30 kip"')
    crippling = 0.40 * 0.25**2 * (1 + term * (0.25 / 0.345) ** 1.5) * sqrt(E * 50 * 0.345 / 0.25)
    assert capacity(result, "web-yielding") == approx(50 * 0.25 * (2.5 * 0.747 + l_b))
    assert capacity(result, "web-crippling") == approx(0.75 * crippling)


def test_web_sidesway_depends_on_the_restraint_of_the_flange(straight):
    def girder(keys):
        load = 'combined; point = "50 kip"; at = "15 ft"; bearing = "6 in"'
        return straight("W24x55", "30 ft", f'Lb = "continuous"; {keys}', load)

    h = 23.6 - 2 * 1.01
    free = 0.85 * 960_000 * 0.395**3 * 0.505 / h**2 * 0.4 * (h / 0.395 * 7.01 / 360) ** 3
    assert unmet(girder("")) == {"flange-restraint"}
    assert capacity(girder("flange_restrained = false"), "web-sidesway") == approx(free)
    assert girder('flange_restrained = false; Lb_bottom = "15 ft"').status == "pass"


def test_a_hardened_slab_restrains_the_flange_and_the_braces_serve_the_bare_steel(straight):
    keys = 'Lb = "10 ft"; bracing = { strength = "5 kip", stiffness = "30 kip/in" }'
    keys += '; slab = { thickness = "4.5 in", fc = "4 ksi", spacing = "10 ft" }'
    keys += '; studs = { diameter = "3/4 in", count = 46 }'
    loads = 'D; uniform = "0.75 klf"', 'L; point = "20 kip"; at = "12 ft"; bearing = "6 in"'
    result = straight("W21x50", "30 ft", keys, *loads)
    assert result.status == "pass"
    assert {"web-sidesway", "construction-brace-stiffness"} <= {check.id for check in result.checks}


def test_a_load_over_a_support_squeezes_the_web(straight):
    load = 'combined; point = "60 kip"; at = "10 ft"; bearing = "8 in"'
    result = straight("W16x26", "20 ft", 'supports = ["10 ft"]', load)
    assert capacity(result, "web-buckling") == approx(0.9 * 24 * 0.25**3 * sqrt(E * 50) / (15.7 - 2 * 0.747))


def test_bearing_stiffeners(straight):
    result = straight(GIRDER, "20 ft", GRADE_50 + POSTS, forces='V = "150 kip"')
    assert capacity(result, "bearing-stiffener") == approx(0.9 * 50 * (6 + 12 * (5 / 16) ** 2))
    assert values(result, "R_c_pb") == approx([0.75 * 1.8 * 50 * 5])
    thin = straight(GIRDER, "20 ft", GRADE_50 + POSTS.replace("1/2", "3/8"), forces='V = "150 kip"')
    assert unmet(thin) == {"stiffener-width"}


def panel(a, h=33, t_w=5 / 16):
    k_v = 5 + 5 / (a / h) ** 2
    return 1.10 * sqrt(k_v * E / 50) * t_w / h, 1.51 * k_v * E / (50 * (h / t_w) ** 2)


def test_narrow_flanges_anchor_part_of_a_tension_field(straight):
    section = '{ shape = "plate-I", d = "61 in", bf = "9 in", tf = "1/2 in", tw = "5/16 in" }'
    keys = GRADE_50 + 'stiffener_spacing = "30 in"; tension_field = true'
    result, (C_v1, C_v2) = straight(section, "20 ft", keys, forces='V = "1 kip"'), panel(30, 60)
    field = C_v2 + (1 - C_v2) / (1.15 * (0.5 + sqrt(1.25)))
    assert capacity(result, "shear") == approx(0.9 * 30 * 61 * 5 / 16 * max(field, C_v1))
    assert field > C_v1


@pytest.mark.parametrize("edition", ["16", "22"])
def test_an_end_panel_has_a_tension_field_only_under_2022(straight, edition):
    keys = f'{GRADE_50} Lb = "continuous"; stiffener_spacing = "42 in"; tension_field = true; {POSTS}'
    result = straight(
        GIRDER, "56 ft", keys, 'combined; uniform = "7.5 klf"', specification=f"AISC 360-{edition}"
    )
    (C_v1, C_v2), t_w = panel(42), 5 / 16
    strip = 35 * t_w * (0.8 - C_v2) ** 2

    def plastic(b, t):
        axis = (b * t + strip * t_w) / (2 * b)
        return 50 * (b * (axis**2 + (t - axis) ** 2) / 2 + strip * t_w * (t - axis + strip / 2))

    flange, post = plastic(16, 1.5), plastic(12 + t_w, 0.5)
    beta_v = min(2.8 * (sqrt(flange + post) + sqrt(2 * post)) / (33 * sqrt(50 * t_w * (1 - C_v2))), 1)
    share = C_v1 if edition == "16" else C_v2 + beta_v * (1 - C_v2) / (1.15 * sqrt(1 + (42 / 33) ** 2))
    (end,) = (check for check in result.checks if check.title == "Shear, end panel")
    assert end.capacity.value == approx(0.9 * 30 * 36 * t_w * share)


def test_transverse_stiffeners_are_sized_for_the_shear_after_buckling(straight):
    def girder(size):
        return straight(
            GIRDER, "20 ft", f'{GRADE_50} stiffener_spacing = "42 in"; {size}', forces='V = "210 kip"'
        )

    V_c1, V_c2 = (0.9 * 30 * 36 * 5 / 16 * C_v for C_v in panel(42))
    full, least = 33**4 * (50 / 36) ** 1.3 / 40 * (50 / E) ** 1.5, 0.5 * 33 * (5 / 16) ** 3
    needed = least + (full - least) * (210 - V_c2) / (V_c1 - V_c2)
    assert values(girder(""), "I_st_req") == approx([needed])
    check = governing(girder('stiffeners = { b = "2.5 in", t = "1/4 in" }'), "stiffener")
    assert (check.status, check.ratio) == ("fail", approx(needed / (0.25 * 2.5**3 / 3)))


def test_the_welds_of_a_girder_carry_a_force_that_bears_on_the_flange(straight):
    result = straight(
        GIRDER, "20 ft", 'bearing = "6 in"; web_weld = { size = "1/4 in" }', forces='V = "100 kip"'
    )
    flow = 100 * 24 * 17.25 / ((16 * 36**3 - 15.6875 * 33**3) / 12)
    assert governing(result, "web-weld").demand.value == approx(sqrt(flow**2 + (100 / 9.75) ** 2))
    assert "welds between the plates" not in result.not_checked


@pytest.mark.parametrize(
    ("kind", "strength", "stiffness"),
    [
        ("point", 0.01 * 100 + 0.02 * 50, (8 * 100 + 10 * 50) / 90),
        ("panel", 0.005 * 100 + 0.01 * 50, 400 / 90),
    ],
)
def test_the_braces_of_a_beam_column_serve_both_forces(straight, kind, strength, stiffness):
    keys = (
        f'Lb = "10 ft"; Lcy = "10 ft"; Lcz = "10 ft"; analysis = "second-order"; [bracing]; type = "{kind}"'
    )
    keys += '; Cd = 1; strength = "3 kip"; stiffness = "4 kip/in"'
    result = straight("W12x72", "20 ft", keys, forces=f'compression = "100 kip"; Mx = "{50 * 11.6} kip-in"')
    assert governing(result, "brace-strength").demand.value == approx(strength)
    assert governing(result, "brace-stiffness").demand.value == approx(stiffness)
    assert unmet(result) == {"brace-stiffness"}
    assert "strength and stiffness of the bracing" not in result.not_checked


def test_torsional_braces_under_2016(straight):
    keys = 'Lb = "5 ft"; bracing = { type = "torsional", full_depth = true, stiffness = "3000 kip-in/rad" }'
    check = governing(straight("W30x90", "60 ft", keys, forces='Mx = "585 kip-ft"'), "brace-stiffness")
    assert (check.status, check.demand.value) == ("fail", approx(2.4 * 720 * 7020**2 / (0.75 * 11 * E * 115)))


@pytest.mark.parametrize(
    ("section", "keys", "check_id"),
    [
        ("W12x22", 'bracing = { strength = "1 kip" }', "brace-strength"),
        ("W12x22", 'bearing = "4 in"', "web-yielding"),
        ("HSS8x8x1/4", 'bearing = "4 in"', "web-yielding"),
        (GIRDER, 'web_weld = { size = "1/4 in" }', "web-weld"),
    ],
)
def test_a_detail_that_cannot_be_checked_is_not_passed_over(straight, section, keys, check_id):
    assert unmet(straight(section, "6 ft", keys, forces='Mx = "1 kip-in"')) == {check_id}


@pytest.mark.parametrize(
    ("section", "keys", "key", "remedy"),
    [
        ("W8x21", 'stem = "up"', "stem", "for a tee or a double angle"),
        ("W8x21", "tension_field = true", "tension_field", "stiffener_spacing"),
        ("W8x21", f"U = 0.9; {BOLTS}", "U", "Keep one of the two"),
        ("W8x21", "[end]; bolts = 3", "end.diameter", 'diameter = "3/4 in"'),
        ("W8x21", f'{BOLTS}; weld_length = "4 in"', "end.weld_length", "Type one"),
        ("W8x21", SLOT, "end.gusset", "Remove it"),
        ("HSS6x4x3/8", '[end]; weld_length = "8 in"', "end.gusset", "side_plates"),
        ("L4x4x1/2", f'{BOLTS}; connected = "web"', "end.connected", "attached_leg"),
        (BAR, '[end]; pin = "1 in"; hole = "0.9 in"; edge = "2 in"', "end.hole", "smaller than the pin"),
        ("W8x21", 'bracing = { strength = "5 kip-ft" }', "bracing.strength", '"5 kip"'),
        (GIRDER.replace(" }", ', tf_bottom = "35 in" }'), "", "section", "tf + tf_bottom"),
    ],
)
def test_bad_input_names_the_key_and_the_remedy(straight, section, keys, key, remedy):
    with pytest.raises(InputError) as error:
        straight(section, "6 ft", keys, forces='tension = "1 kip"')
    assert [problem for problem in map(str, error.value.problems) if key in problem and remedy in problem]


def test_a_typed_shear_that_needs_a_tension_field_must_be_in_an_interior_panel(straight):
    """Design Example G.8B gives this end panel 217 kips."""
    girder = '{ shape = "plate-I", d = "36 in", bf = "16 in", tf = "1.5 in", tw = "5/16 in" }'
    keys = GRADE_50 + 'stiffener_spacing = "42 in"; tension_field = true'
    statuses = [
        straight(girder, "56 ft", keys + more, forces=f'V = "{V} kip"; Mx = "100 kip-ft"').status
        for V, more in (
            (215, ""),
            (220, ""),
            (220, "; interior_panel = true"),
            (220, '; end_panel = "42 in"'),
        )
    ]
    assert statuses == ["pass", "incomplete", "pass", "fail"]
