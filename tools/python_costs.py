"""Times what the Python package adds to the engine's own work, and prints a table in CSV.

    PYTHONPATH=build/python /usr/bin/python3 tools/python_costs.py

Aims: a call adds under 5 ms, a frame of a million rows passes in under 2 s, and Ctrl-C takes under 1 s.
"""
import importlib
import os
import signal
import statistics
import threading
import time

import geocut

numpy, pandas = map(importlib.import_module, ("numpy", "pandas"))


def added_seconds(frame: object) -> float:
    """The record's own seconds run from reading the input to the answer."""
    start = time.perf_counter()
    seconds = geocut.solve("merge-disks", frame).seconds
    return time.perf_counter() - start - seconds


def passing_seconds(frame: object) -> float:
    """`verify` of an empty record only reads the input."""
    start = time.perf_counter()
    geocut.verify("merge-disks", frame, {"solution": None})
    return time.perf_counter() - start


def interrupt_seconds(wait: float) -> float:
    text = geocut.generate("disk-cover", points=3000, disks=3000, radius=0.06, seed=201)
    start = time.perf_counter() + wait
    threading.Timer(wait, os.kill, (os.getpid(), signal.SIGINT)).start()
    try:
        geocut.solve("disk-cover", text)
    except KeyboardInterrupt:
        return time.perf_counter() - start
    raise RuntimeError("the instance is too easy")


def main() -> None:
    disks = pandas.DataFrame(numpy.random.default_rng(201).random((10**6, 3)) * [1000, 1000, 0.1], columns=[*"xyr"])
    named = disks.assign(name=[f"town {row}" for row in range(len(disks))])
    print("what,seconds")
    print(f"a call on 20 rows (median of 200),{statistics.median(added_seconds(disks[:20]) for _ in range(200)):.4f}")
    print(f"a million rows (median of 5),{statistics.median(passing_seconds(named) for _ in range(5)):.2f}")
    print(f"Ctrl-C (slowest of 5),{max(map(interrupt_seconds, (0.1, 0.3, 1, 2, 4))):.2f}")


if __name__ == "__main__":
    main()
