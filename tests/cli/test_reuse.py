"""Which runs the runner does again, and which it does not."""
import json
import os
import signal
import time
from pathlib import Path

from harness import HARD, SWEEP, Case

ONE_HARD = [*HARD, "--set", "instances.seed=1", "--set", "solve.driver=lazy", "--set", "solve.time-limit=1"]


class Reuse(Case):
    def setUp(self):
        super().setUp()
        self.command = ["run", self.write("a.ini", SWEEP), "--out", "out"]

    def redone(self, *more, **options):
        before = self.stored()
        self.geocut(*self.command, *more, **options)
        return len(self.stored().items() - before.items())

    def test_proofs_serve_other_time_limits(self):
        self.assertEqual(self.redone(), 12)
        self.assertEqual(self.redone("--set", "solve.time-limit=600"), 0)
        self.assertEqual([(row["time-limit"], row["status"]) for row in self.table("out/runs.csv")],
                         [("600", "optimal")] * 12)
        self.assertEqual(self.redone("--set", "solve.time-limit=600", "--redo", "driver=lazy"), 6)
        self.assertEqual(self.redone("--set", "solve.time-limit=0"), 12)
        self.assertEqual(self.redone(*ONE_HARD), 1)
        self.assertEqual(self.redone(*ONE_HARD, "--set", "solve.time-limit=1.1"), 1)

    def test_more_memory_tries_again_under_one_budget(self):
        small = {**os.environ, "GEOCUT_MEMORY_GB": "0.000001"}
        for method, status in (("auto", "feasible"), ("arrangement", "out-of-memory")):
            one = ["--set", f"solve.method={method}", "--set", "instances.seed=1", "--set", "instances.points=30",
                   "--set", "solve.driver=lazy", "--set", "solve.colors=5", "--memory-limit", "300M"]
            self.assertEqual((self.redone(*one, env=small), self.redone(*one, env=small)), (1, 0))
            self.assertEqual(self.table("out/runs.csv")[0]["status"], status)
            self.assertEqual(self.redone(*one), 1)
            record = json.loads(self.read("out/" + self.table("out/runs.csv")[0]["record"]))
            self.assertEqual((record["status"], record["run"]["memory_budget"]), ("optimal", 300 * 2**20))

    def test_a_suspended_run_starts_again(self):
        for seed, whom in enumerate(("run", "runner")):
            runner = self.start(*self.command, *ONE_HARD, "--set", f"solve.seed={seed}")
            children = Path(f"/proc/{runner.pid}/task/{runner.pid}/children")
            (first,) = self.wait_for(lambda: children.read_text().split())
            os.kill(int(first) if whom == "run" else runner.pid, signal.SIGSTOP)
            time.sleep(0.1)
            runner.send_signal(signal.SIGCONT if whom == "runner" else 0)
            self.wait_for(lambda: set(children.read_text().split()) - {first})
            self.assertEqual(runner.wait(), 0)
            self.assertIn(self.table("out/runs.csv")[0]["status"], ("feasible", "unknown"))

    def test_a_refused_file_is_no_crash(self):
        self.write("bad.csv", "kind,x,y,r\npoint,1,oops,\n")
        self.write("a.ini", "[experiment]\nproblem = disk-cover\n[instances]\nfiles = bad.csv\n")
        report = self.geocut(*self.command).stdout
        self.assertRegex(report, "refused their input.*bad.csv, line 2")
        self.assertNotIn("killed", report)
