"""Ctrl-C, threads, limits and memory."""

import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import basepoints as bp
import pytest
from support import EXAMPLE, EXAMPLE_VALUES, SLOW, lacking, need_sage, python

INTERRUPTED = f"""
import basepoints as bp
bp.set_limit("deadline-ms", 60_000)
for _ in range(3):
    try:
        print("started", flush=True)
        bp.base_points({SLOW!r})
    except KeyboardInterrupt:
        input()
        print(len(bp.base_points({EXAMPLE!r})), flush=True)
"""


def processor_seconds(process):
    """Of all its threads."""
    fields = Path(f"/proc/{process.pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


@pytest.mark.parametrize("host", ["python", "sage"])
def test_ctrl_c_leaves_the_processor_idle_and_the_next_call_works(host):
    if not Path("/proc/self/stat").exists():
        lacking("/proc")
    # Sage has a signal handler of its own. A job in the background inherits none.
    prelude = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)\n"
    prelude += f"import {need_sage().__name__}" if host == "sage" else ""
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with subprocess.Popen([sys.executable, "-c", prelude + INTERRUPTED], text=True, **pipes) as child:
        try:
            for _ in range(3):
                assert child.stdout.readline() == "started\n"
                start, end = processor_seconds(child), time.monotonic() + 50
                while processor_seconds(child) < start + 0.2:
                    assert time.monotonic() < end, "the call never got busy"
                    time.sleep(0.02)
                child.send_signal(signal.SIGINT)
                signalled = processor_seconds(child)
                time.sleep(0.2)
                stopped = processor_seconds(child)
                time.sleep(0.5)
                assert processor_seconds(child) - stopped < 0.025 and stopped - signalled < 0.2
                print(file=child.stdin, flush=True)
                assert child.stdout.readline() == "12\n"
            assert (child.wait(60), child.stderr.read()) == (0, "")
        finally:
            child.kill()


def test_no_signal_is_lost_among_short_calls():
    script = f"""
        import random, signal
        import basepoints as bp
        signal.signal(signal.SIGALRM, signal.default_int_handler)
        random.seed(1)
        ideals = [{EXAMPLE!r}, "(y - x - y^2)^2 + x^101, x^102"]
        bp.jumping_numbers(ideals[0])
        lost = 0
        for k in range(1000):
            try:
                signal.setitimer(signal.ITIMER_REAL, random.uniform(1e-5, 1e-3))
                while signal.getitimer(signal.ITIMER_REAL)[0]:
                    bp.base_points(ideals[k % 2]).jumping_numbers()
                for _ in range(1000):
                    bp.base_points(ideals[0])
                lost += 1
            except KeyboardInterrupt:
                pass
        print(lost, bp.virtual_values(ideals[0]))
    """
    assert python(script) == f"0 {EXAMPLE_VALUES}"


def test_a_signal_handler_may_call_the_library_and_raise_its_own_exception():
    script = f"""
        import signal
        import basepoints as bp
        sizes = []
        def handler(*_):
            sizes.append(len(bp.base_points({EXAMPLE!r})))
            if len(sizes) == 3:
                raise TimeoutError
            signal.setitimer(signal.ITIMER_REAL, 0.1)
        signal.signal(signal.SIGALRM, handler)
        signal.setitimer(signal.ITIMER_REAL, 0.1)
        try:
            with bp.limited(deadline_ms=60_000):
                bp.base_points({SLOW!r})
        except TimeoutError as error:
            print(sizes, error.__context__)
    """
    assert python(script) == "[12, 12, 12] None"


def test_other_threads_run_during_a_call():
    """Outside the main thread there is no callback in which they could."""
    times = []

    def work():
        with bp.limited(deadline_ms=1500), pytest.raises(bp.LimitError, match="deadline"):
            times.append(time.monotonic())
            bp.base_points(SLOW)

    with ThreadPoolExecutor(1) as pool:
        future, answers = pool.submit(work), 0
        while not future.done():
            time.sleep(0.01)
            if times and 0.3 < time.monotonic() - times[0] < 1.2:
                answers += len(bp.base_points(EXAMPLE)) == 12
        future.result()
    assert answers > 0


def test_threads_share_objects_and_keep_their_own_errors():
    cluster = bp.base_points(EXAMPLE)

    def work(n):
        with pytest.raises(bp.InvalidArgumentError, match=str(n)):
            cluster.simple_factor(n)
        return cluster.virtual_values(), len(bp.base_points(f"y, x^{n}"))

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(work, range(100, 400))) == [(EXAMPLE_VALUES, n) for n in range(100, 400)]


def test_python_may_exit_while_a_thread_computes():
    script = f"""
        import threading, time
        import basepoints as bp
        class Lingering:
            def __del__(self, sleep=time.sleep):
                sleep(0.3)
        kept = Lingering(), bp.base_points("x, y")
        threading.Thread(target=bp.base_points, args=[bp.Ideal({SLOW!r})], daemon=True).start()
        time.sleep(0.3)
        print("done")
    """
    assert python(script) == "done"


def test_limits_of_the_process_and_of_a_block():
    def elsewhere():
        seen = []
        thread = threading.Thread(target=lambda: seen.append(bp.limits()))
        thread.start()
        thread.join()
        return seen[0]

    before = bp.limits()
    try:
        bp.set_limit("points", 20)
        with bp.limited(points=30), bp.limited(matrix_entries=5):
            assert bp.limits() == {**before, "points": 30, "matrix-entries": 5}
            assert elsewhere() == {**before, "points": 20}
            assert len(bp.base_points("y, x^25")) == 25
        with pytest.raises(bp.LimitError):
            bp.base_points("y, x^25")
        for name, value in [("pints", 1), ("points", -1), ("points", 2**64 + 1), ("points", 2**63)]:
            with pytest.raises(bp.InvalidArgumentError):
                bp.set_limit(name, value)
    finally:
        bp.set_limit("points", before["points"])
    assert bp.limits() == before


def test_100000_calls_keep_memory_flat():
    """An allocator grows by a step now and then, and a leak in every round."""
    if not Path("/proc/self/statm").exists():
        lacking("/proc")
    script = f"""
        import gc, os
        import basepoints as bp
        gc.disable()
        def resident():
            with open("/proc/self/statm") as file:
                return int(file.read().split()[1]) * os.sysconf("SC_PAGESIZE")
        def calls(count):
            for k in range(count):
                bp.base_points({EXAMPLE!r}).virtual_values()
                if k % 10 == 0:
                    curve = bp.branches(["y^2 - a*x^3"], field="a^2 - 2")
                    curve.parametrisation(0), curve.topology().jumping_numbers(1), str(bp.integral_closure("x, y"))
                    try:
                        bp.base_points("x +")
                    except bp.ParseError:
                        pass
        calls(1000)
        for _ in range(10):
            before = resident()
            calls(10_000)
            print(resident() - before)
    """
    growth = sorted(map(int, python(script).split()))
    assert growth[4] <= 4096 and sum(growth) < 1_000_000


def test_sages_alarm_stops_a_call():
    script = f"""
        import {need_sage().__name__}, basepoints as bp
        from cysignals.alarm import AlarmInterrupt, alarm
        bp.set_limit("deadline-ms", 60_000)
        try:
            alarm(0.3)
            bp.base_points({SLOW!r})
        except AlarmInterrupt as interrupt:
            print(interrupt.__context__, len(bp.base_points({EXAMPLE!r})))
    """
    assert python(script) == "None 12"
