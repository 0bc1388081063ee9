"""A class opens the app within ten seconds, with and without two visitors who ask for heavy work.

The class speaks Streamlit's websocket protocol, because 60 browsers on one machine would measure the
browsers. The two heavy visitors are real browser pages. Everything stays on loopback, and is bounded.
"""

import asyncio
import re
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import AsyncExitStack
from itertools import cycle, islice
from statistics import median, quantiles

import networkx as nx
import psutil
from playwright.sync_api import Browser, expect, sync_playwright
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import ClientConnection, connect
from websockets.typing import Subprotocol

from artemis.formats import write_graph
from artemis.formats.limits import MAX_VERTICES
from artemis.lessons.lesson import Lesson
from artemis.lessons.storage import link_token
from artemis.teaching.gallery import GALLERY
from artemis.theory.generators import FAMILIES
from benchmarks.graphs import intervals
from benchmarks.hard_graphs import too_hard
from benchmarks.inputs import Inputs
from benchmarks.report import row, table, target
from tests.browser.harness import NO_CHROMIUM, Server, expect_step, find_chromium, launch, upload

VISITORS, SECONDS, ROUNDS, BATCHES = 60, 10, 8, 10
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


async def _class(port: int, visits: list[tuple[str, str]]) -> list[PageRun]:
    """Each visit is the query of an address, and the title of the graph that it should show."""

    async def visitor(number: int, sockets: AsyncExitStack) -> PageRun:
        await asyncio.sleep(number * SECONDS / len(visits))
        address = f"ws://127.0.0.1:{port}/_stcore/stream"
        socket = await sockets.enter_async_context(
            connect(address, subprotocols=[Subprotocol("streamlit")], max_size=None, proxy=None)
        )
        return await _page_run(socket, *visits[number])

    async with AsyncExitStack() as sockets, asyncio.timeout(120):
        return await asyncio.gather(*(visitor(number, sockets) for number in range(len(visits))))


def _megabytes(server: Server) -> list[float]:
    process = psutil.Process(server.process.pid)
    return [sum(p.memory_info().rss for p in group) / 1e6 for group in ([process], process.children())]


def _round(server: Server, browser: Browser, files: list[tuple[str, str]]) -> tuple[float, float, list[str]]:
    """One class, while each of `files` is uploaded by a visitor of its own."""
    pages = [browser.new_page() for _ in files]
    for page in pages:
        page.goto(server.url)
        expect_step(page, 0)
    for page, (text, _) in zip(pages, files, strict=True):
        upload(page, "graph.txt", text)
    visits = [
        (f"example={example.key}", example.title) for example in islice(cycle(GALLERY.values()), VISITORS)
    ]
    with ThreadPoolExecutor(1) as thread:
        runs = thread.submit(asyncio.run, _class(server.port, visits)).result()
    for page, (_, outcome) in zip(pages, files, strict=True):
        expect(page.get_by_text(outcome).first).to_be_visible(timeout=180_000)
        page.close()
    seconds = [seconds for seconds, _ in runs]
    return median(seconds), quantiles(seconds, n=20)[-1], [fault for _, faults in runs for fault in faults]


def _with_heavy_visitors() -> list[str]:
    largest, hard = intervals(MAX_VERTICES, longest=0.04), too_hard()
    print(f"\nThe large graph has {len(largest):,} vertices and {largest.number_of_edges():,} edges.")
    table(f"{VISITORS} visitors in {SECONDS} s", "round", "heavy", "median ms", "95th ms", "faults")
    tails: dict[bool, list[float]] = {False: [], True: []}
    faults = []
    with Server() as server, sync_playwright() as playwright:
        browser = launch(playwright)
        for number in range(ROUNDS + 1):
            is_heavy = number > 0 and number % 2 == 0
            heavy = [(largest, "proved optimal"), (hard, "Undecided")] if is_heavy else []
            middle, tail, found = _round(server, browser, [(_renamed(G, number), end) for G, end in heavy])
            row(
                number or "cold",
                "yes" if is_heavy else "no",
                f"{1000 * middle:.0f}",
                f"{1000 * tail:.0f}",
                len(found),
            )
            tails[is_heavy] += [tail] * (number > 0)
            faults += found
        faults += re.findall("Traceback.*", server.output())
    ratio = median(tails[True]) / median(tails[False])
    target("95th percentile within 3× of the class alone", f"{ratio:.2f}×, medians over rounds", ratio <= 3)
    return faults


def _with_ever_new_graphs() -> list[str]:
    """Every visitor brings a graph that the server has not met, until its caches have turned over."""
    table(
        f"Batches of {VISITORS} new graphs on 200 vertices",
        "visitors so far",
        "faults",
        "server MB",
        "workers MB",
    )
    faults, memory = [], []
    with Server() as server:
        for batch in range(BATCHES):
            seeds = range(batch * VISITORS, (batch + 1) * VISITORS)
            lessons = [Lesson.of(FAMILIES["hole_rich"].make(200, seed), f"graph {seed}") for seed in seeds]
            runs = asyncio.run(
                _class(server.port, [(f"g={link_token(lesson)}", lesson.title) for lesson in lessons])
            )
            faults += [fault for _, found in runs for fault in found]
            memory.append(_megabytes(server))
            row(seeds.stop, len(faults), *(f"{megabytes:.0f}" for megabytes in memory[-1]))
        faults += re.findall("Traceback.*", server.output())
    growth = sum(memory[-1]) / sum(memory[BATCHES // 2 - 1])
    target("memory levels off", f"{growth:.2f}× over the second half", growth < 1.1)
    return faults


def run(_: Inputs) -> None:
    if not find_chromium():
        target("the classroom figures", NO_CHROMIUM, False)
        return
    faults = _with_heavy_visitors() + _with_ever_new_graphs()
    target("no errors, and nobody sees another's graph", faults[:1] or "none", not faults)


def _renamed(G: nx.Graph, number: int) -> str:
    """G as an edge list, under names that no cache has met."""
    return write_graph(nx.relabel_nodes(G, lambda v: f"r{number}v{v}"), "edgelist")
