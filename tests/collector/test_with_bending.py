"""The eigenvalue of a loaded collector leaves out the axial force, which the interaction must make up for."""

import numpy as np
import pytest
from collector.independent import CASE_A, CASE_B, E, G, properties
from scipy.linalg import eigh
from support import check_text

from calcdocs.sections.shapes import find_shape


def buckling_factor(s, L, P, w, deck):
    """By a sine series for twist about the top flange, with the deck and the web as springs in series."""
    x, weights = np.polynomial.legendre.leggauss(60)
    x, weights, k = (x + 1) * L / 2, weights * L / 2, np.arange(1, 16)[:, None] * np.pi / L
    phi, slope, curvature = np.sin(k * x), k * np.cos(k * x), -(k**2) * np.sin(k * x)
    a, spring = s.h_o / 2, 1 / (1 / deck + 12 * s.h_o / (3.3 * E * s.t_w**3))

    def integral(factor, one, other):
        return (one * factor * weights) @ other.T

    stiffness = integral(E * (s.I_y * a**2 + s.C_w), curvature, curvature)
    stiffness += integral(G * s.J, slope, slope) + integral(spring, phi, phi)
    bending = integral(a * w * x * (L - x) / 2, phi, curvature)
    geometric = integral(P * (a**2 + (s.I_x + s.I_y) / s.A_g), slope, slope)
    geometric += bending + bending.T + integral(w * s.d / 2, phi, phi)
    return 1 / eigh(geometric, stiffness, eigvals_only=True)[-1]


def checked(folder, section, L, P, w, case):
    deck, strength, couple = case
    return check_text(
        folder,
        f"""
        kind = "collector"
        section = "{section}"
        length = "{L} in"
        loads = [
            {{ case = "combined", compression = "{P} kip" }},
            {{ case = "combined", uniform = "{w} kip/in" }},
        ]
        [deck]
        stiffness = "{deck} kip-in/rad/in"
        strength = "{strength} kip-in/in"
        connection_strength = "{12 * couple} kip"
        connection_spacing = "12 in"
        """,
    )


@pytest.mark.parametrize(
    ("section", "L", "P", "w", "case"),
    [
        ("W18x35", 288, 130, -0.03, CASE_A),
        ("W18x35", 288, 40, -0.06, CASE_B),
        ("W24x55", 240, 130, -0.3, CASE_B),
        ("W12x14", 240, 30, 0.03, CASE_B),
    ],
)
def test_a_collector_reaches_a_ratio_of_one_before_it_buckles(tmp_path, section, L, P, w, case):
    ratio = checked(tmp_path, section, L, P, w, case).ratio
    assert 0.6 < ratio < 1.4
    assert ratio * buckling_factor(properties(find_shape(section)), L, P, w, case[0]) > 1 / 0.9
