import base64
import json
import re
import subprocess
import sys
from html import unescape

import networkx as nx
import numpy as np
import pytest

import artemis


def story_in(shown):
    page = unescape(re.search("srcdoc='(.*?)'", shown._repr_mimebundle_()["text/html"], re.DOTALL)[1])
    return json.loads(re.search(r'id="data">(.*?)</script>', page, re.DOTALL)[1])["story"]


def test_importing_artemis_loads_no_drawing_library():
    code = "import sys, artemis; print({'matplotlib', 'pyvis', 'streamlit', 'numpy', 'IPython'} & sys.modules.keys())"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


def test_the_bundle_has_the_seeds_run_and_a_picture():
    G = nx.grid_2d_graph(2, 4)
    G.name = '"><script>'
    seed = next(s for s in range(20) if len(list(artemis.steps(G, s))) != len(list(artemis.steps(G))))
    shown = artemis.show(G, seed)
    bundle = shown._repr_mimebundle_()
    assert len(story_in(shown)["steps"]) == len(list(artemis.steps(G, seed)))
    assert base64.b64decode(bundle["image/png"]).startswith(b"\x89PNG")
    assert "<script" not in bundle["text/html"] and "allow-same-origin" not in bundle["text/html"]
    assert "8 vertices" in bundle["text/plain"]
    assert list(shown._repr_mimebundle_(include=["image/png", "text/html"], exclude=["text/html"])) == [
        "image/png"
    ]


@pytest.mark.parametrize("pos", [None, "1,2", (1, 2, 3), (0, float("nan")), np.array([1, 2], "float32")])
def test_any_networkx_graph_will_do(pos):
    G = nx.MultiDiGraph([(1, "1"), ("1", 1), (1, 1), ("1", "a\nb")])
    nx.set_node_attributes(G, dict.fromkeys(G, pos), "pos")
    story = story_in(artemis.show(G))
    assert [node["label"] for node in story["nodes"]] == ["1", "1 (2)", "a b"] and len(story["edges"]) == 2


def test_an_empty_graph_is_shown_and_a_huge_one_refused():
    assert story_in(artemis.show(nx.Graph()))["nodes"] == []
    with pytest.raises(artemis.InputError, match="too large to draw"):
        artemis.show(nx.path_graph(70_000))
