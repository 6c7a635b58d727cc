"""Other programs: outside solvers, and irace."""
import json
import os
import shutil
import subprocess
import unittest

from harness import GEOCUT, SWEEP, Case

ONE = ["--set", "instances.seed=1", "--set", "instances.points=20", "--set", "solve.driver=lazy",
       "--set", "report.compare=variant"]
LIAR = """import json, sys
json.dump(json.loads(sys.argv[2]), open(sys.argv[1], "w"))
"""
HAS_IRACE = shutil.which("Rscript") and subprocess.run(["Rscript", "-e", "library(irace)"],
                                                       capture_output=True).returncode == 0


class Others(Case):
    def outside(self, command, *more, status=0):
        self.write("a.ini", SWEEP + f"[solve.ours]\n[solve.theirs]\ncommand = {command} ; a comment\n")
        self.geocut("run", "a.ini", "--out", "out", "--allow-commands", *ONE, *more, status=status)
        return self.table("out/runs.csv")[1]

    def test_a_command_is_verified_and_must_agree(self):
        row = self.outside(f"'{GEOCUT}' solve {{problem}} {{instance}} --output={{record}} --time-limit {{time-limit}}")
        self.assertEqual((row["status"], row["method"]), ("optimal", "command"))
        self.refused(["run", "a.ini"], "a.ini, line", "--allow-commands")
        self.write("my liar.py", LIAR)
        for record, status, exit_status in (
                ({"status": "optimal", "objective": 0, "solution": {"disks": []}}, "error", 0),
                ({"status": "infeasible", "seconds": 0.25}, "infeasible", 1),
                ({"status": "infeasible", "seconds": 99}, "unknown", 0), ([], "error", 0)):
            row = self.outside(f"python3 \"my liar.py\" {{record}} '{json.dumps(record)}' $(touch) >pwned",
                               status=exit_status)
            self.assertEqual(row["status"], status)
        self.assertFalse((self.folder / "pwned").exists())
        self.assertIn("cannot start", self.read("out/" + self.outside("no-such-program")["log"]))

    def test_a_command_has_our_limits(self):
        self.assertEqual(self.outside("sh -c 'sleep 100 & sleep 100'", "--set", "solve.time-limit=0.1")["status"],
                         "killed")
        hog = "python3 -c \"import time; a = b'x' * 400_000_000; time.sleep(9)\""
        self.assertEqual(self.outside(hog, "--memory-limit", "200M")["status"], "out-of-memory")

    def test_tuning_says_what_it_needs(self):
        self.refused(["tune", self.write("a.ini", SWEEP + "[tune]\noptions = driver, colors\n")], "line", "'colors'")
        done = self.geocut("tune", self.write("a.ini", SWEEP), status=2, env={**os.environ, "PATH": ""})
        self.assertIn("r-cran-irace", done.stderr)

    @unittest.skipUnless(HAS_IRACE, "irace is not installed")
    def test_tuning_holds_instances_back(self):
        self.write("a.ini", SWEEP + "[tune]\noptions = driver, strengthen, greedy, threads\nbudget = 180\n")
        output = self.geocut("tune", "a.ini", "--out", "out", "--set", "solve.threads=1, 2").stdout
        self.write("b.ini", output[output.index("[solve]"):])
        rows = self.table("out/runs.csv")
        self.assertEqual([row["variant"] for row in rows], ["default", "tuned"] * 2)

        def instances(pattern):
            return {os.path.basename(json.loads(path.read_text())["instance"]) for path in self.folder.glob(pattern)}

        self.assertEqual(len(instances("out/tuning/runs/*.json")), 4)
        self.assertFalse(instances("out/tuning/runs/*.json") & instances("out/runs/*.json"))
        instance = next(self.folder.glob("out/instances/*"))
        self.assertEqual(self.solve("disk-cover", instance, "--config", "b.ini")["options"]["strengthen"],
                         rows[1]["strengthen"])
