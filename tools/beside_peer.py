"""Runs a config, and then another solver on the same instances, and writes peer.csv into the output folder.

    python3 tools/beside_peer.py CONFIG.ini FOLDER [--budget SECONDS] -- PEER_COMMAND...

The peer is called as `PEER_COMMAND PROBLEM FILE [OPTION=VALUE...] budget=SECONDS` and prints its optimum and its seconds.
It gets the instances of the method auto, and is stopped at its budget or once it has taken 100 times as long. Exit status
1 means that the two disagree.
"""
import argparse
import csv
import json
import math
import subprocess
import sys
from pathlib import Path
from typing import Any

GEOCUT = Path(__file__).resolve().parents[1] / "build" / "geocut"
VARIANT_OPTIONS = ("colors", "drawing", "objective", "order")


def ask_peer(peer: list[str], record: dict[str, Any], budget: float) -> tuple[str, float]:
    """No answer means that it ran out of its budget."""
    options = [f"{name}={record['options'][name]}" for name in VARIANT_OPTIONS if name in record["options"]]
    command = [*peer, record["problem"], record["instance"], *options, f"budget={budget}"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode > 0:
        sys.exit(done.stderr)
    answer = done.stdout.split()
    return (answer[0], float(answer[1])) if answer else ("", budget)


def agree(record: dict[str, Any], optimum: str) -> bool:
    if not optimum or record["status"] not in ("optimal", "infeasible"):
        return True
    if "infeasible" in (optimum, record["status"]):
        return optimum == record["status"]
    return math.isclose(float(optimum), record["objective"], rel_tol=1e-7)


def main() -> int:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("config")
    parser.add_argument("folder", type=Path)
    parser.add_argument("--budget", type=float, default=120)
    parser.add_argument("peer", nargs="+")
    arguments = parser.parse_args()
    subprocess.run([GEOCUT, "run", arguments.config, "--out", arguments.folder, "--redo", "build=other"], check=True)
    lines = [["instance", "status", "objective", "seconds", "peer_objective", "peer_seconds", "speed_up"]]
    all_agree = True
    for row in csv.DictReader((arguments.folder / "runs.csv").read_text().splitlines()):
        record = json.loads((arguments.folder / row["record"]).read_text())
        if record["options"]["method"] != "auto":
            continue
        optimum, seconds = ask_peer(arguments.peer, record, min(arguments.budget, 100 * record["seconds"]))
        all_agree &= agree(record, optimum)
        lines.append([row["instance"], row["status"], row["objective"], f"{record['seconds']:.3f}", optimum,
                      f"{seconds:.2f}", f"{seconds / record['seconds']:.1f}"])
        print(*lines[-1], sep="  ", flush=True)
    with open(arguments.folder / "peer.csv", "w", newline="", encoding="utf-8") as table:
        csv.writer(table, lineterminator="\n").writerows(lines)
    return int(not all_agree)


if __name__ == "__main__":
    sys.exit(main())
