import linecache
import re

from artemis.algorithm.listener import events_with_lines
from artemis.teaching.gallery import GALLERY

REPORTS = {
    "started": "Begun",
    "non_simplicial_found": "NonSimplicial",
    "vertices_set_aside": "SetAside",
    "interesting_set_grown": "Grown",
    "interesting_set_found": "Maximal",
    "vertices_marked": "Marked",
    "search_layer_scanned": "Scanned",
    "clique_broken": "Broken",
    "outer_path_found": "OuterPath",
    "no_outer_path": "NoPath",
    "descended": "Descended",
    "returned": "Returned",
    "cliques_found": "Cliques",
    "reach_sets_found": "Reached",
    "disjoint_cliques_found": "OnlyCliques",
    "pair_chosen": "Pair",
    "pair_contracted": "Contracted",
    "interesting_set_spent": "Spent",
    "promise_failed": "OddPath|Joined|NoneMaximal|NotEven",
    "colored": "Colored",
    "contraction_undone": "Undone",
    "finished": "Ended",
}


def test_each_event_points_at_the_line_that_reported_it_even_from_a_batch():
    seen = set()
    for example in GALLERY.values():
        for event, (code, number) in events_with_lines(example.lesson.run()):
            assert re.match(
                rf"\s*yield ({REPORTS[event.kind]})\(", linecache.getline(code.co_filename, number)
            )
            seen.add(event.kind)
    assert seen == set(REPORTS)
