"""The words for Find_Outer_Path."""

from __future__ import annotations

from artemis.algorithm import events
from artemis.algorithm.replay import Replay
from artemis.teaching.prose import Namer, agreeing, in_scope
from artemis.teaching.pseudocode import FIND_OUTER_PATH
from artemis.teaching.story import Frame, Stride


def narrate_outer_path(event: events.Event, state: Replay, name: Namer) -> Frame | None:
    heading = "Looking for an outer path"
    why = (
        f"T has an outer path exactly when some component of what lies{in_scope(state.depth)} outside T and C(T) "
        "touches two non-adjacent vertices of C(T)."
    )
    match event:
        case events.VerticesMarked(vertices):
            return Frame(
                f"{name.all(vertices)} {agreeing(vertices, 'is', 'are')} marked: no outer path can pass through "
                f"{agreeing(vertices, 'it', 'them')}.",
                "Each vertex marked here has no path to C(T) at all, or has no neighbor in the scope outside T "
                "and C(T) and sees only a clique of C(T).",
                heading,
                "4.1",
                (FIND_OUTER_PATH, "loop"),
                roles={"focus": vertices},
            )
        case events.SearchLayerScanned(r, distance, layer, M, last):
            opening = (
                f"The search from {name(r)} scans {name.all(layer)}, and so reaches distance {distance}."
                if distance
                else f"A search starts at {name(r)}, outside T and C(T)."
            )
            met = f"In C(T) it has met M = {name.set(M)}, a clique." if M else "It has met nothing of C(T)."
            return Frame(
                f"{opening} {met}" + (" It can go no further." if last else ""),
                why,
                heading,
                "4.1",
                (FIND_OUTER_PATH, "search"),
                roles={"focus": layer},
                tags={r: "r"},
            )
        case events.CliqueBroken(x=x, parent=parent, missed=missed):
            return Frame(
                f"From {name(parent)} the search meets {name(x)}, which misses {name.all(missed)}. "
                "M is no longer a clique, so there is an outer path.",
                why,
                heading,
                "4.1",
                (FIND_OUTER_PATH, "broken"),
                tags={x: "x"},
                lines={"sees": [(parent, x)], "missing": [(x, y) for y in missed]},
            )
        case events.OuterPathFound(path):
            return Frame(
                f"{name.path(path)} is an outer path, of length {len(path) - 1}.",
                "It is a shortest way back from x, through scanned vertices, to a vertex of M that x misses. "
                "In an Artemis graph that makes it minimal.",
                heading,
                "4.3",
                (FIND_OUTER_PATH, "path"),
                Stride.PHASE,
            )
        case events.NoOuterPath():
            everything = state.T | state.C == state.scope
            return Frame(
                f"T = {name.set(state.T)} has no outer path: "
                + (
                    "the scope has nothing outside T and C(T)."
                    if everything
                    else "no vertex is left to search from."
                ),
                why,
                heading,
                "4.1",
                (FIND_OUTER_PATH, "none"),
            )
    return None
