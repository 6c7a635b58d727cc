import copy
import json
import re
import shutil
import subprocess
import unittest
from xml.etree import ElementTree

from harness import COVER, ROOT, TOWNS, Case


class Solve(Case):
    def test_the_record_has_the_contract_s_members(self):
        record = self.solve("disk-cover", COVER, "--method", "benders", "--driver=lazy")
        self.assertEqual([record[k] for k in ("format", "problem", "status", "objective", "bound")], [1, "disk-cover", "optimal", 24, 24])
        self.assertEqual([record["options"][k] for k in ("colors", "cbc-settings", "time-limit")], [3, "lazy", None])
        self.assertLessEqual({"iterations", "cuts", "nodes", "master_seconds", "subproblem_seconds"}, set(record["stats"]))
        self.assertEqual((record["trace"][-1]["objective"], record["trace"][-1]["bound"]), (24, 24))

    def test_one_seed_gives_one_result(self):
        for method in ("auto", "benders", "greedy"):
            first, second = (self.solve("disk-cover", COVER, "--method", method, "--colors", 4, "--seed", 7) for _ in range(2))
            self.assertEqual(first["solution"], second["solution"])

    def test_the_command_line_beats_the_config(self):
        self.write("a.ini", "[solve]\ncolors = 4 ; channels\nMethod = Benders\n")
        self.assertEqual(self.solve("disk-cover", COVER, "--config", "a.ini")["objective"], 23)
        self.assertEqual(self.solve("disk-cover", COVER, "--colors", 3, "--config", "a.ini")["objective"], 24)

    def test_standard_input(self):
        self.assertIn("optimal, objective 24", self.geocut("solve", "disk-cover", "-", input=COVER.read_text()).stdout)

    def test_towns(self):
        towns = ["disk-cover", TOWNS, "--first", 300, "--sites", 100, "--radius", "40km"]
        unreachable = self.solve(*towns)
        self.assertEqual(unreachable["status"], "infeasible")
        self.geocut("solve", *towns, "--uncovered", "skip", "--output", "r.json", "--svg", "map.svg")
        record = json.loads(self.read("r.json"))
        self.assertIn(f"row {record['skipped'][0]} ", unreachable["reason"])
        self.assertIn("+proj=", record["projection"])
        self.geocut("verify", "disk-cover", TOWNS, "r.json")
        self.assertEqual(len(ElementTree.parse(self.folder / "map.svg").findall(".//{*}title")), record["objective"])
        self.write("sites.csv", "".join(TOWNS.read_text().splitlines(True)[:101]))
        self.assertEqual(self.solve(*towns, "--uncovered", "skip", "--sites", "sites.csv")["objective"], record["objective"])
        self.assertIn("scale error", self.geocut("solve", *towns, "--projection", "EPSG:3857").stderr)

    def test_no_column_is_misread(self):
        self.write("towns.csv", "48,2\n48.2,2\n")
        self.write("masts.csv", "lon,lat,radius (km)\n2,48.1,12\n")
        self.assertEqual(self.solve("disk-cover", "towns.csv", "--columns", "lat,lon", "--sites", "masts.csv")["objective"], 1)
        self.assertIn("--lon x", self.geocut("solve", "disk-cover", "towns.csv", "--columns", "y,x", "--radius", "9km").stderr)
        point = {"geometry": {"type": "Point", "coordinates": [2, 48]}, "properties": {"x": 1, "y": 1, "r": 5}}
        self.geocut("solve", "disk-cover", self.write("a.json", json.dumps({"features": [point]})), "--output", "r.json")
        self.geocut("verify", "disk-cover", "a.json", "r.json")

    def test_bad_input_and_usage(self):
        for row, cause in (("disk,1,x,1", "'x'"), ("disk,1,1,-1", "negative"), ("disc,1,1,1", "'disc'")):
            self.refused(["solve", "disk-cover", self.write("bad.csv", f"kind,x,y,r\npoint,0,0,\n{row}\n")], "bad.csv, line 3", cause)
        solve = ["solve", "disk-cover", COVER]
        self.refused([*solve, "--time-limt", 1], "time-limit")
        self.refused([*solve, "--time-limit", -1], "negative")
        self.refused([*solve, "--method", "bender"], "'benders'")
        self.refused([*solve, "--colors"], "colors")
        self.refused([*solve, "--config", self.write("a.ini", "[solve]\n\ncolours = 3\n")], "a.ini, line 3", "'colors'")
        self.refused(["solve", "disc-cover", COVER], "'disk-cover'")
        self.refused(["solve", "disk-cover", "nowhere.csv"], "nowhere.csv")
        self.refused([*solve, "--output", "no/folder.json"], "cannot write")

    def test_an_input_is_never_overwritten(self):
        self.refused(["solve", "disk-cover", self.write("a.csv", COVER.read_text()), "--svg", "./a.csv"], "overwrite")
        self.assertEqual(self.read("a.csv"), COVER.read_text())


class Verify(Case):
    def test_tampered_records_are_refused(self):
        honest = self.solve("disk-cover", COVER)
        self.geocut("verify", "disk-cover", COVER, self.write("r.json", json.dumps(honest)))

        def drop_a_disk(record):
            record["solution"]["disks"].pop()
            record.update(objective=23, bound=23)

        for tamper in (
            drop_a_disk,
            lambda r: r.update(objective=23),
            lambda r: r.update(bound=25),
            lambda r: r.update(bound=20),
            lambda r: r.update(status="infeasible"),
            lambda r: r.update(solution=None),
            lambda r: r.update(solution={"disks": 3}),
            lambda r: r["solution"]["disks"].append(r["solution"]["disks"][0]),
            lambda r: r["solution"]["disks"][0].update(id=0),
            lambda r: r["solution"]["disks"][0].update(id=2**40),
            lambda r: r["solution"]["disks"][0].update(color=3),
            lambda r: [disk.update(color=0) for disk in r["solution"]["disks"]],
        ):
            record = copy.deepcopy(honest)
            tamper(record)
            self.geocut("verify", "disk-cover", COVER, self.write("r.json", json.dumps(record)), status=1)
        self.refused(["verify", "disk-cover", COVER, self.write("r.json", "{\n oops")], "line 2")


class OtherCommands(Case):
    def test_generators_follow_their_seed(self):
        for family in ("uniform", "population"):
            a, b, c = (self.geocut("generate", "disk-cover", "--family", family, "--points", 7, "--disks", 9, "--seed", s).stdout for s in (1, 1, 2))
            self.assertEqual((a == b, a == c, a.count("point"), a.count("disk")), (True, False, 7, 9))

    @unittest.skipUnless(shutil.which("cbc"), "the cbc command is not installed")
    def test_exported_models_have_the_optimum(self):
        for method, optimum in (("arrangement", 24), ("benders", 23), ("auto", 23)):
            for name in ("m.mps", "m.lp"):
                self.geocut("export", "disk-cover", COVER, "--method", method, "--output", name)
                log = subprocess.run(["cbc", name, "solve"], cwd=self.folder, capture_output=True, text=True).stdout
                self.assertEqual(float(re.search(r"Objective value: +(\S+)", log)[1]), optimum)
        self.refused(["export", "disk-cover", COVER, "--method", "greedy", "--output", "m.lp"], "no MILP")

    def test_list_and_help(self):
        self.assertIn("disk-cover", self.geocut("list").stdout)
        self.assertIn("--colors", self.geocut("list", "disk-cover").stdout)
        self.assertIn("--jobs", self.geocut("run", "--help").stdout)

    def test_the_demo(self):
        self.assertIn(".svg", self.geocut("run", ROOT / "configs" / "demo.ini").stdout)
        rows = self.table("results/demo/runs.csv")
        self.assertEqual([(r["driver"], r["status"], r["objective"]) for r in rows], [("lazy", "optimal", "148"), ("iterative", "optimal", "148")])
        self.assertTrue(all(int(r["cuts"]) > 0 for r in rows))
