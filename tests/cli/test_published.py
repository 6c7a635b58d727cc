"""Tables as they are published: units, notes, totals, marks, and the many ways to write a position."""
import csv
import json
import re
import unicodedata

from harness import CASES, Case

FILES = CASES / "files"
MAP = ["--size", "pop", "--max-radius", "30km", "--projection", "EPSG:2154"]
TOWNS = list(csv.DictReader((FILES / "clean.csv").read_text().splitlines()))
PROBLEMS = {
    "disk-cover": ["--radius", "20km"], "symbol-map": ["--size", "pop"], "merge-disks": ["--radius", "22km"],
    "convex-partition": [], "rect-partition": [], "coarseness": [], "quadrangulation": [],
}
# Two squares side by side, so that every problem has a solution.
SIX = ["A,48.0,2.0,10,red", "B,47.9,2.25,20,blue", "C,48.0,2.5,30,red",
       "D,48.2,2.0,40,blue", "E,48.3,2.25,50,blue", "F,48.2,2.5,60,blue"]


class Published(Case):
    def rows(self, header, line):
        return self.write("t.csv", header + "".join(line.format(**town) + "\n" for town in TOWNS))

    def same_map(self, name, *options):
        record = self.solve("symbol-map", name, *MAP, *options)
        self.assertAlmostEqual(record["objective"], self.solve("symbol-map", FILES / "clean.csv", *MAP)["objective"], 1)
        return record

    def extent(self, text, *options):
        done = self.geocut("solve", "merge-disks", self.write("e.csv", text), "--radius", "1", *options)
        return [float(number) for pair in re.findall(r"(\S+) to ([-\d.]+)", done.stderr)[:2] for number in pair]

    def test_each_case_reads_as_its_twin(self):
        for case in csv.DictReader((FILES / "expected.csv").read_text().splitlines()):
            with self.subTest(case["file"]):
                record = self.solve(case["problem"], FILES / case["file"], *case["options"].split())
                twin = self.solve(case["problem"], FILES / case["twin"], *case["twin_options"].split())
                same = abs(record["objective"] - twin["objective"]) <= 1e-4 * twin["objective"]
                says = any(case["word"] in warning for warning in record["warnings"])
                self.assertTrue({"same": same, "same, warned": same and says,
                                 "same or says": same or says}[case["expect"]])
                self.write("record.json", json.dumps(record))
                self.geocut("verify", case["problem"], FILES / case["file"], "record.json")

    def test_every_problem_skips_rows_and_keeps_their_numbers(self):
        header = "name,lat,lon,pop,class\n"
        clean = self.write("clean.csv", header + "\n".join(SIX))
        lines = [",deg,deg,,", *SIX[:2], "Lost,,,5,red", header.strip(), *SIX[2:], "Nowhere,0,0,7,red", "Total,,,222,",
                 "Source: a, b, c, d, e, 2020"]
        messy = self.write("messy.csv", header + "\n".join(lines))
        for problem, options in PROBLEMS.items():
            with self.subTest(problem):
                self.geocut("solve", problem, messy, *options, "--output", "r.json", "--svg", "p.svg", "--table",
                            "t.csv",
                            "--certificate", "c.txt")
                record = json.loads(self.read("r.json"))
                self.assertEqual(record["skipped"], [0, 3, 4, 9, 10, 11])
                self.assertEqual(record["stats"]["skipped_position"], 1)
                self.assertEqual(record["objective"], self.solve(problem, clean, *options)["objective"])
                self.assertIn("certified",
                              self.geocut("verify", problem, messy, "r.json", "--certificate", "c.txt").stdout)
        owner = self.solve("merge-disks", messy, "--radius", "1")["solution"]["owner"]
        self.assertEqual(owner, [None, 1, 2, None, None, 5, 6, 7, 8, None, None, None])
        self.assertEqual(sorted(self.solve("convex-partition", messy)["solution"]["polygons"][0]), [1, 2, 5, 6, 7, 8])

    def test_a_typo_is_an_error_with_its_line(self):
        for lat, lon, pop in [("48.7x", "2", "5"), ("4O", "2O", "5"), ("48 7", "2", "5"),
                              ("48°61'N", "2", "5"), ("2E", "48N", "5"), ("-48S", "2", "5"), ("48", "2", "12o0"),
                              ("48", "2", "12 k"), ("48", "2", "3 bn"), ("48", "2", "1e"), ("$48", "2", "5"),
                              ("48", "2e", "5"), ("48", "2", "<5")]:
            for after in ["", "Last,48,2,9\n"]:
                with self.subTest((lat, lon, pop)):
                    name = self.write("t.csv", f"name,lat,lon,pop\nA,47,1,3\nNew Town,{lat},{lon},{pop}\n{after}")
                    self.refused(["solve", "symbol-map", name], "t.csv, line 3")

    def test_ways_to_write_a_position(self):
        for text in ["lat,lon\n33°52'12\"S,151°12'36\"W", "lat,lon\nS 33 52.2,W 151 12.6",
                     "lat,lon\n-33:52:12,-151:12:36",
                     "lat;lon\n33,87 S;151,21 W", "lat,lon\n33d52m12sS,151d12m36sW", 'GeoLocation\n"(-33.87, -151.21)"',
                     "id,lng/lat\n1,-151.21/-33.87", "position\n151.21°W 33.87°S", "geom\nPOINT Z (-151.21 -33.87 4)",
                     "geom\nSRID=4326;POINT(-151.21 -33.87)", "reclat,reclong\n-33.87,-151.21",
                     "Lat,Long_\n-33.87,-151.21",
                     "stop_lat,stop_lon\n-33.87,-151.21", "INTPTLAT20\tINTPTLON20\n-33.87\t-151.21",
                     "x (deg),y (deg)\n-151.21,-33.87", "X,Y,lat,lon\n-151.21,-33.87,-33.87,-151.21"]:
            with self.subTest(text):
                self.assertEqual(self.extent(text), [-151.21, -151.21, -33.87, -33.87])
        self.assertEqual(self.extent('at\n"2, 48"', "--lon", "at"), [2, 2, 48, 48])
        self.refused(["solve", "symbol-map", self.write("t.csv", "start_lat,start_lon,end_lat,end_lon\n1,2,3,4")],
                     "both")

    def test_columns_by_number(self):
        numbers = ["--lat", "2", "--lon", "3", "--size", "4"]
        self.same_map(self.rows("", "{name},{lat},{lon},{pop}"), *numbers)
        self.same_map(self.rows("a,b,c,d\n", "{name},{lat},{lon},{pop}"), *numbers)
        self.assertEqual(self.extent("2,1,9\n5,7,9\n", "--x", "1", "--y", "2"), [2, 5, 1, 7])
        self.assertEqual(self.extent("0,1\n5,7\n", "--x", "0", "--y", "1"), [5, 5, 7, 7])

    def test_a_geonames_dump(self):
        line = '7\t"{name}\t{name}\ta,b\t{lat}\t{lon}\tP\tPPL\tFR\t\t11\t75\t\t\t{pop}\t\t42\tEurope/Paris\t2020-01-01'
        self.same_map(self.rows("", line), "--size", "population")

    def test_stray_quotes_between_commas_are_refused(self):
        name = self.write("t.csv", 'name,x,y\n"A,1,2\nB,3,4\nC",5,6\n')
        self.refused(["solve", "merge-disks", name, "--radius", "1"], "line 2", "quote")
        self.assertEqual(self.extent('name,x,y\n"1, High Street,\nLeeds, Yorkshire, England",5,6\n'), [5, 5, 6, 6])

    def test_thousands_with_a_point(self):
        self.assertIn("--decimal comma", self.solve("symbol-map", FILES / "dot-thousands.csv", *MAP)["warnings"][0])
        self.assertEqual(self.same_map(FILES / "dot-thousands.csv", "--decimal", "comma")["warnings"], [])

    def test_a_total_is_told_from_a_place_by_its_sum(self):
        for last, skipped in [("Total,4,6", [2]), ("Total,9,9", [])]:
            record = self.solve("merge-disks", self.write("t.csv", f"name,x,y\nA,1,2\nB,3,4\n{last}\n"), "--radius",
                                "1")
            self.assertEqual((record["skipped"], len(record["warnings"])), (skipped, 1))

    def test_zero_zero_stays_where_it_may_be_meant(self):
        for others, warned in [("1,1\n9,9\n5,7", False), ("-20,30\n40,-10\n30,30", True)]:
            record = self.solve("symbol-map", self.write("t.csv", f"lon,lat\n0,0\n{others}\n"), "--radius", "1")
            self.assertEqual((record["skipped"], "0, 0" in "".join(record["warnings"])), ([], warned))

    def test_lengths_meet_in_metres(self):
        # The two places are exactly one mile apart, and a disk is closed.
        for header, rows in [("x (ft),y (ft)", "0,0\n5280,0"), ("x_km,y_km", "0,0\n0,1.609344"),
                             ("x [mi],y [ft]", "0,0\n0,5280"), ("x,y", "ft,ft\n0,0\n5280,0")]:
            name = self.write("t.csv", f"{header}\n{rows}\n")
            for radius, masts in [("1mi", 1), ("1760 yards", 1), ("1609.343m", 2)]:
                record = self.solve("disk-cover", name, "--radius", radius)
                self.assertEqual(record["objective"], masts)
                self.geocut("verify", "disk-cover", name, self.write("r.json", json.dumps(record)))

    def test_a_bare_length_has_the_unit_of_the_plane(self):
        name = self.write("t.csv", "x (km),y (km),reach (m),near\n0,0,3000,3\n3,0,2999,2\n9,0,1,1\n")
        for radius, masts in [("3", 2), ("3m", 3), ("reach", 2), ("near", 2)]:
            self.assertEqual(self.solve("disk-cover", name, "--radius", radius)["objective"], masts)
        self.write("sites.csv", "x (m),y (m)\n4500,0\n")
        self.assertEqual(self.solve("disk-cover", name, "--sites", "sites.csv", "--radius", "4.5")["objective"], 1)
        for radius, masts in [("6", "1"), ("6m", "3")]:
            self.write("c.ini", f"[experiment]\nproblem = disk-cover\n[instances]\nfiles = t.csv\nradius = {radius}\n")
            self.geocut("run", "c.ini", "--out", "out")
            self.assertEqual(self.table("out/runs.csv")[0]["objective"], masts)

    def test_an_old_record_is_checked_as_the_file_was_read_then(self):
        for name, options in [("null-island.csv", ["symbol-map", "--size", "pop"]),
                              ("kilometres.csv", ["disk-cover", "--radius", "40km"])]:
            record = self.solve(options[0], FILES / name, *options[1:], "--literal", "on")
            self.assertNotEqual(record["objective"], self.solve(options[0], FILES / name, *options[1:])["objective"])
            del record["options"]["literal"]
            self.geocut("verify", options[0], FILES / name, self.write("r.json", json.dumps(record)))

    def test_a_column_is_found_in_either_unicode_form(self):
        name = self.write("t.csv", unicodedata.normalize("NFD", "x,y,ESPÈCE\n0,0,Été\n1,0,b\n") + "2,1,éTÉ\n")
        self.assertEqual(self.solve("coarseness", name, "--class", "espèce")["status"], "optimal")


class Brackets(Case):
    def test_a_unit_in_full_width_brackets_counts(self):
        for header in ["x\uff08km\uff09,y\uff08km\uff09", "x \uff08km\uff09,y \uff08km\uff09"]:
            record = self.solve("disk-cover", self.write("t.csv", header + "\n0,0\n100,0\n"), "--radius", "31km")
            self.assertEqual((record["objective"], record["warnings"]), (2, []))
