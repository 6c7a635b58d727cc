import os
import shutil
import subprocess
import unittest
from pathlib import Path

from harness import GEOCUT, HARD, SWEEP, Case

READY = os.geteuid() == 0 and all(map(shutil.which, ("slurmctld", "slurmd", "sbatch", "munged", "ip", "unshare")))


@unittest.skipUnless(READY, "Slurm is not installed, or this is not root")
class Slurm(Case):
    def on_cluster(self, *arguments, beside=":"):
        isolated = ["unshare", "--net", "--pid", "--fork", "--kill-child", "--mount-proc"]
        cluster = ["sh", Path(__file__).resolve().with_name("cluster.sh"), self.folder / "cluster"]
        return subprocess.run([*isolated, *cluster, "sh", "-c", f'({beside}) & exec "$@"', "sh", GEOCUT, *arguments], cwd=self.folder, capture_output=True, text=True, timeout=300)

    def test_arrays_stay_within_the_limit(self):
        out = "o u't $(touch pwned) %j"
        self.write("a.ini", SWEEP + "[slurm]\npartition = short\naccount = lab\nbundle = 3\n")
        done = self.on_cluster("run", "a.ini", "--backend", "slurm", "--out", out)
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertEqual([r["status"] for r in self.table(out + "/runs.csv")], ["optimal"] * 12)
        tasks = self.read("cluster/completed.txt").splitlines()
        self.assertEqual(len(tasks), 4)
        self.assertTrue(all("Partition=short" in task and "Account=lab" in task for task in tasks), tasks)
        self.assertEqual(list(self.folder.rglob("pwned")), [])
        self.assertIn("0 to do", self.geocut("run", "a.ini", "--out", out).stderr)

    def test_a_suspended_or_requeued_run_is_done_again(self):
        one = [*HARD, "--set", "instances.seed=1", "--set", "solve.driver=lazy", "--set", "solve.time-limit=4"]
        started = "until [ -n \"$(squeue -h -t R)\" ]; do sleep 0.2; done; sleep 1"
        for out, harm in (("a", "scontrol suspend 1; sleep 10; scontrol resume 1"),
                          ("b", "scontrol requeue 1; while sleep 1; do scontrol update jobid=1 starttime=now; done")):
            done = self.on_cluster("run", self.write("a.ini", SWEEP), "--backend", "slurm", "--out", out, *one, beside=f"{started}; {harm}")
            self.assertEqual(done.returncode, 0, done.stderr)
            (row,) = self.table(out + "/runs.csv")
            self.assertIn(row["status"], ("feasible", "unknown"))
            self.assertEqual(done.stderr.count("submitted job"), 1)
            shutil.rmtree(self.folder / "cluster")

    def test_a_refusal_is_passed_on(self):
        done = self.on_cluster("run", self.write("a.ini", SWEEP + "[slurm]\npartition = nowhere\n"), "--backend", "slurm")
        self.assertEqual(done.returncode, 2)
        self.assertIn("partition", done.stderr)
