"""The words for choosing a pair, and for a promise that fails."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise
from typing import Any

from artemis.algorithm.events import CliquesFound, Event, PairChosen, PromiseFailed, ReachSetsFound
from artemis.algorithm.replay import Replay
from artemis.teaching.narration.grounds import Grounds
from artemis.teaching.prose import Namer
from artemis.teaching.pseudocode import COLOR, FIND_EVEN_PAIR, FIND_OUTER_PATH
from artemis.teaching.story import Frame, Stride


def narrate_even_pair(event: Event, state: Replay, name: Namer, grounds: Grounds) -> Frame | None:
    heading = "Choosing the pair"
    match event:
        case CliquesFound(A, B):
            x, v, *_, w, y = state.path
            return Frame(
                f"In C(T), A = {name.set(A)} sees {name(v)} and misses {name(y)}; "
                f"B = {name.set(B)} sees {name(w)} and misses {name(x)}.",
                "In an Artemis graph A and B are cliques with no edge between them, and some vertex of A "
                "forms a special even pair with some vertex of B.",
                heading,
                "2.4",
                (FIND_EVEN_PAIR, "cliques"),
            )
        case ReachSetsFound(K, L):
            return Frame(
                f"A search from B first meets the neighbors of A at K = {name.set(K)}; "
                f"one from A meets those of B at L = {name.set(L)}.",
                f"Both searches avoid T{' and keep to the scope' if state.depth else ''}. In an Artemis graph, a vertex "
                "of A that misses one of K starts an odd chordless path to B with an edge inside A, so it is passed "
                "over; likewise for B and L.",
                heading,
                "5.1",
                (FIND_EVEN_PAIR, "reach"),
            )
        case PairChosen(a, b, ruled_out) if state.path:
            G = state.graph
            missed = [
                (v, min(w for w in (state.K if v in state.A else state.L) if w not in G[v]))
                for v in sorted(ruled_out)
            ]
            text = f"{name(a)} sees all of K and {name(b)} sees all of L, so they are the pair."
            if missed:
                v, w = missed[0]
                text = (
                    f"{name(v)} misses {name(w)} in {'K' if v in state.A else 'L'} and is ruled out. {text}"
                )
            why = "In an Artemis graph, any such a and b are a special even pair."
            lines: dict[str, Any] = {"missing": missed}
            if grounds.odd_path:
                why += f" Here they are not even: the chordless path {name.path(grounds.odd_path)} is odd."
                lines["witness"] = list(pairwise(grounds.odd_path))
            elif grounds.even:
                why += " Every chordless path between these two has even length."
            else:
                why += " This graph is not known to be Artemis, so the final check will have to decide."
            return Frame(
                text,
                why,
                heading,
                "2.4",
                (FIND_EVEN_PAIR, "pair"),
                Stride.PHASE,
                roles={"out": ruled_out},
                lines=lines,
            )
        case PairChosen(a, b):
            return Frame(
                f"{name(a)} and {name(b)} lie in different cliques, and are an even pair.",
                "No path joins them inside the scope, and no T on the way down had an outer path. So in the "
                "whole graph every chordless path between them has length 2.",
                heading,
                "2.3",
                (COLOR, "cliques"),
                Stride.PHASE,
            )
        case PromiseFailed():
            return _failure(event, state, name)
    return None


def _failure(event: PromiseFailed, state: Replay, name: Namer) -> Frame:
    witness = event.witness
    stop = "So the original graph is not Artemis. Contracting stops here, and the rest is colored greedily."
    frame = Frame(
        "",
        "",
        "A promise fails",
        event.lemma,
        None,
        Stride.CONTRACTION,
        lines={"witness": list(pairwise(witness))},
    )
    match event.promise:
        case "even_outer_path":
            return replace(
                frame,
                text=f"The outer path {name.path(witness)} has odd length.",
                why=f"In an Artemis graph every outer path is even. {stop}",
                code=(FIND_OUTER_PATH, "path"),
                lines={"witness": list(pairwise(witness)), "path": []},
            )
        case "separate_cliques":
            return replace(
                frame,
                text=f"{name(witness[0])} in A sees {name(witness[1])} in B.",
                why=f"In an Artemis graph no edge joins A and B. {stop}",
                code=(FIND_EVEN_PAIR, "cliques"),
            )
        case "maximal_vertex":
            side, reach = "AK" if witness[0] in state.A else "BL"
            return replace(
                frame,
                text=f"No vertex of {side} = {name.set(witness)} sees all of {reach}.",
                why=f"In an Artemis graph one always does. {stop}",
                code=(FIND_EVEN_PAIR, "pair"),
                roles={"out": frozenset(witness)},
                lines={},
            )
    return replace(
        frame,
        text=f"{name.path(witness)} is a chordless path of length 3, so its ends were not an even pair.",
        why="Neither end sees the whole clique, which loses a vertex. So the original graph is not Artemis. "
        "The coloring is still proper.",
        code=(COLOR, "undo"),
    )
