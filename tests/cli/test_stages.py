"""The answer is safe before the slow stages begin, and nothing that they show can do harm."""
import fcntl
import json
import random
import signal
from xml.etree import ElementTree

from harness import SWEEP, Case

NASTY = "a]]>b\uffffc\x1b[2Jd\x9be"


class Stages(Case):
    def crowd(self):
        draw = random.Random(1)
        rows = (f"{draw.random():.7f},{draw.random():.7f},{draw.uniform(0.001, 0.004):.7f}\n" for _ in range(100_000))
        return ["solve", "symbol-map", self.write("crowd.csv", "x,y,r\n" + "".join(rows)), "--output", "r.json"]

    def stopped_during(self, stage, *arguments):
        running = self.start(*arguments)
        self.wait_for(lambda: stage in running.stderr.readline() or running.poll() is not None)
        self.assertIsNotNone(json.loads(self.read("r.json"))["solution"])
        running.send_signal(signal.SIGTERM)
        self.assertEqual(running.wait(), 130)

    def test_the_record_comes_before_the_certificate(self):
        self.stopped_during("certifying", *self.crowd(), "--time-limit", 6, "--certificate", "c.proof",
                            "--certificate-time", 1000)
        self.assertNotEqual(json.loads(self.read("r.json"))["certificate"]["proves"], "all")

    def test_a_picture_can_be_interrupted(self):
        self.stopped_during("writing m.png", *self.crowd(), "--method", "largest-first", "--png", "m.png")
        self.assertFalse((self.folder / "m.png").exists())

    def test_odd_names_break_no_picture_and_reach_no_terminal(self):
        text = f"name,lon,lat,{NASTY},class\n{NASTY},2,48,3,{NASTY}\nb,3,48,,b\nc,3,49,1,b\n"
        name = self.write(NASTY + ".csv", text)
        for problem, options in (("symbol-map", ["--size", NASTY]), ("coarseness", [])):
            done = self.geocut("solve", problem, name, *options, "--title", NASTY, "--svg", NASTY + ".svg",
                               "--pdf", "m.pdf")
            self.assertIn("a]]>b", "".join(ElementTree.parse(self.folder / (NASTY + ".svg")).getroot().itertext()))
            self.assertNotRegex(done.stdout + done.stderr, "[\x1b\x9b]")
        self.assertNotRegex(self.geocut("solve", "merge-disks", name, status=2).stderr, "[\x1b\x9b]")
        config = "[experiment]\nproblem = coarseness\n[instances]\nfiles = a*.csv\n[solve]\nseed = 1, 2\n"
        done = self.geocut("run", self.write("a.ini", config + "[report]\ncompare = instance\n"), "--out", "out")
        self.assertNotRegex(done.stdout + done.stderr, "[\x1b\x9b]")
        self.assertTrue([ElementTree.parse(plot) for plot in self.folder.glob("out/plots/*.svg")])

    def test_a_resumed_sweep_removes_only_stale_parts(self):
        stale, live = (self.folder / self.write(f"out/runs/.geocut-{name}.part", "{") for name in ("0", "1"))
        with open(live, "w") as writer:
            fcntl.flock(writer, fcntl.LOCK_EX)
            self.geocut("run", self.write("a.ini", SWEEP), "--out", "out")
        self.assertEqual((stale.exists(), live.exists()), (False, True))
