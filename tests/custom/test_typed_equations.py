"""Round-off, angles, conditions, tables and unusual units in the engineer's own equations."""

import json
import math

import pytest
from support import check_text, problems_in, run, values, write_project

from calcdocs.report.printing import Printer, line_text
from calcdocs.report.printing.notation import symbolic
from calcdocs.trace.export import member_record
from calcdocs.trace.expression import parse


def member(inputs, equation, more="", head="values_only = true"):
    step = f'[[steps]]\nsymbol = "y"\nequation = "{equation}"\n{more}'
    return f'kind = "custom"\n{head}\ninputs = {{ {inputs} }}\n{step}'


def y(folder, *arguments):
    (value,) = values(check_text(folder, member(*arguments)), "y")
    return value


def refusal(folder, *arguments):
    return str(problems_in(write_project(folder, {"M-1": member(*arguments)}))[0])


@pytest.mark.parametrize(
    ("inputs", "equation", "expected"),
    [
        ('L = "300 mm", s = "60 mm"', "ceil(L / s)", 5),
        ('P = "53.7 kip", r = "17.9 kip"', "ceil(P / r)", 3),
        ('L = "0.7 m", s = "100 mm"', "floor(L / s) + floor((L - s) / s)", 13),
        ('L = "300.001 mm", s = "60 mm"', "ceil(L / s)", 6),
        ('a = "0.1 in", b = "0.2 in", c = "0.3 in"', "IF(a + b - c > 0, 1, 2)", 2),
    ],
)
def test_round_off_moves_nothing(tmp_path, inputs, equation, expected):
    result = check_text(tmp_path, member(inputs, equation))
    (step,) = [step for step in member_record(result)["steps"] if step["symbol"] == "y"]
    assert step["value"] == expected == eval(step["expression"], dict(vars(math)), step["inputs"])
    for units in ("US", "SI"):
        printer = Printer(units, result.steps)
        text = " ".join(line_text(printer.line(each)) for each in result.steps)
        assert "99999" not in text and "00000" not in text


def test_a_ratio_of_one_passes_whatever_its_last_bit(tmp_path):
    check = '[[checks]]\nid = "bolts"\ndemand = "P"\ncapacity = "y"'
    result = check_text(tmp_path, member('P = "53.7 kip", r = "17.9 kip"', "3 * r", check, ""))
    assert (result.status, result.ratio) == ("pass", 1)


@pytest.mark.parametrize(
    "equation",
    [
        "theta / 90", "1 + 0.25 * (theta / 90)", "sin(theta * pi / 180)", "tan(45 - theta / 2)",
        "tan(45 - n / 2)", "R * theta * pi / 180", "2 * pi * R * theta / 360", "360 / theta", "theta / 57.3",
        "1 + 0.0133 * theta", "cos(theta * 180 / pi)", "(theta - theta) / 45", "sin(180 / 4 - theta)",
        "IF(theta < 5, 1, 2)", "cos(0.01745 * theta)", "atan(n) / 90", "theta**2 / 8100",
    ],
)  # fmt: skip
def test_an_angle_taken_in_degrees_is_refused(tmp_path, equation):
    assert "deg" in refusal(tmp_path, 'theta = "30 deg", n = 30, R = "2 in"', equation)


@pytest.mark.parametrize(
    ("equation", "expected"),
    [
        ("theta * 180 / pi / 90", 1 / 3),
        ("1 + theta / right", 4 / 3),
        ("sin(n * pi / 180)", 0.5),
        ("tan(pi / 4 - theta / 2)", math.tan(math.pi / 6)),
        ("R * theta / 2 / R", math.pi / 12),
        ("R * theta / n / R", math.pi / 180),
        ("sin(n * n)", math.sin(900)),
        ("1 - arc / 30", 1 - 0.5 / 30),
        ("90 - theta * 180 / pi", 60),
        ("1 - theta**2 / 6", 1 - math.pi**2 / 216),
    ],
)
def test_sound_uses_of_an_angle(tmp_path, equation, expected):
    inputs = 'theta = "30 deg", right = "90 deg", arc = "0.5 rad", n = 30, R = "2 in"'
    assert y(tmp_path, inputs, equation) == pytest.approx(expected)


SHARE = 'theta = "30 deg", phi = "10 deg", arc = "0.5 rad", d = 20, n = 20, R = "2 in", P = "3 kip"'


def share_then(equation):
    return f'[[steps]]\nsymbol = "z"\nequation = "{equation}"'


@pytest.mark.parametrize(
    "typed",
    [
        ("P * theta / 20",), ("P * (0.05 * theta)",), ("P * theta / d",), ("1 + theta / 10",),
        ("sqrt(theta / 25)",), ("P * 20 / theta",), ("theta / 20", 'unit = ""'),
        ("theta / 20", share_then("1 - y")), ("IF(n > 1, theta / 20, 0)", share_then("P * y")),
        ("theta / 20", '[[checks]]\nid = "a"\ndemand = "n"\ncapacity = "y"', ""),
    ],
)  # fmt: skip
def test_a_share_of_an_angle_is_refused_as_a_pure_number(tmp_path, typed):
    assert '"20 deg"' in refusal(tmp_path, SHARE, *typed)


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        (("R * theta / 20",), math.pi / 60), (("P * sin(theta / 10)",), 3 * math.sin(math.pi / 60)),
        (("P * theta / n",), math.pi / 40), (("P * theta / 12",), math.pi / 24), (("P * arc / 20",), 0.075),
        (("theta / 10 / phi",), 0.3), (("P * (phi + theta / 10)",), math.radians(39)),
        (("theta / 20", share_then("R * y + R * cos(y)")), math.pi / 120),
        (("theta / 20", 'unit = "deg"\n' + share_then("P * y")), math.pi / 120),
    ],
)  # fmt: skip
def test_a_share_of_an_angle_may_serve_as_an_angle(tmp_path, typed, expected):
    assert y(tmp_path, SHARE, *typed) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("equation", "expected"),
    [
        ("IF(a < b, a, b)", 2), ("a if a > b else b", 3), ("10 * if(a>b,1,0.5) + 1", 6),
        ("IF(a > 5, 1, IF(a < b < 4, 2, 3))", 2), ("IF(AND(a < b, b < 3), 1, 0)", 0),
        ("1 if a > b or b >= 3 else 0", 1), ("IF(a = 2, 7, 8)", 7), ("IF(a <> 2, 7, 8)", 8),
        ("IF(a > 2, 1 / (a - 2), 0)", 0), ("IF(NOT(a < b), 1, 2)", 2), ("4 if (a < b) else (5)", 4),
    ],
)  # fmt: skip
def test_a_condition_is_a_branch(tmp_path, equation, expected):
    result = check_text(tmp_path, member("a = 2, b = 3", equation))
    (step,) = [step for step in result.steps if step.symbol == "y"]
    assert step.value == expected
    assert step.because and {reason.kind for reason in step.because} == {"branch"}


def test_a_side_of_a_check_may_be_a_condition(tmp_path):
    check = '[[checks]]\nid = "own"\ndemand = "IF(a > b, a, b)"\ncapacity = "IF(a > b, 1, y)"'
    assert check_text(tmp_path, member("a = 2, b = 3", "a", check, "")).ratio == 1.5


@pytest.mark.parametrize(
    ("equation", "cause"),
    [("IF(a < L, 1, 2)", "compared"), ("IF(a < 1, L, a)", "one branch"), ("IF(a, 1, 2)", "not a comparison"),
     ("IF(a < 1, 2)", "two values"), ("1 if a < 1", "cannot be read")],
)  # fmt: skip
def test_a_faulty_condition_is_refused(tmp_path, equation, cause):
    assert cause in refusal(tmp_path, 'a = 2, L = "3 in"', equation)


def test_an_amplifier_past_its_pole_fails_inside_a_branch(tmp_path):
    assert check_text(tmp_path, member("a = 2", "IF(a > 0, 1 / (1 - a), 1)")).status == "fail"


TABLE = 'table = [["30 ft", "4 kip"], ["20 ft", "8 kip"], ["10 ft", "9 kip"]]'


@pytest.mark.parametrize(("length", "expected"), [("10 ft", 9), ("25 ft", 6), ("9144 mm", 4)])
def test_a_table_is_interpolated(tmp_path, length, expected):
    assert y(tmp_path, f'L = "{length}"', "L", TABLE) == pytest.approx(expected)


def test_a_table_is_never_extrapolated(tmp_path):
    result = check_text(tmp_path, member('L = "31 ft"', "L", TABLE))
    assert result.status == "incomplete" and "outside the typed table" in result.governing.reason
    assert "in order" in refusal(tmp_path, "L = 1", "L", "table = [[0, 1], [2, 3], [1, 5]]")


@pytest.mark.parametrize(
    ("inputs", "equation", "expected"),
    [
        ('f = "3 Hz", T = "0.5 s", s = "2 %"', "f * T * s", 0.03),
        ('v = "60 mph", t = "2 min", L = "1 mile"', "v * t / L", 2),
        ('a = "9.80665 m/s^2", m = "10 kg", W = "10 kgf"', "m * a / W", 1),
        ('c = "6.5e-6 /degF", dT = "50 °C"', "c * dT", 6.5e-6 * 90),
        ('A = "2 sf", k = "100 pci", d = "1 in", P = "28.8 kip"', "A * k * d / P", 1),
        ('p = "1 kgf/cm²", q = "98.0665 kPa"', "p / q", 1),
    ],
)
def test_unusual_units(tmp_path, inputs, equation, expected):
    assert y(tmp_path, inputs, equation) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [('a = "2 s", b = "1 in"', "cannot be added"), ('a = "2 ton", b = 1', "short or metric"),
     ('a = "2 kps", b = 1', "not a known unit"), ('a = "70 °F", b = "20 °C"', "two scales"),
     ('a = "2 volt", b = 1', "not a known unit")],
)  # fmt: skip
def test_doubtful_units_are_refused(tmp_path, inputs, cause):
    assert cause in refusal(tmp_path, inputs, "a + b")


def test_a_sheet_that_only_derives_values_is_printed_and_verified(tmp_path):
    text = member('L = "300 mm", s = "60 mm", T = "2 s"', "ceil(L / s) / T", 'unit = "Hz"')
    assert check_text(tmp_path, text.replace("values_only = true", "")).status == "incomplete"
    assert run("report", write_project(tmp_path, {"M-1": text})).code == 0
    (record,) = json.loads((tmp_path / "output/trace.json").read_text("utf-8"))["members"]
    assert (record["status"], record["ratio"]) == ("pass", None)
    assert run("verify", tmp_path / "output/package.pdf").code == 0


def test_the_two_ways_to_divide_twice_look_different():
    (left,), (right,) = (symbolic(parse(text).tree) for text in ("a/b/c", "a/(b/c)"))
    assert [len(side) for side in (left.above, left.below, right.above, right.below)] == [3, 1, 1, 3]


@pytest.mark.parametrize(
    ("inputs", "equation", "unit", "ending"),
    [
        ('D = "64 psf", L = "50 psf"', "1.2*D + 1.6*L", "psf", "1.2 (64 psf) + 1.6 (50 psf) = 157 psf"),
        ('P = "10 kip"', "2 * P", "kN", "= 20.0 kips = 89.0 kN"),
        ('T = "0.4 s"', "1 / T", "Hz", "= 2.50 Hz"),
    ],
)
def test_a_result_prints_in_its_chosen_unit(tmp_path, inputs, equation, unit, ending):
    steps = check_text(tmp_path, member(inputs, equation, f'unit = "{unit}"')).steps
    (step,) = [step for step in steps if step.symbol == "y"]
    assert line_text(Printer("US", steps).line(step)).endswith(ending)


def test_an_equation_that_halts_is_still_printed(tmp_path):
    result = check_text(tmp_path, member('P = "12 kip", P_e = "10 kip", C = 0.6', "C / (1 - P/P_e)"))
    steps = result.working(result.checks)
    assert {"C", "P", "P_e"} <= {step.symbol for step in steps}
    text = line_text(Printer("US", steps).line(result.governing.step))
    assert text == "C/(1 - P/P_e) = 0.6/(1 - (12 kips)/(10 kips))"
