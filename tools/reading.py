"""Times the reading of large files, as `geocut verify` of an empty record, and prints a table in CSV.

    python3 tools/reading.py

Each line is the median of five runs. Aim: a million rows in 2 s and 500 MB, and linear growth.
"""
import os
import subprocess
import tempfile
import time
from pathlib import Path

GEOCUT = Path(__file__).resolve().parents[1] / "build" / "geocut"
READERS = {("merge-disks", "--disks"): ("merge-disks", "symbol-map", "disk-cover"),
           ("coarseness", "--points"): ("convex-partition", "quadrangulation", "coarseness", "rect-partition")}


def measure(problem: str, instance: Path, record: Path) -> tuple[float, float]:
    """Wall seconds and peak megabytes."""
    start = time.monotonic()
    with subprocess.Popen([GEOCUT, "verify", problem, instance, record], stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    assert status == 0, problem
    return time.monotonic() - start, usage.ru_maxrss / 1024


def main() -> None:
    print("problem,rows,seconds,peak_mb")
    with tempfile.TemporaryDirectory() as folder:
        instance, record = Path(folder, "instance.csv"), Path(folder, "record.json")
        record.write_text('{"solution": null}')
        for (source, size), problems in READERS.items():
            for rows in (250_000, 1_000_000):
                with instance.open("w") as file:
                    subprocess.run([GEOCUT, "generate", source, size, str(rows)], stdout=file, check=True)
                for problem in problems:
                    seconds, peak = sorted(measure(problem, instance, record) for _ in range(5))[2]
                    print(f"{problem},{rows},{seconds:.2f},{peak:.0f}", flush=True)


if __name__ == "__main__":
    main()
