"""Ordinary files that were refused, or misread with no warning."""
import csv
import json
import zipfile

from harness import CASES
from test_gis import GisCase

FILES = CASES / "round-trip"
MAP = ["--size", "pop", "--max-radius", "30km"]


class RoundTrip(GisCase):
    def rows(self, name, *options):
        self.geocut("solve", "symbol-map", name, *options, "--table", "t.csv")
        return self.table("t.csv")

    def positions(self, text, *options):
        done = self.geocut("solve", "symbol-map", self.write("p.csv", text), "--radius", "1", *options,
                           "--table", "p.geojson")
        features = json.loads(self.read("p.geojson"))["features"]
        return [feature["geometry"]["coordinates"] for feature in features], done.stdout + done.stderr

    def test_each_case_reads_as_its_twin(self):
        for case in csv.DictReader((FILES / "expected.csv").read_text().splitlines()):
            with self.subTest(case["file"]):
                def options(name):
                    return [FILES / word if word.endswith(".csv") else word for word in case[name].split()]
                table = ["--table", "t.geojson"] if case["expect"] == "table has" else []
                record = self.solve(case["problem"], FILES / case["file"], *options("options"), *table)
                twin = self.solve(case["problem"], FILES / case["twin"], *options("twin_options"))
                same = abs(record["objective"] - twin["objective"]) <= 1e-4 * twin["objective"]
                says = any(case["word"] in warning for warning in record["warnings"])
                is_written = table and case["word"] in self.read("t.geojson")
                self.assertTrue({"same": same, "same, warned": same and says, "same or says": same or says,
                                 "table has": same and is_written}[case["expect"]])
                self.geocut("verify", case["problem"], FILES / case["file"], self.write("r.json", json.dumps(record)))

    def test_a_record_verifies_under_the_reading_that_it_was_made_with(self):
        for name, options in (("wide-islet.geojson", MAP), ("split-dms.csv", MAP), ("radius-unit-column.csv", []),
                              ("mixed.xlsx", ["--max-radius", "4e5"]), ("radius-camel.csv", ["--radius", "RadiusKm"])):
            with self.subTest(name):
                record = self.solve("symbol-map", FILES / name, *options, "--reader", "1")
                del record["options"]["reader"]
                command = ["verify", "symbol-map", FILES / name, self.write("r.json", json.dumps(record))]
                self.geocut(*command)
                self.geocut(*command, "--reader", "2", status=1)

    def test_a_cell_of_a_workbook_keeps_its_type(self):
        self.assertEqual([row["size"] for row in self.rows(FILES / "mixed.xlsx")], ["12.5", "1.125", "7.25", "2.375"])
        self.assertEqual([(row["lat"], row["size"]) for row in self.rows(FILES / "textpos.xlsx")],
                         [("48.8566", "1.125"), ("45.764", "2.375"), ("43.7102", "15")])
        self.write("typed.csv", 'lat,lon,size,code\n"48,5",2,1.125,1201\n"47,5",3,2.375,1202\n')
        self.write("typed.csvt", "String,Integer,Real,String")
        for name in ("t.xlsx", "t.ods"):
            self.geocut("solve", "symbol-map", self.convert(name, "typed.csv"), "--table", "t.geojson")
            own = json.loads(self.read("t.geojson"))["features"][0]["properties"]
            self.assertEqual((own["lat"], own["size"], own["code"]), (48.5, 1.125, "1201"))

    def test_encodings_are_guessed_with_a_warning_or_given(self):
        for name in ("cp1250", "cp1251", "shift_jis"):
            self.assertEqual(self.rows(FILES / f"{name}.csv"), self.rows(FILES / f"{name}-utf8.csv"))
        western = self.write("w.csv", "name,lat,lon,pop,cost (£m)\nSète,43,3,5,1\n".encode("cp1252"))
        self.assertEqual(self.rows(western)[0]["name"], "Sète")
        greek = self.write("g.csv", "name,lat,lon,pop\nΑθήνα,38,23.7,5\n".encode("cp1253"))
        self.assertIn("--encoding", self.solve("symbol-map", greek)["warnings"][0])
        self.assertEqual(self.rows(greek, "--encoding", "windows-1253")[0]["name"], "Αθήνα")
        self.refused(["solve", "symbol-map", greek, "--encoding", "utf-8"], "g.csv, line 2")
        self.refused(["solve", "symbol-map", greek, "--encoding", "greekish"], "'greekish' is unknown")

    def test_what_stands_beside_a_position_is_used(self):
        for text in ("LatDeg,LatMin,N/S,LonDeg,LonMin,E/W\n0,30,S,6,15,W\n", "lat,lat_min,lon,lon_min\n-0,30,-6,15\n",
                     "Lat (°S),lon_west\n0.5,6.25\n", "lat,lon\n0030S,00615W\n", "lat,lon\nS 0-30,O 6-15\n"):
            names = ["--lat", "LatDeg", "--lon", "LonDeg"] if text.startswith("LatDeg") else []
            self.assertEqual(self.positions(text, *names)[0], [[-6.25, -0.5]], text)
        self.assertEqual(self.positions("lat,lon\n50N,6O\n51N,2W\n")[0], [[6, 50], [-2, 51]])

    def test_what_cannot_be_used_is_named(self):
        for text, word in (("lat,lat_min,lon\n4.5,4.1,6\n", "'lat_min' is ignored"),
                           ("lat,lon,lon_dir\n4.5,6,left\n", "'lon_dir' is ignored"),
                           ("lat,lon (°W)\n4.5,6\n5,-6\n", "is ignored")):
            positions, messages = self.positions(text)
            self.assertEqual(positions[0], [6, 4.5])
            self.assertIn(word, messages)

    def test_the_summary_states_the_radius(self):
        for name, options in (("radius-unit-column.csv", []), ("radius-camel.csv", []),
                              ("clean.csv", ["--radius", 25000])):
            self.assertIn("radius: 25 km\n", self.geocut("solve", "disk-cover", FILES / name, *options).stdout)
        self.write("u.csv", "lat,lon,r,r_unit\n1,2,3,km\n1,3,3,dB\n")
        self.refused(["solve", "disk-cover", "u.csv"], "line 3", "'dB'")
        done = self.geocut("solve", "disk-cover", self.write("u.csv", "lat,lon,r,height,unit\n1,2,500,30,ft\n"))
        self.assertIn("radius: 500 m", done.stdout)
        self.assertIn("'unit' is ignored", done.stderr)

    def test_a_sites_file_has_its_own_columns_and_system(self):
        self.convert("s.csv", self.convert("s.gpkg", FILES / "plain-key.gpkg"), "-t_srs", "EPSG:2180", "-lco",
                     "GEOMETRY=AS_XY")
        self.write("s.csv", self.read("s.csv").replace("X,Y", "first,second"))
        cover = ["disk-cover", FILES / "clean.csv", "--radius", "25km"]
        described = ["--sites", "s.csv", "--sites-x", "first", "--sites-y", "second", "--sites-crs", "2180"]
        self.assertEqual(self.solve(*cover, *described)["objective"], self.solve(*cover)["objective"])

    def test_records_may_have_keys_that_geojson_has(self):
        records = [{"features": ["wifi"], "Feature": "park", "lat": 48, "lon": 2, "pop": 1}]
        self.assertEqual(self.rows(self.write("r.json", json.dumps(records)))[0]["features"], '["wifi"]')

    def test_packed_and_nested_files(self):
        with zipfile.ZipFile(self.folder / "t.kmz", "w") as archive:
            nested = (FILES / "folders.kml").read_text().replace("</Folder>\n<Folder>", "<Folder>")
            archive.writestr("doc.kml", nested.replace("</Folder>", "</Folder></Folder>"))
        self.assertEqual(len(self.rows("t.kmz", *MAP)), 6)
        self.assertEqual(len(self.rows(FILES / "folders.kml", *MAP, "--layer", "South")), 3)
