"""A crowd opens the app, with and without two visitors who ask for heavy work.

The crowd speaks Streamlit's websocket protocol, because so many browsers on one machine would measure the
browsers. The two heavy visitors are real browser pages. Everything stays on loopback, and is bounded.
"""

import asyncio
import re
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from contextlib import AsyncExitStack
from dataclasses import dataclass, field
from itertools import cycle, islice
from statistics import median, quantiles

import networkx as nx
from playwright.sync_api import Browser, expect, sync_playwright
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import ClientConnection, connect
from websockets.exceptions import WebSocketException
from websockets.typing import Subprotocol

from artemis.formats import write_graph
from artemis.formats.limits import MAX_VERTICES
from artemis.teaching.gallery import GALLERY
from benchmarks.graphs import intervals
from benchmarks.hard_graphs import too_hard
from benchmarks.report import row, table
from tests.browser.harness import Server, expect_step, launch, upload

FIRST = 60  # The earliest arrivals are also reported apart, or a large crowd would hide a slow start.
PATIENCE = 90  # Seconds after which a visitor gives up.
PageRun = tuple[float, list[str]]
STORY_TITLE = re.compile(rb'\\"title\\":\\"([^\\]*)\\",\\"isRun')


async def _page_run(socket: ClientConnection, query: str, title: str) -> PageRun:
    """The seconds that one run of the first page took, and whatever was wrong with it."""
    request = BackMsg()
    request.rerun_script.query_string = query
    start, faults, titles = time.perf_counter(), [], []
    await socket.send(request.SerializeToString())
    while True:
        data = await socket.recv(decode=False)
        message = ForwardMsg.FromString(data)
        element = message.delta.new_element
        titles += STORY_TITLE.findall(data)
        if element.WhichOneof("type") in ("exception", "alert"):
            faults.append(str(element))
        if message.WhichOneof("type") == "script_finished":
            seconds = time.perf_counter() - start
            return seconds, faults + [f"{title} was shown {titles}"] * (titles != [title.encode()])


async def crowd(port: int, visits: list[tuple[str, str]], seconds: float) -> list[PageRun]:
    """Visits evenly spread over `seconds`, each the query of an address and the title that it should show.

    Every visitor stays connected until the last is served.
    """

    async def visitor(number: int, sockets: AsyncExitStack) -> PageRun:
        await asyncio.sleep(number * seconds / len(visits))
        address = f"ws://127.0.0.1:{port}/_stcore/stream"
        try:
            async with asyncio.timeout(PATIENCE):
                socket = await sockets.enter_async_context(
                    connect(address, subprotocols=[Subprotocol("streamlit")], max_size=None, proxy=None)
                )
                return await _page_run(socket, *visits[number])
        except (OSError, WebSocketException) as error:
            return PATIENCE, [f"visitor {number} was not served: {error!r}"]

    async with AsyncExitStack() as sockets:
        return await asyncio.gather(*(visitor(number, sockets) for number in range(len(visits))))


@dataclass
class Rounds:
    """The seconds of each page run, in order of arrival, for each round that was "cold", "alone" or "heavy"."""

    seconds: dict[str, list[list[float]]] = field(default_factory=lambda: defaultdict(list))
    faults: list[str] = field(default_factory=list)

    def ratio(self, kind: str, first: int | None = None) -> float:
        """The 95th percentile in rounds of this kind over that of the crowd alone, each a median over rounds."""
        these, alone = (
            median(_tail(times[:first]) for times in self.seconds[key]) for key in (kind, "alone")
        )
        return these / alone


def _tail(seconds: list[float]) -> float:
    return quantiles(seconds, n=20)[-1]


def _round(
    server: Server, browser: Browser, visitors: int, seconds: float, files: list[tuple[str, str]]
) -> list[PageRun]:
    """One crowd, while each of `files` is uploaded by a visitor of its own, who waits for some words."""
    pages = [browser.new_page() for _ in files]
    for page in pages:
        page.goto(server.url)
        expect_step(page, 0)
    for page, (text, _) in zip(pages, files, strict=True):
        upload(page, "graph.txt", text)
    visits = [
        (f"example={example.key}", example.title) for example in islice(cycle(GALLERY.values()), visitors)
    ]
    with ThreadPoolExecutor(1) as thread:
        runs = thread.submit(asyncio.run, crowd(server.port, visits, seconds)).result()
    for page, (_, outcome) in zip(pages, files, strict=True):
        expect(page.get_by_text(outcome).first).to_be_visible(timeout=180_000)
        page.close()
    return runs


def _renamed(G: nx.Graph, number: int) -> str:
    """G as an edge list, under names that no cache has met."""
    return write_graph(nx.relabel_nodes(G, lambda v: f"r{number}v{v}"), "edgelist")


def crowd_in_rounds(visitors: int, seconds: float, count: int) -> Rounds:
    """A crowd on a cold server, then `count` more, of which every other one has the heavy visitors."""
    largest, hard = intervals(MAX_VERTICES, longest=0.04), too_hard()
    print(f"\nThe large graph has {len(largest):,} vertices and {largest.number_of_edges():,} edges.")
    table(
        f"{visitors} visitors in {seconds} s",
        "round",
        "median ms",
        "95th ms",
        f"95th of the first {FIRST}",
        "faults",
    )
    rounds = Rounds()
    with Server() as server, sync_playwright() as playwright:
        browser = launch(playwright)
        for number, kind in enumerate(["cold", *islice(cycle(["alone", "heavy"]), count)]):
            heavy = [(largest, "proved optimal"), (hard, "Undecided")] if kind == "heavy" else []
            runs = _round(
                server, browser, visitors, seconds, [(_renamed(G, number), end) for G, end in heavy]
            )
            times, faults = [time for time, _ in runs], [fault for _, found in runs for fault in found]
            figures = median(times), _tail(times), _tail(times[:FIRST])
            row(kind, *(f"{1000 * figure:.0f}" for figure in figures), len(faults))
            rounds.seconds[kind].append(times)
            rounds.faults += faults
        rounds.faults += re.findall("Traceback.*", server.output())
    return rounds
