"""What review does to a member's own sheets."""

from dataclasses import dataclass

from calcdocs.report.annotations import Annotations


@dataclass(frozen=True)
class Marks:
    """`tag` is empty unless the member has changed."""

    tag: str = ""
    changed_steps: tuple[str, ...] = ()
    commented_steps: tuple[str, ...] = ()  # printed at any level of detail, so that the log can cite them
    is_example: bool = False  # it is worked in full for the members that share its working


NO_MARKS = Marks()


def revision_tag(annotations: Annotations, member_id: str) -> str:
    """Empty unless the member has changed."""
    own = annotations.of(member_id)
    if not (own.changed or own.changed_steps):
        return ""
    return f"Rev. {annotations.revision}" if annotations.revision else "Changed"
