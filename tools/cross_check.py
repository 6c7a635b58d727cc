"""Runs every exact method and driver against each other, and against a peer, on small instances, half of them degenerate.

    python3 tools/cross_check.py [--count 300] [--first-seed 1] [--peer SOLVER.py] [PROBLEM...]

The peer is a module with a function `optimum(problem, path, options)`. The default method must also get a certificate. A line of CSV is printed for each problem. Exit
status 1 means a disagreement, and the instance is then shown.
"""
import argparse
import json
import math
import random
import runpy
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Callable
from pathlib import Path

GEOCUT = Path(__file__).resolve().parents[1] / "build" / "geocut"
Variant = dict[str, str]
Peer = Callable[[str, str, Variant], float | str]


def driven(*methods: str) -> list[str]:
    return [f"--method {method} --driver {driver}" for method in methods for driver in ("lazy", "iterative")]


def settings(problem: str, variant: Variant, on_line: bool) -> list[str]:
    if problem == "symbol-map":
        stacking = ["cycles --greedy off"] if variant["drawing"] == "stacking" else []
        levels = ["levels"] if stacking and variant["objective"] == "total" else []
        return ["", *driven("benders --greedy off", "pairs --greedy off", *stacking, *levels)]
    if problem == "merge-disks":
        collinear = ["--method collinear"] if on_line and variant["order"] == "nearest" else []
        return [*driven("auto", "benders --greedy off", "assignment --greedy off"), *collinear]
    return {
        "disk-cover": ["", *driven("benders --greedy off", "arrangement", "pairs")],
        "convex-partition": ["", "--method price", "--method price --start off --heuristic off --lp barrier", *driven("edges", "polygons")],
        "quadrangulation": ["", "--finish-columns 0", *driven("natural", "partition")],
        "coarseness": ["", "--method price", "--method price --two-islands off --iterate-bound off", *driven("islands")],
        "rect-partition": ["", "--method price", "--method segments --classes basic", *driven("segments --classes cuts", "rectangles")],
    }[problem]


def instance(problem: str, seed: int) -> tuple[str, Variant, bool]:
    """A file's text, its variant, and whether it lies on one line. Even seeds lie on a coarse grid."""
    draw = random.Random(seed)
    coarse = seed % 2 == 0

    def number(low: int, high: int) -> float:
        return draw.randint(low, high) if coarse else round(draw.uniform(low, high), 5)

    def rows(count: int, row: Callable[[], str]) -> str:
        return "".join(row() + "\n" for _ in range(count))

    if problem == "disk-cover":
        text = "kind,x,y,r\n" + rows(9, lambda: f"point,{number(0, 8)},{number(0, 8)},")
        return text + rows(22, lambda: f"disk,{number(0, 8)},{number(0, 8)},{number(1, 3)}"), {"colors": draw.choice("2334")}, False
    if problem == "symbol-map":
        variant = {"drawing": draw.choice(["stacking", "realizable"]), "objective": draw.choice(["total", "min"])}
        return "x,y,r\n" + rows(draw.randint(4, 6), lambda: f"{number(0, 6)},{number(0, 6)},{number(2, 5)}"), variant, False
    if problem == "merge-disks":
        on_line = seed % 3 == 0
        text = rows(8, lambda: f"{number(0, 30 if on_line else 9)},{0 if on_line else number(0, 9)},{number(1, 3)}")
        return "x,y,r\n" + text, {"order": draw.choice(["nearest", "relaxed"])}, on_line
    if problem == "convex-partition":
        points = {f"{number(0, 6)},{number(0, 6)}\n" for _ in range(draw.randint(9, 14))}
        return "x,y\n" + "".join(sorted(points)), {}, False
    if problem == "quadrangulation":
        family = "uniform" if seed % 7 == 0 else "feasible"
        command = f"generate {problem} --family {family} --points {draw.randint(10, 18)} --seed {seed}" + (" --side 9" if coarse else "")
        return subprocess.run([GEOCUT, *command.split()], capture_output=True, text=True, check=True).stdout, {}, False
    if problem == "coarseness":
        return "x,y,color\n" + rows(draw.randint(6, 9), lambda: f"{number(0, 4)},{number(0, 4)},{draw.choice(['red', 'blue'])}"), {}, False
    return "kind,x,y\ncorner,0,0\ncorner,9,7\n" + rows(12 if coarse else 6, lambda: f"point,{number(0, 9)},{number(0, 7)}"), {}, False


def answer(problem: str, path: Path, flags: str) -> float | str | None:
    """None if it is not proved in time."""
    command = [GEOCUT, "solve", problem, path, *flags.split(), "--output", "-", "--progress", "off", "--time-limit", "10"]
    command += [] if flags.startswith("--method") else ["--certificate", path.with_suffix(".proof")]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        return done.stderr
    record = json.loads(done.stdout)
    if record["stats"].get("certified") == 0:
        return f"not certified: {record['warnings']}"
    return {"optimal": record["objective"], "infeasible": "infeasible"}.get(record["status"])


def same(first: float | str, second: float | str) -> bool:
    if isinstance(first, str) or isinstance(second, str):
        return first == second == "infeasible"
    return math.isclose(first, second, rel_tol=1e-7, abs_tol=1e-9)


def check(problem: str, seed: int, path: Path, peer: Peer | None) -> Counter[str]:
    text, variant, on_line = instance(problem, seed)
    path.write_text(text)
    common = "".join(f" --{name} {value}" for name, value in variant.items())
    answers = {flags: answer(problem, path, flags + common) for flags in settings(problem, variant, on_line)}
    counts = Counter(instances=1, runs=len(answers), unproved=list(answers.values()).count(None))
    if peer:
        answers["peer"] = peer(problem, str(path), variant)
    proved = [value for value in answers.values() if value is not None]
    counts["infeasible"] = int(proved[0] == "infeasible")
    if not all(same(proved[0], value) for value in proved):
        print(problem, seed, variant, answers, "\n" + text, file=sys.stderr, flush=True)
        counts["disagreements"] = 1
    return counts


def main() -> int:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("--count", type=int, default=300)
    parser.add_argument("--first-seed", type=int, default=1)
    parser.add_argument("--peer", type=Path)
    parser.add_argument("problems", nargs="*", default=["disk-cover", "symbol-map", "merge-disks", "convex-partition", "quadrangulation",
                                                        "coarseness", "rect-partition"])
    arguments = parser.parse_args()
    peer = None
    if arguments.peer:
        sys.path.insert(0, str(arguments.peer.parent))
        peer = runpy.run_path(str(arguments.peer))["optimum"]
    columns = ("instances", "runs", "infeasible", "unproved", "disagreements")
    print("problem", *columns, sep=",")
    disagreements = 0
    with tempfile.TemporaryDirectory() as folder:
        for problem in arguments.problems:
            seeds = range(arguments.first_seed, arguments.first_seed + arguments.count)
            counts = sum((check(problem, seed, Path(folder, "instance.csv"), peer) for seed in seeds), Counter[str]())
            print(problem, *(counts[column] for column in columns), sep=",", flush=True)
            disagreements += counts["disagreements"]
    return int(disagreements > 0)


if __name__ == "__main__":
    sys.exit(main())
