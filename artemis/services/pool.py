"""A bounded pool of worker processes, with deadlines, cancellation and a bounded cache of answers.

Pure Python work holds the interpreter, so one visitor's large graph would slow every page of a class.
A job lives only while someone keeps asking for it: closing the tab or pressing Cancel ends it.
"""

from __future__ import annotations

import hashlib
import os
import pickle
import subprocess
import sys
import threading
import time
from collections import OrderedDict
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from queue import Empty, LifoQueue, SimpleQueue
from typing import Any

from artemis.errors import InputError

_POLL_SECONDS = 0.05
_ENTRY_BYTES = 1_000  # Charged for each cached answer, so that tiny ones cannot pile up without end.


class WorkFailed(Exception):
    """A job ended without an answer, through no fault of its input. The message is for the user."""


@dataclass
class Job:
    """One call, shared by everyone who asks for the same."""

    deadline: float
    asked: float = field(default_factory=time.monotonic)
    progress: float | None = None  # None while it waits for a worker.
    finished: threading.Event = field(default_factory=threading.Event)
    outcome: tuple[str, Any] = ("failed", "The work could not be started. Try again.")

    def wait(self, seconds: float) -> bool:
        """Whether the job ends within `seconds`. Asking keeps it alive."""
        self.asked = time.monotonic() + seconds
        return self.finished.wait(seconds)

    def result(self) -> Any:
        """A fresh copy of the answer. Raises InputError or WorkFailed if there is none."""
        kind, value = self.outcome
        if kind == "done":
            return pickle.loads(value)
        raise InputError(value) if kind == "refused" else WorkFailed(value)


class _Worker:
    def __init__(self) -> None:
        paths = [str(Path(__file__).parents[2]), *filter(None, [os.environ.get("PYTHONPATH")])]
        one_thread = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-m", "artemis.services.pool_process"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | one_thread | {"PYTHONPATH": os.pathsep.join(paths)},
            # Ctrl+C is for the server; a worker ends when its input closes. Each system ignores the other's way.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        self.replies: SimpleQueue[tuple[str, Any]] = SimpleQueue()
        threading.Thread(target=self._read, daemon=True).start()

    def _read(self) -> None:
        assert self.process.stdout
        with self.process.stdout as pipe, suppress(EOFError, OSError, pickle.UnpicklingError):
            while True:
                self.replies.put(pickle.load(pipe))
        self.replies.put(("failed", "The process doing the work stopped unexpectedly. Try again."))

    def send(self, call: bytes) -> None:
        assert self.process.stdin
        with suppress(OSError):  # If it has died, the reader says so.
            pickle.dump(call, self.process.stdin)
            self.process.stdin.flush()

    def stop(self) -> None:
        self.process.kill()
        self.process.wait()
        assert self.process.stdin
        with suppress(OSError):
            self.process.stdin.close()


class Pool:
    """At most `size` processes, `most_jobs` jobs running or waiting, and `cache_bytes` of answers.

    A job that nobody has asked about for `patience` seconds is canceled. Of the answers that would
    fill over half of the cache, only the latest is kept, beside it.
    """

    def __init__(self, size: int, cache_bytes: int, most_jobs: int = 200, patience: float = 3.0) -> None:
        self._cache_bytes, self._most_jobs, self._patience = cache_bytes, most_jobs, patience
        self._lock = threading.Lock()
        self._active: dict[bytes, Job] = {}
        self._cache: OrderedDict[bytes, Job] = OrderedDict()
        self.cached_bytes = 0
        self._oversized: dict[bytes, Job] = {}
        # A slot with None starts a process when first needed; the warmest worker is taken first.
        self._idle: LifoQueue[_Worker | None] = LifoQueue()
        for _ in range(size - 1):
            self._idle.put(None)
        self._idle.put(_Worker())

    def submit(self, function: Callable[..., Any], *arguments: Any, deadline: float) -> Job:
        """The job for this call: a finished one, one under way, or a new one with `deadline` seconds to run."""
        call = pickle.dumps((function, arguments))
        key = hashlib.sha256(call).digest()
        with self._lock:
            if key in self._cache:
                self._cache.move_to_end(key)
                return self._cache[key]
            if key in self._oversized:
                return self._oversized[key]
            if key not in self._active:
                if len(self._active) >= self._most_jobs:
                    raise WorkFailed("The server has too much work waiting. Try again in a moment.")
                self._active[key] = Job(deadline)
                threading.Thread(target=self._serve, args=(key, call, self._active[key]), daemon=True).start()
            return self._active[key]

    def close(self) -> None:
        """Stop the idle workers."""
        while not self._idle.empty():
            if worker := self._idle.get():
                worker.stop()

    def _serve(self, key: bytes, call: bytes, job: Job) -> None:
        try:
            job.outcome = self._run(call, job)
        finally:
            with self._lock:
                del self._active[key]
                if job.outcome[0] != "failed":
                    self._remember(key, job)
            job.finished.set()

    def _remember(self, key: bytes, job: Job) -> None:
        if len(job.outcome[1]) > self._cache_bytes // 2:
            self._oversized = {key: job}  # Apart, or it would push out everyone's answers.
            return
        self._cache[key] = job
        self.cached_bytes += len(job.outcome[1]) + _ENTRY_BYTES
        while self.cached_bytes > self._cache_bytes:
            self.cached_bytes -= len(self._cache.popitem(last=False)[1].outcome[1]) + _ENTRY_BYTES

    def _is_abandoned(self, job: Job) -> bool:
        return time.monotonic() - job.asked > self._patience

    def _run(self, call: bytes, job: Job) -> tuple[str, Any]:
        while not self._is_abandoned(job):
            with suppress(Empty):
                worker = self._idle.get(timeout=self._patience)
                break
        else:
            return "failed", "The work was canceled."
        try:
            if worker and worker.process.poll() is not None:
                worker.stop()
                worker = None
            worker = worker or _Worker()
            outcome = self._follow(worker, call, job)
            if outcome[0] == "failed":
                worker.stop()
                worker = None
            return outcome
        finally:
            self._idle.put(worker)

    def _follow(self, worker: _Worker, call: bytes, job: Job) -> tuple[str, Any]:
        job.progress = 0.0
        end = time.monotonic() + job.deadline
        worker.send(call)
        while not self._is_abandoned(job):
            if time.monotonic() > end:
                return "failed", f"The work was stopped at its limit of {job.deadline:g} seconds."
            with suppress(Empty):
                kind, value = worker.replies.get(timeout=_POLL_SECONDS)
                if kind != "progress":
                    return kind, value
                job.progress = value
        return "failed", "The work was canceled."
