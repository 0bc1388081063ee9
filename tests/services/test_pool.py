import os
import signal
import time

import pytest

from artemis.errors import InputError
from artemis.lessons.opening import open_bytes
from artemis.services.pool import Pool, WorkFailed


@pytest.fixture
def pool():
    made = Pool(size=1, cache_bytes=50_000, most_jobs=3, patience=0.3)
    yield made
    made.close()


def answer(job):
    while not job.wait(1):
        pass
    return job.result()


def test_work_runs_in_another_process_and_is_cached(pool):
    assert answer(pool.submit(os.getpid, deadline=60)) != os.getpid()
    assert answer(pool.submit(os.urandom, 16, deadline=60)) == answer(
        pool.submit(os.urandom, 16, deadline=60)
    )


def test_the_cache_is_bounded(pool):
    first = answer(pool.submit(os.urandom, 20_000, deadline=60))
    for size in (20_001, 20_002, 20_003):
        answer(pool.submit(os.urandom, size, deadline=60))
    assert 0 < pool.cached_bytes <= 50_000 and answer(pool.submit(os.urandom, 20_000, deadline=60)) != first


def test_bad_input_keeps_its_message(pool):
    with pytest.raises(InputError, match="empty"):
        answer(pool.submit(open_bytes, b"", deadline=60))


@pytest.mark.parametrize(
    ("call", "deadline", "message"),
    [
        ((os._exit, 1), 60, "stopped unexpectedly"),
        ((time.sleep, 600), 0.2, "limit of 0.2 seconds"),
        ((int, "x"), 60, "ValueError"),
    ],
)
def test_a_failure_gives_a_message_and_the_next_request_works(pool, call, deadline, message):
    with pytest.raises(WorkFailed, match=message):
        answer(pool.submit(*call, deadline=deadline))
    assert answer(pool.submit(abs, -3, deadline=60)) == 3


def test_abandoned_work_is_canceled_and_the_queue_is_bounded(pool):
    jobs = [pool.submit(time.sleep, 600 + k, deadline=600) for k in range(3)]
    for job in jobs:
        job.asked = time.monotonic() + 1
    with pytest.raises(WorkFailed, match="too much work"):
        pool.submit(abs, -3, deadline=60)
    for job in jobs:
        assert job.finished.wait(60)
        with pytest.raises(WorkFailed, match="canceled"):
            job.result()
    assert answer(pool.submit(abs, -3, deadline=60)) == 3


def test_an_oversized_answer_leaves_the_others_cached_and_is_itself_made_once(pool):
    small = answer(pool.submit(os.urandom, 100, deadline=60))
    huge = answer(pool.submit(os.urandom, 60_000, deadline=60))
    assert answer(pool.submit(os.urandom, 100, deadline=60)) == small
    assert answer(pool.submit(os.urandom, 60_000, deadline=60)) == huge
    answer(pool.submit(os.urandom, 60_001, deadline=60))
    assert answer(pool.submit(os.urandom, 60_000, deadline=60)) != huge


def test_a_worker_takes_no_notice_of_ctrl_c(pool, capfd):
    worker = answer(pool.submit(os.getpid, deadline=60))
    answer(pool.submit(signal.raise_signal, signal.SIGINT, deadline=60))
    assert answer(pool.submit(eval, "__import__('os').getpid()", deadline=60)) == worker
    assert capfd.readouterr().err == ""
