"""A member that is curved in plan by k = 1/R, and symmetric about its horizontal axis.

It sways by u, twists by phi and deflects by v, with the signs of `analysis.beam`. Its warping twist is
psi = phi - k v, and its change of curvature in plan is c = u'' + k^2 u. With moment M, torque T and downward
load q at height a,

    x'K x   = integral of EI_y c^2 + EI_x (v'' + k phi)^2 + GJ psi'^2 + EC_w psi''^2
    x'K_g x = integral of -2 (M phi + T v') c + q a (phi^2 + v'^2)

M phi + T v' is the part of the moment vector that lies along the section's own y-axis once it has turned.
Nothing holds the member along its arc, so it gets no help from arch action.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from calcdocs.analysis.beam import LineTorque, PointMoment, PointTorque
from calcdocs.analysis.buckling import pencil
from calcdocs.analysis.buckling.mesh import Mesh, integral, place_nodes
from calcdocs.analysis.buckling.straight import Actions, Bar, Buckled, Model, Shape
from calcdocs.analysis.common import Array, nearest
from calcdocs.analysis.loads import LineLoad, PointLoad
from calcdocs.analysis.quadrature import gauss_points

_SWAY, _TWIST, _DEFLECTION = range(3)


@dataclass(frozen=True)
class Curve:
    """What a bar needs in order to be curved. Each of its braces holds sway or twist at one point."""

    curvature: float
    EI_x: float
    bearings: tuple[float, ...]  # where deflection is held
    fixed: tuple[float, ...] = ()  # where its slope is held


@dataclass(frozen=True, eq=False)
class CurvedBuckled(Buckled):
    bending: Array  # the vertical loads and applied moments, which twist a curved member by themselves

    def twisted(self, torques: Sequence[PointTorque | LineTorque], level: float = 1.0) -> Shape:
        forces = self.bending + sum(np.matmul(*self.model.spread(torque)) for torque in torques)
        return Shape(self.model, pencil.second_order(level * self.geometric, forces))


class CurvedModel(Model):
    def __init__(self, bar: Bar, curve: Curve) -> None:
        self.bar, self.curve, self._twists = bar, curve, {}
        self._deflections: dict[tuple[tuple[float, ...], int], Array] = {}
        restraints, decay = [brace.start for brace in bar.braces], math.sqrt(bar.EC_w / bar.GJ)
        nodes = place_nodes((0.0, *bar.supports, bar.length), restraints, bar.marks, decay)
        mesh = self.mesh = Mesh(nodes, fields=3)
        phi, psi_1, psi_2 = (self.strain(_TWIST, order, mesh.points) for order in range(3))
        c, v_1 = self.strain(_SWAY, 2, mesh.points), mesh.operator(_DEFLECTION, 1, mesh.points)
        stiffness = self._bending_stiffness()
        for rigidity, strain in ((bar.EI_y, c), (bar.GJ, psi_1), (bar.EC_w, psi_2)):
            stiffness += integral(rigidity * mesh.weights, strain)
        self.basis = pencil.unit_basis(stiffness, self._constraints(), mesh.per_node)
        self.u_2, self.phi, self.phi_1, self.v_1 = (each @ self.basis for each in (c, phi, psi_1, v_1))

    def strain(self, field: int, order: int, points: Array) -> Array:
        """As `Mesh.operator`, but with c for u'', and psi for phi in its derivatives."""
        operator, k = self.mesh.operator, self.curve.curvature
        if field == _SWAY and order == 2:
            return operator(_SWAY, 2, points) + k**2 * operator(_SWAY, 0, points)
        if field == _TWIST and order:
            return operator(_TWIST, order, points) - k * operator(_DEFLECTION, order, points)
        return operator(field, order, points)

    def _bending_stiffness(self) -> Array:
        """With two Gauss points. More would lock an element, since its v'' cannot follow a cubic phi."""
        mesh = self.mesh
        points, weights = gauss_points(mesh.nodes, 2)
        sag = mesh.operator(_DEFLECTION, 2, points) + self.curve.curvature * mesh.operator(_TWIST, 0, points)
        return integral(self.curve.EI_x * weights, sag)

    def _constraints(self) -> pencil.Constraints:
        bar, curve = self.bar, self.curve
        u, u_1, phi, phi_1, v, v_1 = np.eye(6)
        zero_at = (
            *(([brace.start], phi if brace.height is None else u) for brace in bar.braces),
            (bar.clamped, u_1),
            (bar.unwarped if bar.EC_w else (), phi_1 - curve.curvature * v_1),
            (curve.bearings, v),
            (curve.fixed, v_1),
        )
        held: dict[int, list[list[float]]] = defaultdict(list)
        for places, row in zero_at:
            for at in places:
                held[nearest(self.mesh.nodes, at)].append(row.tolist())
        return held

    def buckle_with(self, actions: Actions, T: Array, couples: Sequence[PointMoment] = ()) -> CurvedBuckled:
        """`T` is the torque at the stations of `actions`, whose compression is not counted."""
        mesh = self.mesh
        moments, torques = (np.interp(mesh.points, actions.s, each) for each in (actions.M, T))
        turned = moments[:, None] * self.phi + torques[:, None] * self.v_1
        geometric, bending = integral(-2 * mesh.weights, turned, self.u_2), np.zeros(mesh.size)
        for load, height in actions.loads:
            forces, twist = self.spread(load)
            bending += forces @ self._deflection_under(load, 0)
            if height:
                slope = self._deflection_under(load, 1) @ self.basis
                geometric += integral(height * forces, twist) + integral(height * forces, slope)
        for couple in couples:
            bending += couple.value * self._deflection_under(couple, 1)[0]
        return CurvedBuckled(self, moments, geometric, pencil.lowest_factor(geometric), bending @ self.basis)

    def _deflection_under(self, load: PointLoad | LineLoad, order: int) -> Array:
        """The operator for that derivative at the load's points, which every combination shares."""
        if (key := (load.positions, order)) not in self._deflections:
            self._deflections[key] = self.mesh.operator(_DEFLECTION, order, self._points_of(load)[0])
        return self._deflections[key]


@lru_cache(maxsize=4)  # a member's trials mostly share their bars
def discretized_curve(bar: Bar, curve: Curve) -> CurvedModel:
    return CurvedModel(bar, curve)
