import json
import os
import unittest
from pathlib import Path
from xml.etree import ElementTree

from harness import CASES, TOWNS, Case

BENCHMARKS = os.environ.get("GEOCUT_BENCHMARKS")


class MergedDisks(Case):
    def test_kept_disks_are_written_back(self):
        self.write("a.csv", "name,lon,lat,r\nbig,2,48,100\n<small>,2,48.0005,10.5\nfar,2,48.1,7\n")
        self.geocut("solve", "merge-disks", "a.csv", "--table", "kept.csv", "--svg", "a.svg", "--output", "r.json")
        self.assertEqual([(r["name"], r["radius"], r["members"]) for r in self.table("kept.csv")], [("big", "110.5", "[1]"), ("far", "7", "[]")])
        self.geocut("solve", "merge-disks", "a.csv", "--table", "kept.geojson")
        big = json.loads(self.read("kept.geojson"))["features"][0]
        self.assertEqual((big["geometry"]["coordinates"], big["properties"]["members"]), ([2, 48], [1]))
        self.assertEqual(len(ElementTree.parse(self.folder / "a.svg").findall(".//{*}title")), 3 + 2)
        self.geocut("verify", "merge-disks", "a.csv", "r.json")
        record = json.loads(self.read("r.json"))
        for owner, kept in (([0, 1, 2], 3), ([1, 1, 2], 2), ([0, 0, 0], 1), ([0, 0, 1], 1), ([0, 0], 1)):
            self.write("r.json", json.dumps({**record, "solution": {"owner": owner}, "objective": kept, "bound": kept}))
            self.geocut("verify", "merge-disks", "a.csv", "r.json", status=1)

    def test_an_infeasible_instance_suggests_the_other_order(self):
        self.assertRegex(self.geocut("solve", "merge-disks", CASES / "merge-disks" / "infeasible-1.csv", "--svg", "a.svg").stdout,
                         r"(?s)infeasible.*--order relaxed")

    def test_all_french_towns(self):
        # At 250 m, whatever is kept in the centre of Marseille must swallow the whole map.
        for radius, kept in (("200m", 8649), ("250m", 1)):
            for order in ("nearest", "relaxed"):
                record = self.solve("merge-disks", TOWNS, "--radius", radius, "--order", order)
                self.assertEqual((record["status"], record["objective"]), ("optimal", kept))

    def test_a_time_limit_proves_nothing(self):
        for method in ("auto", "benders"):
            record = self.solve("merge-disks", TOWNS, "--radius", "2km", "--order", "relaxed", "--method", method, "--time-limit", 1.5)
            self.assertEqual(record["status"], "feasible" if record["solution"] else "unknown")

    @unittest.skipUnless(BENCHMARKS, "GEOCUT_BENCHMARKS is not set")
    def test_munich(self):
        for order in ("nearest", "relaxed"):
            for method in ("auto", "assignment", "benders"):
                record = self.solve("merge-disks", Path(BENCHMARKS, "mergeable-disks/munich-schools.txt"), "--columns", "lat,lon,r",
                                    "--order", order, "--method", method)
                self.assertEqual((record["status"], record["objective"]), ("optimal", 126))
