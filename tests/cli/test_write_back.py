"""An answer's table keeps the user's data as it came, and replaces nothing of theirs."""
import json
import shutil
import sqlite3
import subprocess
from contextlib import closing

from test_gis import GisCase, area_of
from test_round_trip import FILES

FIVE = FILES / "five.csv"


class WriteBack(GisCase):
    def query(self, name, text):
        with closing(sqlite3.connect(f"file:{self.folder / name}?immutable=1", uri=True)) as database:
            return database.execute(text).fetchall()

    def written(self, problem, name, *options):
        self.geocut("solve", problem, name, *options, "--table", "t.geojson")
        return json.loads(self.read("t.geojson"))["features"]

    def test_only_an_answer_of_ours_is_replaced(self):
        shutil.copy(FILES / "both.gpkg", self.folder)
        subprocess.run(["gdal_translate", "-q", "both.gpkg", "raster.gpkg"], cwd=self.folder, check=True)
        self.convert("theirs.gpkg", FILES / "types.gpkg", "-nln", "theirs")
        for _ in range(2):
            self.geocut("solve", "symbol-map", FIVE, "--table", "ours.gpkg")
        with closing(sqlite3.connect(self.folder / "ours.gpkg")) as database:
            database.execute("CREATE TABLE notes (text)")
        for name in ("both.gpkg", "raster.gpkg", "theirs.gpkg", "ours.gpkg"):
            before = (self.folder / name).read_bytes()
            for option in ("--table", "--output"):
                self.refused(["solve", "symbol-map", FIVE, option, name], name, "would lose")
            self.assertEqual((self.folder / name).read_bytes(), before)

    def test_declared_types_values_and_the_key_come_back(self):
        self.geocut("solve", "symbol-map", FILES / "types.gpkg", "--table", "t.gpkg")
        columns = "SELECT name, type, pk FROM pragma_table_info('{}') WHERE type NOT LIKE 'POINT'"
        before = self.query(FILES / "types.gpkg", columns.format("types"))
        self.assertEqual(self.query("t.gpkg", columns.format("t"))[:-2], before)
        values = "SELECT " + ", ".join(f'"{name}"' for name, _, _ in before) + " FROM "
        self.assertEqual(self.query("t.gpkg", values + "t"), self.query(FILES / "types.gpkg", values + "types"))
        lyon = self.written("symbol-map", FILES / "types.gpkg")[1]["properties"]
        self.assertEqual([lyon[name] for name in ("fid", "h3", "section", "iso2", "at", "open", "f32", "note")],
                         [1007, 617700169958293504, "1.10", "NA", "2020-01-31T10:20:30Z", True, 0.1, None])

    def test_codes_in_a_text_file_stay_text(self):
        codes = {"id": "123456789012345678", "cell": "12E3", "section": "1.10", "iso2": "NA", "phone": "+3312",
                 "short": "555 123", "zone": "-01"}
        header, row = ",".join(codes), ",".join(codes.values())
        name = self.write("c.csv", f"lat,lon,pop,small,{header}\n48.50,2,1.50,1e-05,{row}")
        own = self.written("symbol-map", name)[0]["properties"]
        self.assertEqual(own, {"lat": 48.5, "lon": 2, "pop": 1.5, "small": 1e-5, **codes, "rank": 0, "radius": 1})
        self.geocut("solve", "symbol-map", name, "--table", "t.csv")
        self.assertTrue(self.read("t.csv").splitlines()[1].startswith(self.read(name).splitlines()[1]))

    def test_a_row_with_no_position_keeps_its_cells(self):
        name = self.write("s.csv", "lat,lon,pop,code\n48,2,1,12\n,,2,01234\n49,3,1,13\n")
        self.assertEqual([row["properties"]["code"] for row in self.written("symbol-map", name)], ["12", "01234", "13"])

    def test_a_text_answer_reads_as_its_input_did(self):
        self.write("s.csv", "name,lat,lon\nmast,-33.5,-70.5\n")
        for text in ("lat;lon\n-33°30';-70°30'\n", "lat (°S),lon (°W)\n33.5,70.5\n"):
            cover = ["disk-cover", self.write("a.csv", text), "--radius", "1km"]
            self.geocut("solve", *cover, "--sites", "s.csv", "--table", "t.csv")
            self.assertIn("longitude -70.5 to -70.5, latitude -33.5 to -33.5",
                          self.geocut("solve", "disk-cover", "t.csv", "--radius", "1km").stderr)

    def test_two_columns_of_one_name(self):
        own = self.written("symbol-map", FILES / "twin-columns.csv")[0]["properties"]
        self.assertEqual((own["note"], own["note_2"]), ("a0", "b0"))
        self.geocut("solve", "symbol-map", FILES / "twin-columns.csv", "--table", "t.gpkg")
        self.assertEqual(self.query("t.gpkg", "SELECT note, note_2, fid, geom FROM t")[1], ("a1", "b1", 1, "g"))

    def test_heights_and_all_that_geojson_holds(self):
        own = {"pop": 1, "lon": "mine", "tags": [1, 2], "blank": "", "sim": 89480300000000000107}
        feature = {"type": "Feature", "id": "a", "properties": own,
                   "geometry": {"type": "Point", "coordinates": [2, 48, 35.5]}}
        self.geocut("solve", "symbol-map", self.write("z.geojson", json.dumps(feature)), "--table", "z.gpkg")
        (back,) = self.written("symbol-map", "z.gpkg")
        self.assertEqual(back["geometry"], feature["geometry"])
        self.assertEqual({name: back["properties"][name] for name in [*own, "id"]},
                         {**own, "sim": "89480300000000000107", "id": "a"})

    def test_masts_keep_the_columns_of_their_sites(self):
        features = self.written("disk-cover", FILES / "clean.csv", "--radius", "25km",
                                "--sites", FILES / "sites-with-id.csv")
        self.assertGreater(len(features), 6)
        for mast in (feature["properties"] for feature in features[6:]):
            self.assertEqual((mast["site_id"], mast["height"]), (f"WAW00{mast['mast']}", 30 + mast["mast"]))
        keyed = FILES / "primary-key.gpkg"
        self.geocut("solve", "disk-cover", keyed, "--radius", "900km", "--sites", keyed, "--table", "t.gpkg")
        self.assertEqual(self.query("t.gpkg", "SELECT name FROM pragma_table_info('t') WHERE pk"), [("site_id",)])

    def test_the_ending_names_the_format(self):
        for name in ("plan.shp", "plan.XLSX", "plan.csv.gz"):
            self.refused(["solve", "symbol-map", FIVE, "--table", name], name, ".gpkg")
            self.assertFalse((self.folder / name).exists())
        self.geocut("solve", "symbol-map", FIVE, "--table", "plan.tsv")
        self.assertTrue(self.read("plan.tsv").startswith("name\tlon\t"))

    def test_the_tables_system_can_be_chosen(self):
        projected = self.convert("p.gpkg", FILES / "types.gpkg", "-t_srs", "EPSG:2154")
        self.assertIn("RFC 7946", self.solve("symbol-map", projected, "--table", "t.geojson")["warnings"][0])
        paris = self.written("symbol-map", projected, "--table-crs", "EPSG:4326")[0]["geometry"]["coordinates"]
        self.assertEqual([round(degrees, 6) for degrees in paris], [2.3522, 48.8566])
        self.assertNotIn("crs", json.loads(self.read("t.geojson")))
        self.geocut("solve", "convex-partition", FIVE, "--table", "t.gpkg", "--table-crs", "2154")
        self.assertGreater(self.features("t.gpkg")["features"][0]["geometry"]["coordinates"][0][0][1], 6e6)

    def test_polygons_are_cut_at_the_date_line_and_lists_are_lists(self):
        self.geocut("solve", "convex-partition", FILES / "dateline.csv", "--table", "t.gpkg")
        for features in (self.written("convex-partition", FILES / "dateline.csv"), self.features("t.gpkg")["features"]):
            shapes = [feature["geometry"] for feature in features]
            rings = [part[0] for shape in shapes
                     for part in (shape["coordinates"] if shape["type"] == "MultiPolygon" else [shape["coordinates"]])]
            self.assertEqual({max(abs(x) for x, _ in ring) <= 180 and ring[0] == ring[-1] for ring in rings}, {True})
            self.assertAlmostEqual(sum(map(area_of, rings)), 300, delta=8)
            self.assertIsInstance(features[0]["properties"]["corners"], list)
