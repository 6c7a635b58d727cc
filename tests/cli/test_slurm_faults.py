"""What a real cluster seldom shows, on stand-ins for Slurm's commands."""
import json
import os
import signal
from pathlib import Path

from harness import SWEEP, Case

RUN = ["run", "a.ini", "--out", "out", "--backend", "slurm"]


class SlurmFaults(Case):
    def setUp(self):
        super().setUp()
        self.write("a.ini", SWEEP + "[slurm]\nbundle = 2\nfile-wait = 20\n")
        (self.folder / "bin").mkdir()
        for name in ("sbatch", "squeue", "scancel", "scontrol"):
            (self.folder / "bin" / name).symlink_to(Path(__file__).resolve().with_name("fake_slurm.py"))

    def faults(self, faults):
        return {**os.environ, "PATH": f"{self.folder}/bin:{os.environ['PATH']}", "FAKE_SLURM": str(self.folder / "bin"),
                "FAULTS": faults, "SQUEUE_PARTITION": "other"}

    def jobs(self):
        return [json.loads(path.read_text()) for path in sorted(self.folder.glob("bin/*.json"))]

    def finishes_once(self, faults):
        messages = self.geocut(*RUN, env=self.faults(faults), timeout=120).stderr
        self.assertEqual([row["status"] for row in self.table("out/runs.csv")], ["optimal"] * 12)
        self.assertEqual(sum(job["tasks"] for job in self.jobs()), 6)
        return messages

    def waiting_runner(self, faults):
        # The tests may run under nohup.
        runner = self.start(*RUN, env=self.faults(faults),
                            preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_DFL))
        self.wait_for(lambda: "job 101" in runner.stderr.readline())
        return runner

    def test_arrays_are_fed_in_under_a_limit(self):
        self.assertIn("QOSMaxSubmitJobPerUserLimit", self.finishes_once("limit"))

    def test_a_lasting_refusal_ends_the_runner(self):
        settings = ["--set", "slurm.qos=long", "--set", "slurm.constraint=epyc"]
        done = self.geocut(*RUN, *settings, env=self.faults("barred"), timeout=120, status=2)
        self.assertIn("AssocMaxSubmitJobLimit", done.stderr)
        calls = self.read("bin/calls").splitlines()
        self.assertLess(len(calls), 10)
        self.assertIn("--qos=long --constraint=epyc", calls[0])

    def test_a_timed_out_sbatch_is_found(self):
        self.assertIn("found job 100", self.finishes_once("timeout"))

    def test_a_lost_or_refused_array_goes_again(self):
        self.finishes_once("lost refusal")

    def test_another_cluster_and_late_files(self):
        self.assertIn("job 100 on far", self.finishes_once("cluster late"))

    def test_the_same_command_finds_its_jobs_after_a_hang_up(self):
        runner = self.waiting_runner("pending")
        runner.send_signal(signal.SIGHUP)
        runner.wait()
        self.assertIn("job 100 is still in the queue", self.finishes_once(""))

    def test_an_interrupt_cancels_or_says_that_it_could_not(self):
        runner = self.waiting_runner("pending scancel")
        runner.send_signal(signal.SIGINT)
        self.assertIn("job 101 may still run", runner.stderr.read())
        self.assertEqual(runner.wait(), 130)
        runner = self.waiting_runner("pending")
        runner.send_signal(signal.SIGINT)
        self.assertEqual(runner.wait(), 130)
        self.assertEqual([job["live"] for job in self.jobs()], [False, False])
