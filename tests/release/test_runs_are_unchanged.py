"""Links count steps by events and record answers to choice points, so neither may ever change."""

import json
from pathlib import Path

import pytest

import artemis
from tests.needs import sweep
from tests.release.digests import digests, graphs

PINNED = json.loads((Path(__file__).parents[1] / "fixtures/v1/digests.json").read_text())


@pytest.mark.parametrize("fifth", sweep(*range(5)))
def test_graphs_events_and_colorings_are_those_of_release_6c67ba9(fifth):
    found = {name: " ".join(digests(G, PINNED[name][0])) for name, G in list(graphs())[fifth::5]}
    assert found == {name: pinned for name, (_, pinned) in list(PINNED.items())[fifth::5]}


def test_the_pinned_runs_hold_every_kind_of_event_and_failure():
    seen = {getattr(event, "promise", event.kind) for _, G in graphs() for event in artemis.steps(G)}
    kinds = {getattr(kind, "kind", None) for kind in vars(artemis.events).values()} - {None, "promise_failed"}
    assert seen == kinds | {"even_outer_path", "separate_cliques", "maximal_vertex", "even_pair"}
