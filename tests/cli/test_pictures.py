"""Pictures fit to print, and the same map as QGIS draws it."""
import json
import math
import os
import re
import subprocess
import unittest
import xml.etree.ElementTree as ElementTree
from pathlib import Path

from harness import CASES, ROOT, TOWNS, Case
from test_published import PROBLEMS, SIX

SVG = "{http://www.w3.org/2000/svg}"
CITIES = ROOT / "data" / "world-cities.csv"
HAS_QGIS = Path("/usr/lib/python3/dist-packages/qgis").exists()


class PictureCase(Case):
    def picture(self, *arguments):
        self.geocut("solve", *arguments, "--svg", "p.svg")
        return ElementTree.fromstring(self.read("p.svg"))

    def part(self, picture, name):
        return picture.find(f".//*[@id='{name}']")

    def texts(self, element):
        return [text.text for text in element.iter(SVG + "text") if not text.get("aria-hidden")]

    def symbols(self, picture):
        """The centre and radius of each row's symbol, in pixels."""
        return {int(re.match(r"row (\d+)", circle[0].text)[1]): [float(circle.get(key)) for key in ("cx", "cy", "r")]
                for circle in self.part(picture, "symbols").iter(SVG + "circle")}


class Publishing(PictureCase):
    def test_the_frame_holds_the_outlines(self):
        ring = [[-6, 41], [12, 41], [12, 53], [-6, 53], [-6, 41]]
        self.write("o.geojson", json.dumps({"type": "Polygon", "coordinates": [ring]}))
        for frame, is_whole in (("all", True), ("places", False)):
            picture = self.picture("symbol-map", TOWNS, "--first", 9, "--outlines", "o.geojson", "--frame", frame)
            box = self.part(picture, "map")[0]
            left, top, width, height = (float(box.get(key)) for key in ("x", "y", "width", "height"))
            corners = [map(float, pair.split(",")) for pair in self.part(picture, "outlines")[0].get("points").split()]
            self.assertEqual(all(0 < x - left < width and 0 < y - top < height for x, y in corners), is_whole)

    def test_no_name_covers_another_symbol(self):
        picture = self.picture("symbol-map", TOWNS, "--first", 300, "--method", "largest-first")
        names = [text for text in self.part(picture, "names").iter(SVG + "text") if not text.get("aria-hidden")]
        self.assertEqual(len(names), 12)
        for name in names:
            width = 6 * len(name.text)
            left = float(name.get("x")) - width * {"start": 0, "middle": 0.5, "end": 1}[name.get("text-anchor")]
            base = float(name.get("y"))
            covered = [row for row, (x, y, r) in self.symbols(picture).items()
                       if math.hypot(max(left - x, x - left - width, 0), max(base - 10 - y, y - base, 0)) < r]
            self.assertLessEqual(len(covered), name.get("text-anchor") == "middle", name.text)

    def test_a_city_has_no_coarse_coast(self):
        city = self.write("c.csv", "lat,lon,pop\n43.29,5.37,3\n43.33,5.41,2\n")
        self.assertNotIn("Natural Earth", " ".join(self.texts(self.picture("symbol-map", city))))
        self.assertIsNotNone(self.part(self.picture("symbol-map", city, "--coasts", "on"), "coasts"))

    def test_headings_and_one_scale_for_a_series(self):
        legends = []
        for value in (10, 40):
            year = self.write("y.csv", f"x,y,pop\n0,0,{value}\n100,0,25\n")
            picture = self.picture("symbol-map", year, "--max-value", 100, "--max-radius", 10, "--table", "t.csv",
                                   "--title", "T", "--subtitle", "In 2020", "--legend-title", "People")
            self.assertEqual(self.table("t.csv")[1]["radius"], "5")
            self.assertEqual(self.texts(picture)[:2], ["T", "In 2020"])
            legends.append(self.texts(self.part(picture, "legend")))
        self.assertEqual((legends[0][:2], legends[1]), (["People", "100"], legends[0]))

    def test_masts_have_names_and_a_reach(self):
        self.write("s.csv", "site_id,lat,lon\nNORTH,49,2.5\nSOUTH,44.5,3.5\n")
        picture = self.picture("disk-cover", TOWNS, "--first", 4, "--radius", "250km", "--sites", "s.csv",
                               "--mast-names", "on")
        self.assertEqual(self.texts(self.part(picture, "names")), ["NORTH", "SOUTH"])
        self.assertIn("site of a mast, with a reach of 250 km", self.texts(picture))

    def test_a_cover_that_lacks_channels_says_so(self):
        done = self.geocut("solve", "disk-cover", CASES / "records" / "k4.csv", "--output", "r.json")
        self.assertIn("3 channels; allow more with --colors", done.stdout)
        self.assertIn("channels", json.loads(self.read("r.json"))["reason"])


class Pictures(PictureCase):
    def test_every_problem_has_coasts_a_title_and_a_source_in_every_format(self):
        self.write("six.csv", "name,lat,lon,pop,class\n" + "\n".join(SIX))
        title, source = "Städte <&> Łódź, \"1\"", "Données & Co"
        for problem, options in PROBLEMS.items():
            with self.subTest(problem):
                picture = self.picture(problem, "six.csv", *options, "--title", title, "--source", source,
                                       "--coasts", "on",
                                       "--pdf", "p.pdf", "--png", "p.png")
                self.assertGreater(len(self.part(picture, "coasts")[0].get("d")), 20)
                printed = subprocess.check_output(["pdftotext", self.folder / "p.pdf", "-"], text=True)
                for text in (title, "Source: " + source):
                    self.assertIn(text, self.texts(picture))
                    self.assertIn(text, printed)
                png = (self.folder / "p.png").read_bytes()
                self.assertEqual((png[1:4], int.from_bytes(png[16:20], "big")), (b"PNG", 3 * int(picture.get("width"))))

    def test_north_is_up_and_nothing_is_cropped(self):
        self.write("t.csv", "lat,lon,pop\n49,15,9\n50,15,9\n49,17,900\n")
        # Krovak counts south and west, and Gauss-Krüger has the northing first.
        for projection in ["EPSG:2065", "EPSG:5514", "EPSG:31469", "EPSG:3857"]:
            with self.subTest(projection):
                picture = self.picture("symbol-map", "t.csv", "--projection", projection)
                symbols = self.symbols(picture)
                self.assertLess(symbols[1][1], symbols[0][1] - 100)
                self.assertGreater(symbols[2][0], symbols[0][0] + 100)
                frame = self.part(picture, "map")[0]
                left, top, width, height = (float(frame.get(key)) for key in ("x", "y", "width", "height"))
                for x, y, r in symbols.values():
                    self.assertTrue(left < x - r and x + r < left + width and top < y - r and y + r < top + height)

    def test_names_and_legends_are_for_people(self):
        picture = self.picture("symbol-map", TOWNS, "--first", 200)
        self.assertIn("2 million", self.texts(self.part(picture, "legend")))
        names = self.texts(self.part(picture, "names"))
        self.assertEqual((names[:3], len(names)), (["Paris", "Marseille", "Lyon"], 12))
        self.assertIsNone(self.part(self.picture("symbol-map", TOWNS, "--first", 20, "--labels", 0), "names"))
        picture = self.picture("disk-cover", TOWNS, "--first", 50, "--radius", "90km", "--output", "r.json")
        self.assertTrue(any(text.startswith("channel 1: ") for text in self.texts(picture)))
        masts = self.read("r.json").count('"color"')
        self.assertEqual(len(picture.findall(".//*[@class='mast']")), masts + 1)

    def test_coasts_give_way_to_outlines_and_planes_have_none(self):
        outlines = ["--outlines", ROOT / "data" / "countries-50m.topojson", "--outlines-layer", "land"]
        for options, shown in [([], ["coasts"]), (["--coasts", "off"], []), (outlines, ["outlines"]),
                               (outlines + ["--coasts", "on"], ["coasts", "outlines"])]:
            picture = self.picture("symbol-map", TOWNS, "--first", 20, *options)
            self.assertEqual([name for name in ("coasts", "outlines") if self.part(picture, name) is not None], shown)
        self.assertIsNone(self.part(self.picture("symbol-map", self.write("t.csv", "x,y,r\n0,0,1\n")), "coasts"))

    def test_no_coast_jumps_across_a_world_map(self):
        for projection in [[], ["--projection", "+proj=robin +lon_0=150"], ["--projection", "+proj=moll"]]:
            picture = self.picture("symbol-map", CITIES, "--first", 300, "--method", "largest-first", *projection)
            lines = self.part(picture, "coasts")[2].get("d").split("M")[1:]
            self.assertGreater(len(lines), 500)
            for line in lines:
                across = [float(number) for number in line.split()[::2]]
                self.assertLess(max((abs(a - b) for a, b in zip(across, across[1:])), default=0), 100)


@unittest.skipUnless(HAS_QGIS, "needs python3-qgis")
class Qgis(PictureCase):
    def difference(self, table, system, metres_per_unit):
        """Between the borders that QGIS draws from the table and those of our picture."""
        projection = ["--projection", system] if system else []
        picture = self.picture("symbol-map", "t.csv", *projection, "--table", table)
        self.geocut("solve", "symbol-map", "t.csv", *projection, "--table", "places.csv")
        convert = ["ogr2ogr", "-f", "CSV", "-lco", "GEOMETRY=AS_XY", "/vsistdout/", self.folder / table]
        first = subprocess.check_output(convert + (["-t_srs", system] if system else []), text=True).splitlines()[1]
        x, y = map(float, first.split(",")[:2])
        across, down, radius = self.symbols(picture)[0]
        unit = float(self.table("places.csv")[0]["radius"]) / metres_per_unit / radius
        width, height = float(picture.get("width")), float(picture.get("height"))
        picture[:] = [picture.find(SVG + "rect"), self.part(picture, "symbols")]
        self.write("ours.svg", ElementTree.tostring(picture))
        subprocess.run(["rsvg-convert", "-z", "3", "-o", "ours.png", "ours.svg"], cwd=self.folder, check=True)
        extent = [x - across * unit, y - (height - down) * unit, x + (width - across) * unit, y + down * unit]
        command = ["/usr/bin/python3", Path(__file__).with_name("qgis_render.py"), table, system, *map(str, extent)]
        settings = {**os.environ, "QT_QPA_PLATFORM": "offscreen", "HOME": str(self.folder)}
        return float(subprocess.check_output(command + ["qgis.png", "ours.png"], cwd=self.folder, env=settings))

    def test_qgis_draws_our_order_and_sizes(self):
        towns = TOWNS.read_text().splitlines()[:121]
        self.write("t.csv", "\n".join(towns) + "\n")
        feet = "+proj=laea +lon_0=2 +lat_0=47 +datum=WGS84 +units=us-ft"
        for table, system, unit in [("a.gpkg", "EPSG:2154", 1), ("b.geojson", feet, 1200 / 3937)]:
            with self.subTest(table):
                self.assertLess(self.difference(table, system, unit), 0.002)

    def test_a_plane_in_kilometres_and_a_wrong_order(self):
        rows = "".join(f"{k * 37 % 50},{k * 11 % 31},{4000 + 300 * (k % 7)}\n" for k in range(40))
        self.write("t.csv", "x (km),y (km),r (m)\n" + rows)
        self.assertLess(self.difference("t.gpkg", "", 1000), 0.002)
        # A style that the user has saved is kept. This one turns the order round.
        self.write("t.qml", self.read("t.qml").split("\n", 1)[1].replace('asc="1"', 'asc="0"'))
        self.assertGreater(self.difference("t.gpkg", "", 1000), 0.1)
