import json
import os
import resource
import signal
import unittest
from pathlib import Path

from harness import HARD, SWEEP, Case

MANY = ["--set", "instances.seed=1..40"]


class Runner(Case):
    def setUp(self):
        super().setUp()
        self.run_sweep = ["run", self.write("a.ini", SWEEP), "--out", "out"]

    def redone(self, *more):
        before = self.stored()
        self.geocut(*self.run_sweep, *more)
        return len(self.stored().items() - before.items())

    def child_of(self, runner):
        return int(self.wait_for(lambda: Path(f"/proc/{runner.pid}/task/{runner.pid}/children").read_text().split())[0])

    def test_only_new_runs_are_done(self):
        self.assertEqual(self.redone("--jobs", 2), 12)
        self.assertEqual(self.redone(), 0)
        self.assertEqual(self.redone("--set", "instances.seed=1..4", "--set", "solve.colors=3"), 4)
        self.assertEqual(self.redone("--redo", "driver=lazy", "--redo", "points=20"), 3)
        damaged = self.folder / "out" / self.table("out/runs.csv")[0]["record"]
        damaged.write_text(damaged.read_text()[:-30])
        self.assertEqual(self.redone(), 1)

    def test_a_stored_run_verifies_and_names_its_origin(self):
        self.geocut(*self.run_sweep)
        file = "out/" + self.table("out/runs.csv")[0]["record"]
        record = json.loads(self.read(file))
        self.geocut("verify", "disk-cover", record["instance"], file)
        self.assertLessEqual({"version", "commit", "cbc", "gecode", "cpu"}, set(record["run"]["provenance"]))
        self.assertEqual(self.read(f"out/runs/{record['run']['config']}.ini"), SWEEP)

        record["run"]["provenance"]["build"] = "elsewhere"
        self.write(file, json.dumps(record))
        self.assertEqual(self.redone(), 0)
        self.assertEqual([r["other_build"] for r in self.table("out/runs.csv")].count("yes"), 1)
        self.assertEqual(self.redone("--redo", "build=other"), 1)

    def test_a_stopped_sweep_goes_on(self):
        for stop, status in ((signal.SIGKILL, -9), (signal.SIGINT, 130)):
            count = len(self.stored())
            runner = self.start(*self.run_sweep, *MANY)
            self.wait_for(lambda: len(self.stored()) > count + 3)
            runner.send_signal(stop)
            self.assertEqual(runner.wait(), status)
            self.assertIn("of 160 runs are finished", self.geocut("report", "out").stdout)
        self.assertEqual(160 - len(self.stored()), self.redone(*MANY))
        self.assertEqual({r["status"] for r in self.table("out/runs.csv")}, {"optimal"})

    def test_a_full_disk_stores_no_false_row(self):
        self.geocut(*self.run_sweep)
        before = self.stored()
        self.assertIn("cannot write", self.geocut(*self.run_sweep, "--redo", "driver=lazy", status=2,
                                                  preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500))).stderr)
        self.assertEqual(self.stored(), before)
        self.assertEqual(self.redone(), 0)

    def test_two_runners_share_a_folder(self):
        runners = [self.start(*self.run_sweep, *MANY) for _ in range(2)]
        self.assertEqual([runner.wait() for runner in runners], [0, 0])
        self.assertEqual([r["status"] for r in self.table("out/runs.csv")], ["optimal"] * 160)

    def test_failures_are_rows(self):
        one = [*HARD, "--set", "instances.seed=1", "--set", "solve.driver=lazy"]
        for seed, (harm, status) in enumerate(((signal.SIGKILL, "killed"), (signal.SIGSEGV, "error"))):
            runner = self.start(*self.run_sweep, *one, "--set", f"solve.seed={seed}", "--set", "solve.time-limit=2")
            os.kill(self.child_of(runner), harm)
            self.assertEqual(runner.wait(), 0)
            (row,) = self.table("out/runs.csv")
            self.assertEqual(row["status"], status)
            self.assertRegex(self.read("out/" + row["log"]), "signal")

    @unittest.skipIf(os.environ.get("GEOCUT_SANITIZED"), "the sanitizer ends a process whose allocation fails")
    def test_a_run_over_its_memory_is_a_row(self):
        one = [*HARD, "--set", "instances.seed=1", "--set", "solve.driver=lazy"]
        self.geocut(*self.run_sweep, *one, "--set", "solve.method=arrangement", "--memory-limit", "100M")
        self.assertEqual([r["status"] for r in self.table("out/runs.csv")], ["out-of-memory"])
