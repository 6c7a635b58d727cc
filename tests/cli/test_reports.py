import json
import math
import shutil
import subprocess
import unittest
from xml.etree import ElementTree

from harness import COVER, SWEEP, Case

HOSTILE = "=a_b$`touch pwned`'\\input{x}%&<i>@x|é中"


class Reports(Case):
    def setUp(self):
        super().setUp()
        self.run_sweep = ["run", self.write("a.ini", SWEEP), "--out", "out"]

    def rewrite(self, row, **members):
        file = "out/" + row["record"]
        self.write(file, json.dumps({**json.loads(self.read(file)), **members}))

    def check_plots(self, *names):
        for name in names:
            ElementTree.parse(self.folder / f"out/plots/{name}.svg")
            self.assertTrue((self.folder / f"out/plots/{name}.pdf").read_bytes().startswith(b"%PDF"))
            self.assertIn(f"plots/{name}.svg", self.read("out/report.md"))

    def test_figures_follow_from_the_runs(self):
        self.geocut(*self.run_sweep)
        for row in self.table("out/runs.csv"):
            self.rewrite(row, seconds=int(row["seed"]) * (4 if row["driver"] == "iterative" else 1),
                         stats={"rare": 6} if row["seed"] == "1" else {})
        self.geocut("report", "out")
        first = self.table("out/summary.csv")[0]
        self.assertEqual([first[k] for k in ("points", "driver", "solved", "seconds_mean", "seconds_sd", "sgm_shift", "sgm_instances")],
                         ["20", "lazy", "3", "2", "1", "1", "3"])
        self.assertEqual(first["rare_mean"], "2")
        self.assertAlmostEqual(float(first["seconds_sgm"]), math.pow(24, 1 / 3) - 1, 4)
        (pair,) = self.table("out/compare.csv")
        self.assertEqual([pair[k] for k in ("a", "a_wins", "b_wins", "speed_up", "low", "high")], ["lazy", "6", "0", "4", "4", "4"])
        self.check_plots("cactus", "profile", "scatter", "trace")

    def test_zero_times_time_outs_and_single_runs(self):
        for limit in (60, 0):
            self.geocut(*self.run_sweep, "--set", "instances.seed=1", "--set", "instances.points=20", "--set", f"solve.time-limit={limit}")
            for row in self.table("out/runs.csv"):
                self.rewrite(row, seconds=0)
            self.assertEqual(self.geocut("report", "out").stderr, "")
            self.check_plots("cactus", "profile", "scatter", "trace")
            self.assertNotRegex(self.read("out/summary.csv") + self.read("out/compare.csv"), r"\b(nan|inf)\b")

    def test_runs_that_disagree_come_first(self):
        self.geocut(*self.run_sweep, "--set", "solve.colors=1,3")
        row = [r for r in self.table("out/runs.csv") if r["colors"] == "3"][0]
        more = int(row["objective"]) + 1
        for lie in ({"objective": more, "bound": more}, {"status": "unknown", "objective": None}, {"status": "infeasible", "bound": None}):
            self.rewrite(row, **lie)
            self.assertTrue(self.geocut("report", "out", status=1).stdout.startswith("RUNS DISAGREE"))

    def test_published_values_stand_beside_ours(self):
        self.write("paper.csv", "colors;objective;seconds\n3;24,0;99\n4;22;99\n")
        self.write("b.ini", f"[experiment]\nproblem=disk-cover\n[instances]\nfiles={COVER}\n[solve]\ncolors=3,4\n[report]\npublished=paper.csv\n")
        self.assertIn("22 *", self.geocut("run", "b.ini", "--out", "out").stdout)
        self.assertEqual([(r["published_objective"], r["differs"]) for r in self.table("out/summary.csv")], [("24.0", ""), ("22", "objective")])

    def run_hostile(self):
        self.write(HOSTILE + ".csv", COVER.read_text())
        self.write("b.ini", f'[experiment]\nproblem=disk-cover\nname="{HOSTILE}"\n[instances]\nfiles=*.csv\n[solve.{HOSTILE}]\n[solve.b]\nseed=2\n')
        self.assertNotIn("warning", self.geocut("run", "b.ini", "--out", "out").stderr)

    def test_names_stay_text(self):
        self.run_hostile()
        self.assertEqual(self.table("out/runs.csv")[0]["variant"], "'" + HOSTILE)
        self.check_plots("cactus", "profile", "scatter", "trace")
        self.assertEqual(list(self.folder.rglob("pwned")), [])

    @unittest.skipUnless(shutil.which("pdflatex"), "TeX is not installed")
    def test_the_latex_compiles(self):
        self.run_hostile()
        done = subprocess.run(["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "report.tex"], cwd=self.folder / "out", capture_output=True)
        self.assertEqual(done.returncode, 0, done.stdout)
