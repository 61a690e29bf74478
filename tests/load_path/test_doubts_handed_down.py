"""A member may survive a doubt about itself, and one that carries it not."""

import pytest
from load_path.frames import beam, check, column, member, reasons, write

from calcdocs.inputs.project import load_project
from calcdocs.members.shared import doubted_reactions

# The slab weighs 145 pcf × 0.5 ft × 10 ft × 15 ft = 10.9 kips at each end, and the live load is 7.5 kips.
SLAB = 'self_weight = false\nslab = { thickness = "6 in", fc = "4 ksi", spacing = "10 ft", shored = true, '
SLAB += 'anchors = "400 kip" }'
LIVE = 'case = "L", uniform = "0.5 klf"'
AT_MIDSPAN = 'reaction = "B-1", at = "L/2"'


def unmet(result):
    return {each.id for each in result.checks if each.status != "pass"}


def girder(*loads, section="W12x19"):
    """A W12x19 carries 0.9 × 50 × 24.7/12 = 92.6 kip-ft, which is 18.5 kips at midspan."""
    return beam(*loads, section=section, length="20 ft", keys="self_weight = false")


@pytest.fixture
def reruns(monkeypatch):
    made, original = [], doubted_reactions.run_kind
    monkeypatch.setattr(doubted_reactions, "run_kind", lambda *given: made.append(original(*given)))
    return made


def test_the_slab_that_was_left_out_reaches_the_girder_and_the_post_below(tmp_path):
    """The girder gets 12.0 kips as typed, and 25.1 with the slab. The post carries 9.55 kips (Eq. E3-3)."""
    post = 'kind = "column"\nsection = { shape = "round-bar", D = "2 in" }\nlength = "11.2 ft"\n'
    members = {
        "B-1": beam(LIVE, keys=SLAB),
        "G-1": girder(AT_MIDSPAN),
        "G-2": girder(AT_MIDSPAN, section="W16x31"),
        "C-1": member(post, 'reaction = "G-2", eccentricity = "0 in"'),
    }
    project = check(tmp_path, members)
    assert [unmet(project[name]) for name in members] == [set(), {"construction-load"}] * 2
    assert "the ratio is 0.648. If on B-1 the beam carries the weight of the slab, it is 1.352" in reasons(
        project["G-1"]
    )
    assert "See the file of B-1." in reasons(project["C-1"])


def short_and_long(at):
    """Typed for 15 ft, and inherited for 30 ft."""
    load = f'case = "L", point = "20 kip", at = "{at} ft"'
    return {"B-0": beam(load, length="15 ft"), "B-1": 'like = "B-0"\nlength = "30 ft"'}


def test_a_doubt_that_relieves_one_beam_does_not_hide_that_on_another(tmp_path):
    """B-1 gives 10.7 kips to B, or 21.3 scaled, and 21.3 or 10.7 to A. A W16x31 takes 40.5 at midspan."""
    ends = ('reaction = "B-2", support = "A", at = "L/2"', f'{AT_MIDSPAN}, support = "B"')
    members = short_and_long(10) | {"B-2": 'like = "B-1"', "G-1": girder(*ends, section="W16x31")}
    assert unmet(check(tmp_path, members)["G-1"]) == {"inherited-lengths"}


def test_the_worse_end_is_tried_where_none_is_named(tmp_path):
    """At 15 ft the load is at midspan, and gives 16 kips. Scaled, it gives B all 32."""
    assert unmet(check(tmp_path, short_and_long(15) | {"G-1": girder(AT_MIDSPAN)})["G-1"]) == {
        "inherited-lengths"
    }


def test_a_moment_that_only_a_doubt_gives_is_carried_in_the_usual_way(tmp_path):
    floor = 'case = "L", pressure = "100 psf", tributary = "400 ft2"'
    fixed = 'ends = ["fixed", "pinned"]'
    members = {"C-2": column(floor, keys=fixed), "C-1": column('reaction = "C-2"', keys=fixed)}
    lower = check(tmp_path, members)["C-1"]
    assert lower.status == "pass" and any("Even if on C-2" in each for each in lower.assumptions)


def test_overlapping_areas_are_each_members_own_doubt_and_cost_nothing_above(tmp_path, reruns):
    """The girder's 1.6 × 30 kips are reduced by 0.862 for 300 ft², or not at all for 150 ft²."""
    areas = "".join(f'[areas.{name}]\nL = "100 psf"\nreducible = true\n' for name in "ab")
    loads = [f'area = "{name}", width = "10 ft"' for name in "ab"]
    members = {
        "B-1": beam(*loads, keys="K_LL = 2\nself_weight = false", section="W24x55"),
        "G-1": beam(AT_MIDSPAN, keys="K_LL = 2\nself_weight = false", section="W16x36", length="21 ft"),
    }
    assert unmet(check(tmp_path, members, areas)["G-1"]) == {"areas-overlap"}
    assert not reruns


def test_each_level_adds_the_same_work(tmp_path, reruns):
    members = {f"B-{n}": beam(LIVE, keys=SLAB) for n in range(6)}
    for n in range(6):
        above = [f'reaction = "C-{n - 1}"'] * bool(n)
        members[f"C-{n}"] = column(f'reaction = "B-{n}", eccentricity = "0 in"', *above)
    (sentence,) = (each for each in check(tmp_path, members)["C-5"].assumptions if "Even if" in each)
    assert len(reruns) == len(members) - 1 and sentence.count("on B-") == 4


def test_typing_an_inherited_key_makes_the_members_below_again(tmp_path):
    members = short_and_long(15) | {"G-1": girder(AT_MIDSPAN)}
    typed = members | {"B-1": members["B-1"] + '\nloads = [{ case = "L", point = "20 kip", at = "15 ft" }]'}
    before, after = (
        load_project(write(tmp_path / str(n), each)).members for n, each in enumerate((members, typed))
    )
    assert before[1].digest == after[1].digest and before[2].provenance != after[2].provenance


def test_a_doubt_about_an_action_that_goes_elsewhere_stops_there(tmp_path):
    brace = 'kind = "brace"\nsection = "HSS6x6x1/4"\nlength = "20 ft"\nrise = "12 ft"'
    taken = 'reaction = "BR-1", support = "B", transfer = { force = "elsewhere", thrust = "compression" }'
    members = {
        "BR-1": member(brace, 'case = "W", compression = "10 kip"'),
        "B-1": beam(taken, 'case = "W", tension = "8 kip"'),
        "G-1": girder(f'{AT_MIDSPAN}, transfer = {{ axial = "elsewhere" }}'),
    }
    project = check(tmp_path, members)
    tried = [any("do not cancel" in each for each in project[name].assumptions) for name in ("B-1", "G-1")]
    assert tried == [True, False]
