"""Takes another member's reactions as loads."""

import math
from collections.abc import Iterator

from calcdocs.inputs.demand import Load
from calcdocs.inputs.links import Source
from calcdocs.inputs.load_cases import HALVES, UPLIFT
from calcdocs.inputs.load_values import ELSEWHERE
from calcdocs.inputs.member import SteelMember
from calcdocs.inputs.problems import KeyPath, KeyProblemError
from calcdocs.members.shared.amounts import ABOUT_Y, FORMS, Amount, Reducible, total
from calcdocs.members.shared.sources import LOAD_PATH
from calcdocs.standards import load_path
from calcdocs.trace import Step, Trace
from calcdocs.trace.links import ACTIONS, TRIBUTARY, Reaction

_ALIKE = 1e-6
_USUAL_TRANSFER = {"moment": "torque", "torque": "moment", "axial": "point"}


def chosen_support(source: Source, letter: str, path: KeyPath) -> str:
    """The support that a key names, or else the first of those that are alike. Raises KeyProblemError."""
    letters = [support.letter for support in source.supports]
    if letter and letters and letter not in letters:
        raise KeyProblemError(path, f"{source.id} has no support {letter}. Type one of {', '.join(letters)}")
    bearing = source.bearings
    if letter or source.tried_at or not bearing:
        return letter or source.tried_at
    if not all(_are_alike(source.at(bearing[0]), source.at(other)) for other in bearing[1:]):
        key = "support" if path[-1] == "reaction" else path[-1]
        remedy = f'Say which of {", ".join(bearing)} rests here, as in {key} = "{bearing[0]}"'
        raise KeyProblemError(path, f"the reactions of {source.id} differ between its supports. {remedy}")
    return bearing[0]


def _are_alike(one: list[Reaction], other: list[Reaction]) -> bool:
    """The moments at the ends of a symmetric member are mirror images, and so are the halves of an arch."""

    def sizes(reactions: list[Reaction], near: str, far: str) -> dict[tuple[str, str, str], float]:
        return {
            (r.action, r.case.replace(near, "near").replace(far, "far"), r.area): (
                abs(r.step.value) if r.action.endswith("moment") else r.step.value
            )
            for r in reactions
        }

    first, second = sizes(one, *HALVES), sizes(other, *HALVES[::-1])
    return first.keys() == second.keys() and all(
        math.isclose(first[k], second[k], rel_tol=_ALIKE) for k in first
    )


def rely_on(trace: Trace, source: Source) -> None:
    """Makes the member incomplete if the source's reactions are missing, or may be too small."""
    if source.fault:
        reason = (
            f"{source.id} has no valid reactions, because {source.fault}. Mend it, or type its reactions."
        )
        with trace.scope("Load path"):
            trace.incomplete(LOAD_PATH, f"Reactions of {source.id}", reason, "Input")


def goes_elsewhere(member: SteelMember, load: Load, source: Source, action: str) -> bool:
    """Whether something other than this member carries that action of the reaction."""
    if stated := load.transfer.get(action):
        return stated == ELSEWHERE
    # A collector's axial load is typed as passing through its ends, on its way to a frame.
    is_usual = action == "axial" and source.model.kind == "collector"
    return is_usual or (source.model.kind == "column" and action in member.not_carried(load))


def case_suffix(reaction: Reaction, among: list[Reaction]) -> str:
    """`L`; or for reducible load `Lo`, and `Lo2` for that of the second of several areas."""
    if not reaction.area:
        return reaction.case
    areas = list(dict.fromkeys(each.area for each in among if each.area and each.case == reaction.case))
    return f"{reaction.case}o{areas.index(reaction.area) + 1 if len(areas) > 1 else ''}"


class LinkedLoad:
    """One `[[loads]]` entry with the key `reaction`."""

    def __init__(self, trace: Trace, member: SteelMember, load: Load, number: int) -> None:
        assert load.reaction
        self.trace, self.member, self.load, self.number = trace, member, load, number
        self.source = member.links[load.reaction]
        path = ("loads", number - 1, "support" if load.support else "reaction")
        self.support = chosen_support(self.source, load.support, path)
        self.reactions = self.source.at(self.support)

    def amounts(self) -> Iterator[Amount]:
        rely_on(self.trace, self.source)
        for action in ACTIONS:
            reactions = [reaction for reaction in self.reactions if reaction.action == action]
            if reactions and (taken_as := self._taken_as(action, reactions)):
                for part, share in self._parts(action, taken_as):
                    yield from (self._amount(reaction, part, share) for reaction in reactions)
        if any(reaction.case.endswith(UPLIFT) for reaction in self.reactions):
            self.trace.assume(
                f"A pattern of load on {self.source.id} reverses its reaction at {self.support}. That is "
                f'taken as a case whose name ends in "{UPLIFT}", in place of the load that is patterned.'
            )
        if any(reaction.case.endswith(HALVES) for reaction in self.reactions):
            self.trace.assume(
                f"Load on one half of {self.source.id} bends its fixed end. That is taken as a case whose "
                'name ends in "left" or "right", in place of its load on the whole span.'
            )

    def _taken_as(self, action: str, reactions: list[Reaction]) -> str:
        """The action that it has on this member, perhaps after a minus; or nothing."""
        source, stated = self.source, self.load.transfer.get(action)
        bearing = "compression" if self.member.is_column else "point"
        if action == "force" and not stated:
            return bearing + ABOUT_Y * (self.load.axis == "y" and bearing == "point")
        what = f"the {'vertical ' * (action == 'force')}{ACTIONS[action][2]} of {source.id} at {self.support}"
        if goes_elsewhere(self.member, self.load, source, action):
            self.trace.exclude(f"{what}, which something other than this member must carry")
        elif not stated:
            usual = _USUAL_TRANSFER.get(action, ELSEWHERE)
            usual = (
                {"point": bearing, "torque": "moment"}.get(usual, usual) if self.member.is_column else usual
            )
            usual = "moment_y" if action == "lateral_moment" and self.member.is_column else usual
            if source.tried_at:  # only a doubt gives this action, so the engineer had no cause to place it
                return "" if usual == ELSEWHERE else usual
            options = " or ".join(f'{{ {action} = "{each}" }}' for each in dict.fromkeys((usual, ELSEWHERE)))
            cases = ", ".join(dict.fromkeys(reaction.case for reaction in reactions))
            reason = (
                f"Nothing carries {what} (case {cases}). In load {self.number}, type transfer = {options}."
            )
            with self.trace.scope("Load path"):
                self.trace.incomplete(
                    LOAD_PATH, f"{ACTIONS[action][2].capitalize()} of {source.id}", reason, "Input"
                )
        return "" if stated in (None, ELSEWHERE) else stated

    def _parts(self, action: str, taken_as: str) -> list[tuple[str, list[Step]]]:
        """The whole of an action; or, if it is skewed, its part about each axis with the factor for it."""
        if not (self.load.skew and action in self.load.skewed_actions):
            return [(taken_as, [])]
        trace, number = self.trace, self.number
        skew = trace.input(f"theta_{number}", self.load.skew, f"Load {number}: skew in plan")
        about_x, about_y = (
            trace.apply(
                share,
                theta_s=skew,
                symbol=f"{share.symbol}{number}",
                title=f"Load {number}: {share.title.lower()}",
            )
            for share in (load_path.ABOUT_X, load_path.ABOUT_Y)
        )
        return [(taken_as, [about_x]), (taken_as + ABOUT_Y, [about_y])]

    def _amount(self, reaction: Reaction, taken_as: str, share: list[Step]) -> Amount:
        action, sign = taken_as.removeprefix("-"), -1 if taken_as.startswith("-") else 1
        suffix = case_suffix(reaction, self.reactions)
        letter, _, name = ACTIONS[reaction.action]
        of_case = f"case {reaction.case}" + f", {reaction.area}, unreduced" * bool(reaction.area)
        if not reaction.area and any(other.area and other.case == reaction.case for other in self.reactions):
            of_case += ", not reducible"
        title = f"Load {self.number}: {name} of {self.source.id} at {self.support}, {of_case}"
        # The letter of a second action tells its symbols from those of the force.
        axis = "y" * (bool(share) and action.endswith(ABOUT_Y))
        tag = f"{self.number}{'' if reaction.action == 'force' else letter}{axis}_{suffix}"
        taken = self.trace.link(f"{letter}_{self.number}_{suffix}", reaction.step, title)
        title = f"Load {self.number}: {self.load.label or FORMS[action][1]}, {of_case}"
        size = total(
            self.trace, f"{FORMS[action][0]}_{tag}", title, [(sign, [*self._count(), *share, taken])]
        )
        reducible = None
        if reaction.area:
            is_column = isinstance(self.source.model, SteelMember) and self.source.model.is_column
            area = self._tributary(reaction, suffix) if reaction.action == "force" else None
            reducible = Reducible(
                reaction.area, (size, size), (area, area) if area else None, reaction.floors, is_column
            )
        label = self.load.label or self.source.id
        return Amount(reaction.case, action, (size, size), label, reducible, alongside=reaction.alongside)

    def _tributary(self, force: Reaction, suffix: str) -> Step | None:
        for reaction in self.reactions:
            if (reaction.action, reaction.case, reaction.area) == (TRIBUTARY, force.case, force.area):
                title = f"Load {self.number}: area of {force.area} on {self.source.id} at {self.support}"
                area = self.trace.link(f"A_{self.number}_{suffix}", reaction.step, title)
                title = f"Load {self.number}: area of {force.area}"
                return total(self.trace, f"A_T{self.number}_{suffix}", title, [(1, [*self._count(), area])])
        return None

    def _count(self) -> list[Step]:
        title = f"Load {self.number}: members like {self.source.id} at each place"
        return [self.trace.input(f"n_{self.number}", self.load.count, title)] if self.load.count > 1 else []
