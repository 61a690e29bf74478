"""Drops a solver's last digits, so that mirror images tie and the first of them governs on any machine."""

KEPT_FIGURES = 12  # of a value that is recorded
COMPARED_FIGURES = 9  # of values that are only ranked


def to_figures(value: float, figures: int = KEPT_FIGURES) -> float:
    return float(f"{value:.{figures}g}")


def for_ranking(value: float) -> float:
    return to_figures(value, COMPARED_FIGURES)
