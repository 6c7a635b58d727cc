"""What the command-line tests share: a scratch folder, and the program named by $GEOCUT."""
import csv
import json
import os
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

GEOCUT = os.path.abspath(os.environ["GEOCUT"])
ROOT = Path(__file__).resolve().parents[2]
CASES = ROOT / "tests" / "cases"
COVER = CASES / "disk-cover" / "colours-bind-1.csv"
TOWNS = ROOT / "data" / "france-towns.csv"

# The folder of the optional solvers, as geocut finds it.
SOLVERS = Path(os.environ.get("GEOCUT_SOLVERS") or Path.home() / ".local/share/geocut/solvers")
needs_solvers = unittest.skipUnless(all((SOLVERS / "lib" / name).exists() for name in ("libhighs.so", "libscip.so")),
                                    "HiGHS and SCIP are not installed")

SWEEP = """
[experiment]
name = sweep
problem = disk-cover
[instances]
family = uniform
points = 20, 30
disks = 40
radius = 0.25
seed = 1..3
[solve]
method = benders
driver = lazy, iterative
time-limit = 60
[report]
group-by = points
compare = driver
"""

# No method proves this one within the tests' time.
HARD = ["--set", "instances.points=3000", "--set", "instances.disks=3000", "--set", "instances.radius=0.06"]


class Case(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def geocut(self, *arguments, status=0, **options):
        done = subprocess.run([GEOCUT, *map(str, arguments)], cwd=self.folder, capture_output=True, text=True, **options)
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        return done

    def start(self, *arguments, **options):
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
        process = subprocess.Popen([GEOCUT, *map(str, arguments)], cwd=self.folder, text=True, **options)
        self.addCleanup(process.communicate)
        self.addCleanup(process.kill)
        return process

    def refused(self, arguments, *words):
        message = self.geocut(*arguments, status=2).stderr
        for word in words:
            self.assertIn(word, message)

    def solve(self, *arguments):
        return json.loads(self.geocut("solve", *arguments, "--output", "-").stdout)

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    def read(self, name):
        return (self.folder / name).read_text()

    def table(self, name):
        with open(self.folder / name, newline="", encoding="utf-8") as rows:
            return list(csv.DictReader(rows))

    def stored(self, out="out"):
        return {path.name: path.stat().st_mtime_ns for path in (self.folder / out).glob("runs/*.json")}

    def wait_for(self, condition):
        for _ in range(6000):
            if found := condition():
                return found
            time.sleep(0.01)
        self.fail("waited a minute in vain")
