"""A straight member that sways by u and twists by phi, so that a point at height z moves by u + z phi.

Heights are upward from the shear center. With sagging M, compression P and downward load q at height a,

    x'K x   = integral of EI_y u''^2 + GJ phi'^2 + EC_w phi''^2
    x'K_g x = integral of P (u'^2 + 2 z_c u' phi' + r_o^2 phi'^2) - 2 M phi u'' - beta_x M phi'^2 + q a phi^2

The term in beta_x is Wagner's. The cross-section does not distort, and in-plane deflection is left out.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from calcdocs.analysis.beam import LineForce, LineTorque, PointForce, PointTorque
from calcdocs.analysis.buckling import pencil
from calcdocs.analysis.buckling.mesh import Mesh, integral, place_nodes
from calcdocs.analysis.common import Array, nearest, require_positive
from calcdocs.analysis.loads import LineLoad, PointLoad

_SWAY, _TWIST = range(2)


class Brace(NamedTuple):
    """Holds the point at `height` sideways, or with no height holds twist, from `start` to `end`."""

    start: float
    end: float
    height: float | None


def fork(at: float) -> tuple[Brace, Brace]:
    """Holds sway and twist, and leaves rotation in plan and warping free."""
    return Brace(at, at, 0.0), Brace(at, at, None)


@dataclass(frozen=True)
class Bar:
    length: float
    EI_y: float
    GJ: float
    EC_w: float = 0.0
    r_o: float = 0.0  # polar radius of gyration about the shear center
    centroid: float = 0.0  # z_c
    beta_x: float = 0.0  # positive where the top flange is the larger
    braces: tuple[Brace, ...] = ()
    clamped: tuple[float, ...] = ()  # where rotation in plan is held
    unwarped: tuple[float, ...] = ()  # where warping is held
    supports: tuple[float, ...] = ()  # between the ends; they set the size of the elements
    marks: tuple[float, ...] = ()  # of point loads, which want a node

    def __post_init__(self) -> None:
        require_positive(length=self.length, EI_y=self.EI_y, GJ=self.GJ)


class Actions(NamedTuple):
    """The moment M at stations s, and the loads that cause it, each with its height."""

    s: Array
    M: Array
    compression: float = 0.0
    loads: Sequence[tuple[PointForce | LineForce, float]] = ()


class Shape(NamedTuple):
    """A displaced form."""

    model: "Model"
    coordinates: Array

    def sway(self, s: Array, order: int = 0) -> Array:
        return self._along(_SWAY, order, s)

    def twist(self, s: Array, order: int = 0) -> Array:
        return self._along(_TWIST, order, s)

    def _along(self, field: int, order: int, s: Array) -> Array:
        strain = _strain_at(self.model, field, order, np.asarray(s, dtype=float).tobytes())
        return strain @ (self.model.basis @ self.coordinates)


@lru_cache(maxsize=4)  # every combination is read at the same stations
def _strain_at(model: "Model", field: int, order: int, stations: bytes) -> Array:
    return model.strain(field, order, np.frombuffer(stations))


@dataclass(frozen=True, eq=False)
class Buckled:
    model: "Model"
    moments: Array  # at the mesh's points
    geometric: Array
    factor: float  # infinite where no multiple of the actions buckles the member

    @cached_property
    def mode(self) -> Shape:
        return Shape(self.model, pencil.first_mode(self.geometric, self.factor))

    @cached_property
    def work(self) -> Array:
        """What the moment does through the mode, at the mesh's points: large where it drives the buckling."""
        model, x = self.model, self.mode.coordinates
        density = 2 * (model.phi @ x) * (model.u_2 @ x) + model.bar.beta_x * (model.phi_1 @ x) ** 2
        work: Array = -model.mesh.weights * self.moments * density
        return work

    def twisted(self, torques: Sequence[PointTorque | LineTorque], level: float = 1.0) -> Shape:
        """The second-order form under `level` times the actions and torques, over `level`."""
        forces = np.zeros(len(self.geometric))
        for torque in torques:
            sizes, twist = self.model.spread(torque)
            forces += sizes @ twist
        return Shape(self.model, pencil.second_order(level * self.geometric, forces))


class Model:
    """A bar's elements. Its operators act on coordinates in which the stiffness is the identity."""

    def __init__(self, bar: Bar) -> None:
        self.bar = bar
        restraints = [at for brace in bar.braces for at in brace[:2]]
        nodes = place_nodes(
            (0.0, *bar.supports, bar.length), restraints, bar.marks, math.sqrt(bar.EC_w / bar.GJ)
        )
        mesh = self.mesh = Mesh(nodes, fields=2)
        u_1, u_2 = (mesh.operator(_SWAY, order, mesh.points) for order in (1, 2))
        phi, phi_1, phi_2 = (mesh.operator(_TWIST, order, mesh.points) for order in range(3))
        strains = ((bar.EI_y, u_2), (bar.GJ, phi_1), (bar.EC_w, phi_2))
        stiffness = np.sum(
            [integral(rigidity * mesh.weights, strain) for rigidity, strain in strains], axis=0
        )
        self.basis = pencil.unit_basis(stiffness, self._constraints(), mesh.per_node)
        self.u_1, self.u_2, self.phi, self.phi_1 = (each @ self.basis for each in (u_1, u_2, phi, phi_1))
        self._twists: dict[tuple[float, ...], tuple[Array, Array, Array]] = {}

    def strain(self, field: int, order: int, points: Array) -> Array:
        """[point, unknown]: the derivative of a field that strains the member."""
        return self.mesh.operator(field, order, points)

    def _constraints(self) -> pencil.Constraints:
        bar, nodes = self.bar, self.mesh.nodes
        held: dict[int, list[tuple[float, ...]]] = defaultdict(list)
        for start, end, height in bar.braces:
            sway, twist = (0.0, 1.0) if height is None else (1.0, height)
            for node in range(nearest(nodes, start), nearest(nodes, end) + 1):
                held[node] += [(sway, 0, twist, 0), *[(0, sway, 0, twist)] * (end > start)]
        for at in bar.clamped:
            held[nearest(nodes, at)].append((0, 1, 0, 0))
        for at in bar.unwarped if bar.EC_w else ():
            held[nearest(nodes, at)].append((0, 0, 0, 1))
        return held

    def spread(self, load: PointLoad | LineLoad) -> tuple[Array, Array]:
        """A load as forces at points, and the operator for the twist at those points."""
        if load.positions not in self._twists:
            points, weights = self._points_of(load)
            self._twists[load.positions] = points, weights, self.mesh.operator(_TWIST, 0, points) @ self.basis
        points, weights, twist = self._twists[load.positions]
        if isinstance(load, PointLoad):
            return load.value * weights, twist
        return np.interp(points, load.positions, (load.start_value, load.end_value)) * weights, twist

    def _points_of(self, load: PointLoad | LineLoad) -> tuple[Array, Array]:
        """With their weights."""
        if isinstance(load, LineLoad):
            return self.mesh.quadrature(load.start, load.end)
        return np.array([load.at]), np.ones(1)

    @cached_property
    def _per_compression(self) -> Array:
        bar, weights = self.bar, self.mesh.weights
        return (
            integral(weights, self.u_1)
            + integral(2 * bar.centroid * weights, self.u_1, self.phi_1)
            + integral(bar.r_o**2 * weights, self.phi_1)
        )

    def buckle(self, actions: Actions) -> Buckled:
        weights, moments = self.mesh.weights, np.interp(self.mesh.points, actions.s, actions.M)
        geometric = integral(-2 * weights * moments, self.phi, self.u_2)
        if self.bar.beta_x:
            geometric -= integral(self.bar.beta_x * weights * moments, self.phi_1)
        if actions.compression:
            geometric += actions.compression * self._per_compression
        for load, height in actions.loads:
            if height:
                forces, twist = self.spread(load)
                geometric += integral(height * forces, twist)
        return Buckled(self, moments, geometric, pencil.lowest_factor(geometric))


@lru_cache(maxsize=8)  # a member's trials mostly share their bars
def discretized(bar: Bar) -> Model:
    return Model(bar)
