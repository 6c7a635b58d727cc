import csv
import json
import os
import signal
import subprocess
import unittest
from pathlib import Path
from xml.etree import ElementTree

from harness import CASES, TOWNS, Case

BENCHMARKS = os.environ.get("GEOCUT_BENCHMARKS")
SQUARE = "x,y\n0,0\n4,0\n4,4\n0,4\n1,2\n"


class ConvexPartitions(Case):
    def test_repeated_points_are_merged_with_a_warning(self):
        self.write("a.csv", SQUARE + "4.0,0\n1,2\n")
        done = self.geocut("solve", "convex-partition", "a.csv", "--output", "r.json", "--svg", "a.svg")
        self.assertIn("a.csv, line 7: row 5 repeats the position of row 1", done.stderr)
        record = json.loads(self.read("r.json"))
        self.assertEqual((record["objective"], record["skipped"]), (3, [5, 6]))
        self.assertEqual(len(ElementTree.parse(self.folder / "a.svg").findall(".//{*}polygon")), 3)
        self.geocut("verify", "convex-partition", "a.csv", "r.json")

    def test_points_with_no_area_are_refused(self):
        self.refused(["solve", "convex-partition", self.write("a.csv", "x,y\n0,0\n0.1,0.3\n0.2,0.6\n")], "a.csv, line 4", "one line")
        self.refused(["solve", "convex-partition", self.write("a.csv", "x,y\n0,0\n0,0\n1,1\n")], "a.csv, line 4", "only 2")

    def test_the_challenge_format_keeps_name_and_ids(self):
        points = [{"i": 10 - i, "x": float(x), "y": float(y)} for i, (x, y) in enumerate([(0, 0), (2, 0), (2, 2), (0, 2), (1, 0)])]
        self.write("a.json", json.dumps({"points": points, "type": "Instance", "name": "tiny"}))
        self.geocut("solve", "convex-partition", "a.json", "--cgshop", "s.json")
        written = json.loads(self.read("s.json"))
        self.assertEqual((written["type"], written["instance_name"]), ("Solution", "tiny"))
        self.assertEqual(sorted(sorted(edge.values()) for edge in written["edges"]), [[6, 9], [6, 10], [7, 8], [7, 10], [8, 9]])

    def test_local_search_has_a_bound_and_one_result_a_seed(self):
        first, second = (self.solve("convex-partition", TOWNS, "--first", 1000, "--method", "local-search", "--moves", 500) for _ in range(2))
        self.assertEqual(first["solution"], second["solution"])
        self.assertTrue(480 < first["bound"] < first["objective"] < 560, first)

    def test_an_interrupt_keeps_the_best_and_a_limit_proves_nothing(self):
        self.write("a.csv", self.geocut("generate", "convex-partition", "--points", 300).stdout)
        for method in ("auto", "price"):
            self.assertEqual(self.solve("convex-partition", "a.csv", "--method", method, "--flips", "off", "--time-limit", 2)["status"], "feasible")
        process = self.start("solve", "convex-partition", "a.csv", "--output", "r.json")
        while "bound 1" not in process.stderr.readline():
            self.assertIsNone(process.poll())
        process.send_signal(signal.SIGINT)
        self.assertEqual(process.wait(), 130)
        self.geocut("verify", "convex-partition", "a.csv", "r.json")

    @unittest.skipUnless(BENCHMARKS, "GEOCUT_BENCHMARKS is not set")
    def test_the_challenge_instances_meet_their_best_known_values(self):
        folder = Path(BENCHMARKS, "cgshop2020")
        for row in csv.DictReader((folder / "best-known.csv").read_text().splitlines()):
            if int(row["points"]) <= 70 or row["instance"] == "rop0000101":
                record = self.solve("convex-partition", folder / f"{row['instance']}.instance.json")
                self.assertEqual((record["status"], record["objective"]), ("optimal", int(row["faces"])), row)


class RectangularPartitions(Case):
    def test_the_box_comes_from_corners_the_option_or_the_points(self):
        self.write("a.csv", SQUARE)
        self.assertEqual(self.solve("rect-partition", "a.csv")["objective"], 4)
        self.geocut("solve", "rect-partition", "a.csv", "--box", "4,4,-0.5,0", "--output", "r.json", "--svg", "a.svg")
        self.assertEqual(json.loads(self.read("r.json"))["solution"], {"rectangles": [[-0.5, 0, 1, 4], [1, 0, 4, 4]]})
        self.geocut("verify", "rect-partition", "a.csv", "r.json")
        self.assertEqual(self.solve("rect-partition", self.write("b.csv", "kind,x,y\nCorner,0,0\ncorner,1,1\npoint,0,0.5\n"))["objective"], 0)

    def test_bad_boxes_are_refused(self):
        for rows, words in (("corner,0,0\ncorner,2,2\npoint,3,1", ["line 4", "outside"]), ("corner,0,0\npoint,1,1", ["line 2", "only"]),
                            ("corner,0,0\ncorner,0,2", ["line 3", "no area"]), ("corner,0,0\ncorner,2,2\ncorner,1,1", ["line 4", "third"]),
                            ("corner,0,0\ncorner,2,2\npont,1,1", ["line 4", "pont"]), ("point,1,1", ["line 2", "--box"])):
            self.refused(["solve", "rect-partition", self.write("a.csv", f"kind,x,y\n{rows}\n")], "a.csv", *words)
        for box in ("0,0,1", "0,0,x,1", "0,0,0,5"):
            self.refused(["solve", "rect-partition", self.write("a.csv", SQUARE), "--box", box], "--box")

    def test_too_many_points_get_a_partition_or_the_name_of_a_method(self):
        record = self.solve("rect-partition", TOWNS, "--first", 2000)
        self.assertEqual((record["status"], record["stats"]["stopped_at_memory_limit"]), ("feasible", 1))
        for method in ("segments", "rectangles", "price", "guillotine"):
            self.refused(["solve", "rect-partition", TOWNS, "--method", method], "GB", "--method auto")


class Exports(Case):
    def test_exported_models_have_the_optimum(self):
        for problem, file, methods, optimum in (("convex-partition", "collinear-1.csv", ("edges", "polygons"), 6),
                                                ("rect-partition", "corectilinear-1.csv", ("segments", "rectangles"), 55),
                                                ("quadrangulation", "plain-2.csv", ("natural", "partition"), 9)):
            for method in methods:
                extra = ["--crossings", "at-once"] if method == "edges" else []
                self.geocut("export", problem, CASES / problem / file, "--method", method, "--output", "m.mps", *extra)
                log = subprocess.run(["cbc", "m.mps", "solve"], cwd=self.folder, capture_output=True, text=True, check=True).stdout
                self.assertRegex(log, rf"Objective value: +{optimum}\.0000", method)
