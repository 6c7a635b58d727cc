"""Runs that are cut short stay honest. How promptly they end is measured in configs/bench."""
import json
import os
import pty
import signal

from harness import Case


class Limits(Case):
    def setUp(self):
        super().setUp()
        self.write("hard.csv", self.geocut("generate", "disk-cover", "--points", 3000, "--disks", 3000, "--radius", 0.06).stdout)

    def test_a_time_limit_proves_nothing(self):
        for way in (["auto"], ["benders"], ["benders", "--driver", "lazy"], ["arrangement"], ["pairs"]):
            for limit in (0, 0.7):
                record = self.solve("disk-cover", "hard.csv", "--time-limit", limit, "--method", *way)
                self.assertEqual(record["status"], "feasible" if record["solution"] else "unknown")
                self.assertLess(record["bound"] or 0, 110)

    def test_an_interrupt_writes_the_best_solution(self):
        for method in ("auto", "benders"):
            process = self.start("solve", "disk-cover", "hard.csv", "--colors", 9, "--method", method, "--output", "r.json")
            for line in process.stderr:
                self.assertNotIn("\033", line)
                if line.startswith("time") and "incumbent -" not in line:
                    break
            process.send_signal(signal.SIGINT)
            self.assertEqual(process.wait(), 130)
            self.assertEqual(json.loads(self.read("r.json"))["status"], "feasible")
            self.geocut("verify", "disk-cover", "hard.csv", "r.json")

    def test_a_terminal_gets_a_live_line(self):
        screen, terminal = pty.openpty()
        self.start("solve", "disk-cover", "hard.csv", stderr=terminal)
        seen = b""
        while seen.count(b"\033[K") < 2:
            seen += os.read(screen, 1000)
        self.assertRegex(seen, rb"\rtime .* incumbent .* bound .* gap .* cuts ")
