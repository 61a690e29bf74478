import math
import re
import subprocess
import sys

import pytest
from typesetting.calculator import is_true, keyed_in, last_place
from typesetting.made_up import apply, compare, given, random_trace, worked

from calcdocs.report.printing import Printer, line_text, ratio_text, stage_texts, symbol_text
from calcdocs.trace import Kind, Quantity, Trace
from calcdocs.trace.units import exponents


def text(step, units="US"):
    return line_text(Printer(units).line(step))


@pytest.mark.parametrize("shared", [False, True])
@pytest.mark.parametrize("units", ["US", "SI"])
def test_a_printed_line_gives_its_printed_result(units, shared):
    equations = comparisons = 0
    for seed in range(200):
        steps = random_trace(seed).steps
        printer = Printer(units, steps if shared else ())
        for step in steps:
            stages = stage_texts(printer.line(step))
            if step.kind is Kind.EQUATION and len(stages) == 3:
                result = stages[2].partition(" = ")[0]
                error = abs(keyed_in(stages[1]) - keyed_in(result))
                assert error <= last_place(result), (seed, stages)
                equations += 1
            elif step.kind is Kind.BRANCH:
                assert all(map(is_true, stages[1:])), (seed, stages)
                comparisons += 1
    assert equations > 500
    assert comparisons > 150


def test_a_printed_result_is_the_computed_one():
    for seed in range(100):
        steps = [step for step in random_trace(seed).steps if step.kind is Kind.EQUATION]
        printer = Printer("US", steps)
        for step in steps:
            printed = printer.line(step).result.text
            force, length = exponents(step.unit)
            in_feet = bool(re.search(r"ft|[kp][lsc]f", printed))
            value = (
                step.value
                * 12 ** (-length * in_feet)
                * 1000 ** (force * bool(re.search(r"lb|p[lsc]f", printed)))
            )
            assert abs(keyed_in(printed) - value) <= 0.501 * last_place(printed), (seed, printed)


def test_a_line_in_each_system():
    step = worked("M_p = F_y * Z_x", "kip-in", "constant", F_y=(50, "ksi"), Z_x=(186, "in^3"))
    assert text(step) == "M_p = F_y Z_x = (50 ksi)(186 in.^3) = 9,300 kip-in. = 775 kip-ft"
    # 50 x 6.894757, 186 x 25.4^3 and 9300 x 0.1129848
    assert text(step, "SI").endswith("(345 MPa)(3.05 × 10^6 mm^3) = 1.05 × 10^9 N·mm = 1050 kN·m")


@pytest.mark.parametrize(
    ("value", "unit", "units", "expected"),
    [
        (13_649.0, "kip-in", "US", "13,600 kip-in."),
        (999.6, "", "US", "1,000"),
        (0.1235, "", "US", "0.124"),
        (-0.000_012_34, "rad/in", "US", "-12.3 × 10^-6 rad/in."),
        (1530.0, "in^4", "SI", "637 × 10^6 mm^4"),
        (10.0, "kip", "SI", "44\u00a0500 N"),
        (-0.0, "1/in", "US", "0 1/in."),
    ],
)
def test_three_significant_figures(value, unit, units, expected):
    assert Printer(units).value(Quantity(value, unit)).text == expected


def test_inputs_constants_and_literals_are_not_rounded():
    step = worked("y = 1.23456 * a * b", "in", "input", a=(12.34567, "in"), b=0.987654)
    assert "1.23456 (12.34567 in.)(0.987654)" in text(step)
    trace = Trace("T", {})
    assert text(trace.input("L", Quantity(1234.5 / 25.4, "in"), "L"), "SI") == "L = 1234.5 mm = 1.2345 m"
    assert text(trace.input("theta", Quantity(math.radians(20.75), "rad"), "")).endswith("= 20.75°")
    assert text(trace.constant("phi_b", 0.9, "", "", "")) == "φ_b = 0.90"


def test_a_long_input_is_kept_whole_but_its_conversion_is_not():
    typed = Quantity(0.123456789012, "kip", "0.123456789012 kip")
    assert Printer("US").value(typed).text == "0.123456789012 kips"
    assert Printer("SI").value(typed).text == "549 N"


def test_cancellation_gets_the_digits_it_needs():
    assert text(worked("y = a - b", a=1000.1234, b=1000.0)).endswith("1,000.123 - 1,000 = 0.123")


def test_zero_and_floating_point_noise():
    assert text(worked("y = a - b", a=1 / 3, b=1 / 3)).endswith("0.333 - 0.333 = 0")
    assert text(worked("y = cos(a)", a=math.pi / 2)).endswith("cos(1.57) = 0.000")
    assert text(worked("y = a * b", a=1e-6, b=1e-6)).endswith("= 1.00 × 10^-12")


def test_a_line_that_holds_only_in_inches_is_shown_in_inches():
    step = worked("y = floor(a)", "in", a=(10.6, "in"))
    assert text(step, "SI") == "y = floor(a) = floor(10.6 in.) = 10.0 in. = 254 mm"


@pytest.mark.parametrize(
    ("ratio", "expected"),
    [(0.8857, "0.886"), (1.004, "1.004"), (1.0004, "1.0004"), (0.9996, "0.9996"), (1.0, "1.00"), (None, "—")],
)
def test_only_a_ratio_of_one_prints_as_one(ratio, expected):
    assert ratio_text(ratio) == expected


@pytest.mark.parametrize("units", ["US", "SI"])
@pytest.mark.parametrize("excess", [4e-3, 4e-4, 4e-9, -4e-4])
def test_a_narrow_verdict_shows_in_every_number(units, excess):
    trace = Trace("T", {})
    steps = given(trace, P_u=(123.456 * (1 + excess), "kip"), P_c=(123.456, "kip"))
    interaction = apply(trace, "U = P_u / P_c", steps)
    direct = trace.check("a", "A", steps["P_u"], steps["P_c"]).step
    combined = trace.check("b", "B", interaction).step
    printer = Printer(units, trace.steps)
    _, numbers, verdict = stage_texts(printer.line(direct))
    for shown in (numbers, printer.value(interaction).text, stage_texts(printer.line(interaction))[-1]):
        assert (keyed_in(shown) - 1) * excess > 0
    for shown in (verdict, stage_texts(printer.line(combined))[-1]):
        assert is_true(shown)
        assert (">" in shown) == (excess > 0)


def test_unequal_sides_do_not_print_as_equal():
    trace = Trace("T", {})
    steps = given(trace, a=(111.46, "in"), b=(111.49, "in"))
    assert text(compare(trace, "a <= b", steps)).endswith("111.46 in. ≤ 111.5 in.")


def test_a_tie_is_true_as_printed():
    trace = Trace("T", {})
    steps = given(trace, a=(100.0, "in"), c=(100 / 3, "in"))
    assert text(compare(trace, "a <= 3 * c", steps)).endswith("100 in. = 3 (33.3 in.) → 100 in. ≤ 100 in.")


def test_a_result_is_printed_with_the_digits_that_its_users_need():
    trace = Trace("T", {})
    steps = given(trace, a=2.0, b=3.0)
    steps["c"] = apply(trace, "c = a / b", steps)
    last = apply(trace, "d = c - 0.6", steps)
    printer = Printer("US", trace.steps)
    assert printer.line(last).operands["c"].text == printer.line(steps["c"]).result.text == "0.6667"


def test_only_the_line_that_needs_a_fifth_figure_has_it_and_its_like_operands_match():
    trace = Trace("T", {})
    steps = given(trace, p=30.0744, q=37.3412)
    steps["a"], steps["b"] = apply(trace, "a = p / 3", steps), apply(trace, "b = q / 3", steps)
    magnified, plain = apply(trace, "c = a / (1 - a / b)", steps), apply(trace, "d = a / b", steps)
    printer = Printer("US", trace.steps)
    assert printer.line(steps["a"]).result.text == "10.02"
    assert [one.text for one in printer.line(plain).operands.values()] == ["10.02", "12.45"]
    # 10.02 / (1 - 10.02 / 12.45) is 51.3, and the result is 51.5.
    assert [one.text for one in printer.line(magnified).operands.values()] == ["10.025", "12.447"]


@pytest.mark.parametrize(
    ("equation", "expected"),
    [
        ("C_b = 1 + a / 10000", "= 1.00"),
        ("IR = 1 + a / 10000", "= 1.0003"),
        ("N_req = ceil(a / 2)", "= 2"),
        ("y = -a", "y = -a = -3.00"),
        ("y = a - 1.825", "= 1.18"),
    ],
)
def test_a_result_has_no_figure_that_says_nothing(equation, expected):
    assert text(worked(equation, a=3.0)).endswith(expected)


def test_metric_forces_are_compared_in_kilonewtons():
    line = Printer("SI").line(worked("y = P / Q", P=(10.0, "kip"), Q=(400.0, "kip")))
    assert [one.text for one in line.operands.values()] == ["44.5 kN", "1780 kN"]


def test_a_renamed_value_is_not_repeated():
    assert text(worked("F_n = F_y", "ksi", F_y=(50.0, "ksi"))) == "F_n = F_y = 50.0 ksi"


def test_brackets():
    step = worked("y = a**2 - (a - b) - a * -b / (2 * b)", kind="input", a=-3, b=2)
    assert stage_texts(Printer().line(step))[:2] == [
        "a^2 - (a - b) - a (-b)/(2 b)",
        "(-3)^2 - (-3 - 2) - (-3)(-2)/(2 (2))",
    ]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("Omega_b", "Ω_b"), ("lambda_", "λ"), ("M_n_1", "M_n,1"), ("theta_prime2", "θ″"),
        ("f_c_prime", "f′_c"), ("sum_Q_n", "ΣQ_n"),
        ("r_bar_o", "r\u0304_o"), ("P_ny_star", "P*_ny"), ("phi_P_n", "φP_n"), ("phi_T", "φ_T"), ("_", "_"),
    ],
)  # fmt: skip
def test_symbols(name, expected):
    assert symbol_text(name) == expected


def test_no_large_library_is_loaded():
    code = "import sys, calcdocs.report.printing; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert not {"fontTools", "weasyprint", "matplotlib", "numpy"} & set(loaded.split())
