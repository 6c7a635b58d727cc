"""Every problem gives one result for a file, however it was saved."""
import json
import os
import re
import unittest
from pathlib import Path
from xml.etree import ElementTree

from harness import ROOT, Case

BENCHMARKS = os.environ.get("GEOCUT_BENCHMARKS")
PROBLEMS = ("disk-cover", "symbol-map", "merge-disks", "convex-partition", "quadrangulation", "coarseness", "rect-partition")
ROWS = [("Sète", 1000.5, 0, 1500.25, "red"), ("b", 3000, 0, 1000, "blue"), ("c", 5000, 500, 500, "red"), ("d", 5000, 3000, 2000, "blue"),
        ("e", 3000, 4000.75, 1000, "red"), ("f", 1000.5, 3000, 1000, "red"), ("g", 3000, 2000, 250, "blue")]
HEADER = ("name", "x", "y", "r", "color")


def table(separator=",", number=str, text=str, header=HEADER):
    rows = [[text(cell) if isinstance(cell, str) else number(cell) for cell in row] for row in [header, *ROWS]]
    return "".join(separator.join(row) + "\n" for row in rows)


def resaved(text):
    """The forms that any text file can take."""
    return {"bom": text.encode("utf-8-sig"), "utf-16": text.encode("utf-16"), "utf-16 with no mark": text.encode("utf-16-be"),
            "windows-1252": text.encode("cp1252"), "crlf": text.replace("\n", "\r\n"), "cr": text.replace("\n", "\r"),
            "no last line end": text.rstrip(), "empty lines": "\n" + text.replace("\n", "\n\n"), "stray spaces": " " + text.replace("\n", " \n ")}


TABLES = {
    **resaved(table()),
    "tabs": table("\t"), "spaces": table("  "), "decimal commas": table(";", lambda value: str(value).replace(".", ",")),
    "sep line": "sep=|\n" + table("|"), "quotes": table(number='"{}"'.format, text='"{}"'.format), "thousands": table(number='"{:,.2f}"'.format),
    "thousands by points": table(";", lambda value: f"{value:,.2f}".translate(str.maketrans(",.", ".,"))), "upper case": table(text=str.upper),
    "padded cells": table(" , "), "empty cells": table().replace("\n", "\n,,,,\n"), "title": "Wells of 2024,,,,\n\n" + table(),
    "extra columns": re.sub(r"(?m)^(.+)$", r"id,\1,more,", table()),
    "challenge": json.dumps({"points": [dict(zip(HEADER, row)) for row in ROWS]}),
}


class Files(Case):
    def outcome(self, problem, content, *options):
        record = self.solve(problem, self.write("saved", content), *options)
        return record["status"], record["objective"], record["solution"]

    def test_tables_for_every_problem(self):
        for problem in PROBLEMS:
            clean = self.outcome(problem, table())
            self.assertEqual(clean[0], "optimal", problem)
            # One reader serves all, so the two that between them read every column try every form.
            forms = TABLES if problem in ("symbol-map", "coarseness") else ("utf-16", "thousands by points", "challenge")
            for form in forms:
                self.assertEqual(self.outcome(problem, TABLES[form]), clean, (problem, form))
            piped = self.geocut("solve", problem, "-", "--output", "-", input=table())
            self.assertEqual(json.loads(piped.stdout)["solution"], clean[2])

    def test_json_and_tsplib(self):
        features = [{"type": "Feature", "geometry": {"type": "Point", "coordinates": [x / 1000, y / 1000]}, "properties": {"name": name, "Color": color}}
                    for name, x, y, _, color in ROWS]
        degrees = table(number=lambda value: str(value / 1000), header=("name", "Longitude", "LAT", "r", "color"))
        nodes = "NAME : Sète\nDIMENSION: 7\nNODE_COORD_SECTION\n" + "".join(f"{at} {row[1]}\t{row[2]}\n" for at, row in enumerate(ROWS)) + "EOF\n"
        for problem, clean, text in (("coarseness", degrees, json.dumps({"features": features}, indent=1, ensure_ascii=False)),
                                     ("rect-partition", table(), json.dumps(json.loads(TABLES["challenge"]), indent=1, ensure_ascii=False)),
                                     ("convex-partition", table(), nodes), ("convex-partition", table(), nodes.lower())):
            expected = self.outcome(problem, clean)
            for form, content in resaved(text).items():
                self.assertEqual(self.outcome(problem, content), expected, (problem, form))

    def test_configs_and_records(self):
        config = '; Sète\n[Solve]\nColors = "2"\ntime_limit = 30.5\n'
        self.write("a.csv", table())
        for form, content in resaved(config).items():
            options = self.solve("disk-cover", "a.csv", "--config", self.write("a.ini", content))["options"]
            self.assertEqual((options["colors"], options["time-limit"]), (2, 30.5), form)
        self.refused(["solve", "disk-cover", "a.csv", "--config", self.write("a.ini", config.replace(".", ","))], "a.ini, line 4", "30,5")
        for content in resaved(self.geocut("solve", "coarseness", "a.csv", "--output", "-").stdout).values():
            self.geocut("verify", "coarseness", "a.csv", self.write("r.json", content))

    def test_every_problem_refuses_bad_files_with_line_and_value(self):
        for problem in PROBLEMS:
            for content, words in (("", ["line 1", "empty"]), (table() + "h,nan,1,1,red", ["line 9", "'nan'"]),
                                   (table() + "h,1e999999999,1,1,red", ["line 9", "1e999999999"]), ("x,z\n1,2", ["'y'", "found 'x', 'z'"]),
                                   ("lat,lon\n120,30", ["line 2", "'120'", "swapped"]), ("lat,lon\n5000000,300000", ["line 2", "metres"]),
                                   ("NAME: t\nEDGE_WEIGHT_SECTION\n0 1\n", ["no coordinates"]), ("x;y\n1,234;2", ["line 2", "1,234", "--decimal"]),
                                   ("x,y\n1," + "1" * 101, ["line 2", "100"]), ('{"a":' + "[" * 101, ["line 1", "100"])):
                self.refused(["solve", problem, self.write("bad.csv", content)], "bad.csv", *words)

    def test_a_huge_file_is_refused_unread(self):
        with open(self.folder / "huge.csv", "wb") as huge:
            huge.truncate(2 << 30)
        self.refused(["solve", "coarseness", "huge.csv"], "huge.csv", "1024 MB")

    def test_the_extent_is_printed_and_outputs_are_checked_first(self):
        self.write("a.csv", table())
        for problem in PROBLEMS:
            self.assertIn("read 7 rows, x 1000.5 to 5000, y 0 to 4000.75", self.geocut("solve", problem, "a.csv").stderr)
            self.assertNotIn("read 7", self.geocut("solve", problem, "a.csv", "--svg", "no/such.svg", status=2).stderr)
            self.refused(["solve", problem, "a.csv", "--output", "./a.csv"], "overwrite")
        self.refused(["solve", "convex-partition", "a.csv", "--cgshop", "a.csv"], "overwrite")

    def test_names_stay_text(self):
        name = '=1+1 <script>&"'
        self.write("a.csv", 'name,lon,lat,r,color\n"{0}",2,48,900,"{0}"\nb,2.01,48,900,b\n'.format(name.replace('"', '""')))
        self.geocut("solve", "symbol-map", "a.csv", "--svg", "map.svg", "--table", "t.csv")
        self.geocut("solve", "merge-disks", "a.csv", "--table", "t.geojson", "--radius", 1)
        self.geocut("solve", "coarseness", "a.csv", "--svg", "islands.svg")
        self.assertEqual(self.table("t.csv")[0]["name"], "'" + name)
        self.assertEqual(json.loads(self.read("t.geojson"))["features"][0]["properties"]["name"], name)
        for picture in ("map.svg", "islands.svg"):
            self.assertIn(name, "".join(ElementTree.parse(self.folder / picture).getroot().itertext()))

    @unittest.skipUnless(BENCHMARKS, "GEOCUT_BENCHMARKS is not set")
    def test_downloaded_files(self):
        folder = Path(BENCHMARKS)
        for file, options in (("tsplib/ulysses22.tsp", []), ("tsplib/att48.tsp", []), ("usgs/4.5_month.csv", []),
                              ("symbol-maps/towns/Italy.csv", ["--columns", "lat,lon,population"]), (ROOT / "data/world-cities.csv", [])):
            for problem in ("convex-partition", "rect-partition"):
                self.assertEqual(self.solve(problem, folder / file, "--first", 15, *options)["status"], "optimal")
        self.refused(["solve", "rect-partition", folder / "tsplib/gr17.tsp"], "gr17.tsp", "no coordinates")
