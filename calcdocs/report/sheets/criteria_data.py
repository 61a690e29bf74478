"""The design data that IBC Section 1603.1 asks for, as rows of text. What is missing is said to be."""

from collections.abc import Iterator

from calcdocs.inputs.criteria import Criteria, Seismic, Soil, Wind
from calcdocs.inputs.settings import Design
from calcdocs.members.shared.design_criteria import WorkedCriteria
from calcdocs.report.printing import Printer, friendly_unit
from calcdocs.standards.asce7.snow import IMPORTANCE
from calcdocs.trace import Quantity, Step
from calcdocs.trace.figures import Place, Table

NOT_GIVEN = "Not given"
Value = str | float | Quantity | Step | None
Items = Iterator[tuple[str, Value]]


def design_data(design: Design, worked: WorkedCriteria, printer: Printer) -> Table:
    criteria, edition = design.loads.criteria, design.editions["ASCE 7"]
    groups = {
        "General": _general(criteria, edition),
        "1603.1.1 Floor live": _by_area(worked, "L", printer),
        "1603.1.2 Roof live": _by_area(worked, "Lr", printer),
        "1603.1.3 Snow": _snow(criteria, worked, edition, printer),
        "1603.1.4 Wind": _wind(criteria.wind, edition),
        "1603.1.5 Earthquake": _seismic(criteria.seismic),
        "1603.1.6 Soil": _soil(criteria.soil),
        "1603.1.7 Flood": iter([("Flood design data", criteria.flood)]),
        "1603.1.8 Special": iter([("Special loads", criteria.special_loads)]),
        "1603.1.9 Rain": iter([("Rain intensity", criteria.rain_intensity)]),
    }
    rows = tuple(
        ("" if at else group, item, _text(value, printer))
        for group, items in groups.items()
        for at, (item, value) in enumerate(items)
    )
    return Table("Design data", ("IBC section", "Item", "Value"), rows, place=Place.DESCRIPTION)


def _text(value: Value, printer: Printer) -> str:
    if isinstance(value, Quantity):
        return printer.in_unit(value, friendly_unit(value.unit, printer.units)).pretty.replace("-", "−")
    if isinstance(value, Step):
        return printer.value(value).pretty
    if isinstance(value, float):
        return f"{value:.10g}" if value % 1 else f"{value:.1f}"
    return value or NOT_GIVEN


def _general(criteria: Criteria, edition: str) -> Items:
    yield "Building code", criteria.code
    yield "Standard for loads", f"ASCE 7-{edition}"
    yield "Risk category", criteria.risk_category


def _by_area(worked: WorkedCriteria, case: str, printer: Printer) -> Items:
    loaded = {name: [one for one in loads if one.case == case] for name, loads in worked.areas.items()}
    if not any(loaded.values()):
        yield "Uniform load", None
    for name, loads in loaded.items():
        parts = (
            f"{_text(load.pressure, printer)}, {'reducible' if load.reduction else 'not reduced'}"
            for load in loads
        )
        if loads:
            yield name, "; and ".join(parts)


def _snow(criteria: Criteria, worked: WorkedCriteria, edition: str, printer: Printer) -> Items:
    snow = criteria.snow
    yield "Ground snow load, pg" + " (strength level)" * (edition == "22"), snow.pg if snow else None
    if snow is None:
        return
    yield "Exposure factor, Ce", snow.Ce
    yield "Thermal factor, Ct", snow.Ct
    if edition == "16":
        yield "Importance factor, Is", IMPORTANCE.get(criteria.risk_category or "")
    else:
        yield "Winter wind parameter, W2", snow.W2
    if not worked.roofs:
        yield "Flat roof snow load, pf", None
        return
    yield "Slope factor, Cs", 1.0
    for name, roof in worked.roofs.items():
        yield f"Flat roof snow load, pf: {name}", roof.balanced
        yield f"Uniform design snow load: {name}", roof.uniform
    if not worked.drifts:
        yield "Drifts", None
    for name, drift in worked.drifts.items():
        size = drift and f"{_text(drift.peak, printer)} over {_text(drift.width, printer)}"
        yield f"Drift, pd over w: {name}", size or "None is required"


def _wind(wind: Wind | None, edition: str) -> Items:
    if wind is None:
        yield "Wind design data", None
        return
    yield "Basic design wind speed, V", wind.speed
    yield "Allowable stress design wind speed, Vasd", wind.speed_asd
    if wind.tornado_speed or edition == "22":
        yield "Tornado speed, VT", wind.tornado_speed
    yield "Exposure", wind.exposure
    yield "Internal pressure coefficient, GCpi", None if wind.GCpi is None else f"±{wind.GCpi:g}"
    if not wind.cladding:
        yield "Components and cladding", None
    yield from ((f"Components and cladding: {zone}", pressure) for zone, pressure in wind.cladding.items())


def _seismic(seismic: Seismic | None) -> Items:
    if seismic is None:
        yield "Earthquake design data", None
        return
    yield "Importance factor, Ie", seismic.Ie
    yield "Mapped acceleration at short periods, SS (g)", seismic.Ss
    yield "Mapped acceleration at 1 s, S1 (g)", seismic.S1
    yield "Site class", seismic.site_class
    yield "Design acceleration at short periods, SDS (g)", seismic.SDS
    yield "Design acceleration at 1 s, SD1 (g)", seismic.SD1
    yield "Seismic design category", seismic.category
    yield "Seismic force-resisting system", seismic.system
    yield "Response modification coefficient, R", seismic.R
    yield "Overstrength factor, Ω0", seismic.Omega_0
    yield "Redundancy factor, ρ", seismic.rho
    yield "Seismic response coefficient, Cs", seismic.Cs
    yield "Design base shear", seismic.base_shear
    yield "Analysis procedure", seismic.procedure


def _soil(soil: Soil | None) -> Items:
    yield "Design load-bearing value", soil.bearing if soil else None
    if soil and soil.report:
        yield "Geotechnical report", soil.report
