"""The formats of GIS programs, read and written. GDAL's own tools make the inputs and read the answers."""
import gzip
import json
import math
import os
import shutil
import subprocess
import zipfile

from harness import Case
from test_published import FILES, MAP, PROBLEMS, SIX

POINTS = FILES / "points.geojson"


def area_of(ring):
    return sum(a[0] * b[1] - a[1] * b[0] for a, b in zip(ring, ring[1:])) / 2


class GisCase(Case):
    def convert(self, target, source, *options):
        subprocess.run(["ogr2ogr", *options, target, str(source)], cwd=self.folder, check=True, capture_output=True)
        return target

    def features(self, name, *options):
        self.convert("back.geojson", name, *options)
        collection = json.loads(self.read("back.geojson"))
        (self.folder / "back.geojson").unlink()
        return collection

    def collection(self, name, geometries, **members):
        features = [{"type": "Feature", "properties": {"pop": 1}, "geometry": shape} for shape in geometries]
        return self.write(name, json.dumps({"type": "FeatureCollection", "features": features, **members}))

    def same_map(self, name, *options):
        twin = self.solve("symbol-map", POINTS, *MAP)["objective"]
        self.assertAlmostEqual(self.solve("symbol-map", name, *MAP, *options)["objective"] / twin, 1, 5)


class Reading(GisCase):
    def test_formats(self):
        for name in ["t.kml", "t.geojsons", "t.fgb", "t.shp"]:
            with self.subTest(name):
                self.same_map(self.convert(name, POINTS))
        self.same_map(self.convert("t.ods", FILES / "footer.csv"))
        self.same_map(self.write("t.gpkg.gz", gzip.compress((FILES / "towns.gpkg").read_bytes())))
        towns = [{"type": "Point", **town["geometry"], "properties": town["properties"]}
                 for town in json.loads(POINTS.read_text())["features"]]
        topology = {"type": "Topology", "arcs": [],
                    "objects": {"towns": {"type": "GeometryCollection", "geometries": towns}}}
        self.same_map(self.write("t.topojson", json.dumps(topology)))

    def test_systems_with_their_units_and_axes(self):
        feet = "+proj=tmerc +lon_0=2 +lat_0=48 +datum=WGS84 +units=us-ft"
        # Northing first, grads from Paris, compound, and latitude first.
        for at, system in enumerate([feet, "EPSG:3035", "EPSG:4807", "EPSG:5698", "EPSG:4258"]):
            with self.subTest(system):
                self.same_map(self.convert(f"{at}.gpkg", POINTS, "-t_srs", system))
        self.same_map(self.convert("t.csv", POINTS, "-t_srs", "EPSG:3035", "-lco", "GEOMETRY=AS_XY"), "--crs", "3035")
        self.refused(["solve", "symbol-map", self.convert("c.gpkg", POINTS, "-t_srs", "EPSG:4978")], "c.gpkg",
                     "geocentric")
        record = self.solve("symbol-map", self.convert("far.gpkg", POINTS, "-t_srs", "EPSG:32633"))
        self.assertIn("area of use", record["warnings"][0])

    def test_a_layer_must_be_chosen_among_several(self):
        self.convert("t.gpkg", POINTS, "-nln", "towns")
        self.convert("t.gpkg", FILES / "polygons.geojson", "-nln", "areas", "-update")
        self.refused(["solve", "symbol-map", "t.gpkg"], "--layer", "'towns'", "'areas'")
        self.refused(["solve", "symbol-map", "t.gpkg", "--layer", "roads"], "no layer 'roads'")
        self.same_map("t.gpkg", "--layer", "areas")
        self.assertIn("a point inside it", self.geocut("solve", "symbol-map", "t.gpkg", "--layer", "areas").stdout)
        record = self.solve("disk-cover", FILES / "clean.csv", "--radius", "1", "--sites", "t.gpkg", "--sites-layer",
                            "towns")
        self.assertEqual(record["objective"], 6)
        self.refused(["solve", "symbol-map", POINTS, "--table", "t.gpkg"], "would lose its layer")
        with zipfile.ZipFile(self.folder / "t.zip", "w") as archive:
            for name in ["clean.csv", "metres.csv"]:
                archive.write(FILES / name, name)
        self.refused(["solve", "symbol-map", "t.zip"], "--layer", "'metres.csv'")
        self.same_map("t.zip", "--layer", "clean")

    def test_a_polygon_stands_for_a_point_inside_it(self):
        outer, hole = [[0, 40], [9, 40], [9, 49], [0, 49], [0, 40]], [[1, 41], [8, 41], [8, 48], [1, 48], [1, 41]]
        for shape in [{"type": "Polygon", "coordinates": [outer, hole]},
                      {"type": "MultiPolygon",
                       "coordinates": [[outer, hole], [[[0, 60], [0.1, 60], [0, 61], [0, 60]]]]}]:
            self.geocut("solve", "symbol-map", self.collection("t.geojson", [shape]), "--table", "t.csv")
            x, y = (float(self.table("t.csv")[0][axis]) for axis in ["lon", "lat"])
            self.assertTrue(0 < x < 9 and 40 < y < 49 and not (1 <= x <= 8 and 41 <= y <= 48))
        for kind in ["LineString", "MultiPoint"]:
            name = self.collection("t.geojson", [{"type": kind, "coordinates": outer}])
            self.refused(["solve", "symbol-map", name], "feature 0")
            self.refused(["solve", "symbol-map", self.convert(kind + ".fgb", name)], "feature 0")

    def test_outlines_in_any_system_lie_in_the_same_place(self):
        def corners(name):
            self.geocut("solve", "symbol-map", POINTS, "--outlines", name, "--svg", "p.svg")
            line = self.read("p.svg").split('<polyline points="')[1].split('"')[0]
            return sorted({tuple(round(float(number)) for number in pair.split(",")) for pair in line.split()})
        expected = corners(FILES / "polygons.geojson")
        for name in ["o.geojson", "o.gpkg", "o.shp"]:
            self.assertEqual(corners(self.convert(name, FILES / "polygons.geojson", "-t_srs", "EPSG:3857")), expected)

    def test_damaged_files_are_refused(self):
        for name in ["towns.gpkg", "towns.fgb", "towns.zip", "towns.xlsx", "clean.csv.gz"]:
            with self.subTest(name):
                whole = (FILES / name).read_bytes()
                self.refused(["solve", "symbol-map", self.write(name, whole[:len(whole) * 9 // 10])], name)
        shutil.copy(FILES / "towns.shp", self.folder)
        self.refused(["solve", "symbol-map", "towns.shp"], ".shx")

    def test_no_file_leads_to_another(self):
        # Opening a pipe that nobody writes would never return.
        pipe = self.folder / "pipe"
        os.mkfifo(pipe)
        self.write("t.vrt", f"<OGRVRTDataSource><OGRVRTLayer name='a'><SrcDataSource>{pipe}</SrcDataSource>"
                            "</OGRVRTLayer></OGRVRTDataSource>")
        self.write("t.kml",
                   f"<kml><Document><NetworkLink><Link><href>{pipe}</href></Link></NetworkLink></Document></kml>")
        point = [{"type": "Point", "coordinates": [2, 48]}]
        self.collection("link.geojson", point, crs={"type": "link", "properties": {"href": str(pipe)}})
        self.collection("init.geojson", point, crs={"type": "name", "properties": {"name": f"init={pipe}:1"}})
        self.convert("t.shp", POINTS)
        self.write("t.prj", self.read("t.prj").strip()[:-1] + f',EXTENSION["PROJ4","+proj=longlat +nadgrids={pipe}"]]')
        for name in ["t.vrt", "t.kml", "link.geojson", "init.geojson", "t.shp"]:
            self.assertIn(name, self.geocut("solve", "symbol-map", name, status=2, timeout=60).stderr)

    def test_the_size_limit_holds_after_unpacking(self):
        block = b"1,2\n" * 2**22
        self.refused(["solve", "symbol-map", self.write("t.gz", gzip.compress(block) * 65)], "unpacked", "limit")
        with zipfile.ZipFile(self.folder / "t.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            for at in range(65):
                archive.writestr(f"xl/workbook{at or ''}.xml", block)
        self.refused(["solve", "symbol-map", "t.xlsx"], "unpacked", "limit")

    def test_gdal_is_loaded_only_when_needed(self):
        for name, loaded in [("clean.csv", False), ("points.geojson", False), ("clean.csv.gz", False),
                             ("towns.fgb", True)]:
            done = self.geocut("solve", "symbol-map", FILES / name, "--svg", "p.svg",
                               env={**os.environ, "LD_DEBUG": "files"})
            self.assertEqual("libgdal" in done.stderr, loaded)


class Answers(GisCase):
    def six(self, system):
        self.write("six.csv", "name,lat,lon,pop,class\n" + "\n".join(SIX))
        return self.convert("six.gpkg", "six.csv", "-oo", "X_POSSIBLE_NAMES=lon", "-oo", "Y_POSSIBLE_NAMES=lat",
                            "-s_srs", "EPSG:4326", "-t_srs", system)

    def test_every_problem_answers_in_the_input_system(self):
        places = [town["geometry"]["coordinates"] for town in self.features(self.six("EPSG:3857"))["features"]]
        for problem, options in PROBLEMS.items():
            for name in ["t.csv", "t.geojson", "t.gpkg"]:
                with self.subTest((problem, name)):
                    self.geocut("solve", problem, "six.gpkg", *options, "--table", name)
                    as_points = ["-oo", "X_POSSIBLE_NAMES=x", "-oo", "Y_POSSIBLE_NAMES=y", "-a_srs", "EPSG:3857"]
                    answer = self.features(name, *(as_points if name == "t.csv" else []))
                    self.assertIn("3857", answer["crs"]["properties"]["name"])
                    first = answer["features"][0]["geometry"]["coordinates"]
                    while isinstance(first[0], list):
                        first = first[0]
                    nearest = min(math.dist(first, place) for place in places)
                    self.assertLess(nearest, 3e4 if problem == "rect-partition" else 1e-6)

    def test_polygons_tile_the_hull_across_the_date_line(self):
        self.write("t.csv", "lon,lat\n170,-20\n-170,-20\n-170,-5\n170,-5\n179,-11\n")
        self.geocut("solve", "convex-partition", "t.csv", "--table", "t.geojson")
        faces = [face["geometry"]["coordinates"] for face in json.loads(self.read("t.geojson"))["features"]]
        areas = [area_of(part[0]) for face in faces for part in face]
        self.assertEqual([area > 0 for area in areas], [True] * 6)
        self.assertAlmostEqual(sum(areas) / 300, 1, 1)

    def test_a_plane_goes_back_in_its_own_unit(self):
        self.write("t.csv", "x (km),y (m)\n0,0\n4,3000\n1,1000\n")
        self.geocut("solve", "rect-partition", "t.csv", "--table", "t.gpkg")
        faces = self.features("t.gpkg")["features"]
        self.assertEqual(sum(area_of(face["geometry"]["coordinates"][0]) for face in faces), 4 * 3000)

    def test_masts_and_the_mast_of_each_town(self):
        self.write("t.csv", "name,x,y\nA,0,0\nB,1,0\nC,2,0\nLost,,\nD,9,0\n")
        self.geocut("solve", "disk-cover", "t.csv", "--radius", "1", "--colors", "1", "--table", "a.csv")
        self.assertEqual([(row["mast"], row["channel"], row["reach"]) for row in self.table("a.csv")],
                         [("1", "", ""), ("1", "1", "1"), ("1", "", ""), ("", "", ""), ("4", "1", "1")])
        self.write("s.csv", "name,x,y,r\nUnused,50,0,1\nHill,4.5,0,4.5\n")
        self.geocut("solve", "disk-cover", "t.csv", "--sites", "s.csv", "--colors", "1", "--table", "a.csv")
        self.assertEqual(list(self.table("a.csv")[-1].values()), ["Hill", "4.5", "0", "4.5", "", "1", "1", "4.5"])

    def test_owners(self):
        self.write("t.csv", "x,y,r\n,,\n0,0,2\n1,0,0.5\n9,0,1\n")
        self.geocut("solve", "merge-disks", "t.csv", "--owners", "o.csv", "--table", "k.csv")
        self.assertEqual([row["owner"] for row in self.table("o.csv")], ["0", "0", "2"])
        self.assertEqual([row["members"] for row in self.table("k.csv")], ["[1]", "[]"])

    def test_a_style_of_the_users_own_is_kept(self):
        for _ in range(2):
            self.assertIn("wrote t.qml", self.geocut("solve", "symbol-map", POINTS, "--table", "t.gpkg").stdout)
        self.write("t.qml", "<qgis/>")
        self.assertIn("kept t.qml", self.geocut("solve", "symbol-map", POINTS, "--table", "t.gpkg").stdout)
        self.assertEqual(self.read("t.qml"), "<qgis/>")
