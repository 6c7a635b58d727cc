import json
import math
import os
import shutil
import struct
import subprocess
import unittest
import zlib
from pathlib import Path
from xml.etree import ElementTree

from harness import CASES, ROOT, TOWNS, Case

BENCHMARKS = os.environ.get("GEOCUT_BENCHMARKS")
PLACES = """name;lon;lat;value;rank
=Suva & <Nasinu>;178,44;-18,14;90.000,5;1
Apia;-171,77;-13,83;40.000;2
Nausori;178,55;-18,03;57.000;3
twin;178,55;-18,03;57.000;4
none;179,0;-17,0;;5
zero;179,0;-17,0;0;6
debt;179,0;-17,0;-4;7
"""


def red_channel(png):
    """Rows of an 8-bit RGB or RGBA picture."""
    width, height, _, kind = struct.unpack(">IIBB", png[16:26])
    at, data = 8, b""
    while at < len(png):
        size, name = struct.unpack(">I4s", png[at:at + 8])
        data += png[at + 8:at + 8 + size] if name == b"IDAT" else b""
        at += size + 12
    data, step, rows = zlib.decompress(data), {2: 3, 6: 4}[kind], [[0] * width]
    for y in range(height):
        start = y * (width * step + 1)
        row, up, left, corner = [], rows[-1], 0, 0
        for value, above in zip(data[start + 1:start + 1 + width * step:step], up):
            guess = left + above - corner
            nearest = min((left, above, corner), key=lambda v: abs(guess - v)) if data[start] == 4 else 0
            left, corner = (value + (0, left, above, (left + above) // 2, nearest)[data[start]]) % 256, above
            row.append(left)
        rows.append(row)
    return rows[1:]


class SymbolMaps(Case):
    def test_a_map_maker_s_table(self):
        self.write("a.csv", PLACES)
        options = ["symbol-map", "a.csv", "--size", "value", "--max-radius", "100km"]
        done = self.geocut("solve", *options, "--table", "out.csv", "--svg", "a.svg", "--output", "r.json")
        self.assertRegex(done.stderr, r"(?s)1 missing, 1 negative, 1 zero.*1 coincident")
        self.assertRegex(done.stdout, r"won back\nwholly hidden: 0 of 4")
        self.assertEqual(json.loads(self.read("r.json"))["skipped"], [4, 5, 6])
        self.geocut("verify", "symbol-map", "a.csv", "r.json")
        rows = self.table("out.csv")
        self.assertEqual([rows[0][k] for k in ("name", "lon", "input_rank", "radius")], ["'=Suva & <Nasinu>", "178.44", "1", "100000"])
        self.assertEqual(sorted(r["rank"] for r in rows), ["", "", "", "0", "1", "2", "3"])
        self.assertAlmostEqual(float(rows[1]["radius"]), 1e5 * math.sqrt(40000 / 90000.5), 2)

        picture = ElementTree.parse(self.folder / "a.svg")
        circles = {c.find("{*}title").text: c for c in picture.findall(".//*[@id='symbols']//{*}circle")}
        suva, apia = circles["row 0: =Suva & <Nasinu>"], circles["row 1: Apia"]
        self.assertAlmostEqual((float(apia.get("cx")) - float(suva.get("cx"))) / float(suva.get("r")), 10.5, delta=0.3)
        legend = picture.find(".//*[@id='legend']")
        self.assertEqual(legend.findall("{*}text")[1].text, "50,000")
        self.assertAlmostEqual(float(legend.find("{*}circle").get("r")) / float(suva.get("r")), math.sqrt(5 / 9), 3)

        self.geocut("solve", *options, "--exponent", 0.57, "--table", "out.geojson")
        self.geocut("solve", "symbol-map", "out.geojson", "--size", "value", "--table", "again.geojson")
        first, second = (json.loads(self.read(name))["features"] for name in ("out.geojson", "again.geojson"))
        self.assertAlmostEqual(first[1]["properties"]["radius"], 1e5 * (40000 / 90000.5) ** 0.57, 2)
        self.assertEqual([f["geometry"] for f in first], [f["geometry"] for f in second])

    def test_outlines(self):
        ring = [[-1, 44], [7, 44], [7, 50], [-1, 44]]
        self.write("o.json", json.dumps({"type": "Feature", "geometry": {"type": "MultiPolygon", "coordinates": [[ring], [ring]]}}))
        self.geocut("solve", "symbol-map", TOWNS, "--first", 50, "--outlines", "o.json", "--svg", "a.svg")
        self.assertEqual(len(ElementTree.parse(self.folder / "a.svg").findall(".//{*}polyline")), 2)

    def test_refusals(self):
        self.refused(["solve", "symbol-map", self.write("a.csv", "x,y,r\n0,0,1\n1,0,-1\n")], "line 3", "negative")
        plain = ["solve", "symbol-map", CASES / "symbol-map" / "plain-1.csv"]
        self.refused([*plain, "--method", "levels", "--drawing", "realizable"], "stacking")
        self.refused([*plain, "--table", "a.geojson"], "degrees")
        self.refused(["solve", "symbol-map", self.write("b.csv", self.geocut("generate", "symbol-map", "--max-radius", 900).stdout), "--method", "levels"], "memory", "auto")

    def test_tampered_records_are_refused(self):
        file = CASES / "symbol-map" / "plain-1.csv"
        for drawing, key in (("stacking", "order"), ("realizable", "above")):
            record = self.solve("symbol-map", file, "--drawing", drawing)
            items = record["solution"][key]
            for tampered in (items[1:], items[::-1] if key == "order" else [*items, items[0][::-1]]):
                self.write("r.json", json.dumps({**record, "solution": {key: tampered}}))
                self.geocut("verify", "symbol-map", file, "r.json", status=1)

    def test_a_dense_map_gets_an_order_and_a_bound(self):
        record = self.solve("symbol-map", ROOT / "data" / "world-cities.csv", "--first", 2000, "--max-radius", "900km", "--time-limit", 4)
        self.assertLessEqual(record["stats"]["largest_first"], record["objective"])
        self.assertLessEqual(record["objective"], record["bound"] or math.inf)

    @unittest.skipUnless(shutil.which("rsvg-convert"), "rsvg-convert is not installed")
    def test_rendered_border_is_the_visible_border(self):
        for drawing in ("stacking", "realizable"):
            file = CASES / "symbol-map" / "cyclic-total-1.csv"
            record = self.solve("symbol-map", file, "--drawing", drawing, "--svg", "a.svg")
            pixels = red_channel(subprocess.check_output(["rsvg-convert", "--zoom", "1.5", "a.svg"], cwd=self.folder))
            radii = [float(row["r"]) for row in self.table(file)]
            seen, circles = 0, []
            for circle in ElementTree.parse(self.folder / "a.svg").findall(".//*[@id='symbols']//{*}circle"):
                x, y, r = (1.5 * float(circle.get(k)) for k in ("cx", "cy", "r"))
                circles.append((x, y, r))
                dark = sum(pixels[int(y + r * math.sin(k / 400))][int(x + r * math.cos(k / 400))] < 150 for k in range(2513))
                seen += dark / 400 * radii[int(circle.find("{*}title").text.split()[1])]
            self.assertAlmostEqual(seen / record["objective"], 1, delta=0.01)
            # No seams: away from all borders, the symbols have one colour.
            inside = {pixels[y][x] for y in range(0, len(pixels), 7) for x in range(len(pixels[0]))
                      if min(gaps := [math.hypot(x - a, y - b) - r for a, b, r in circles]) < 0 and min(map(abs, gaps)) > 2}
            self.assertLessEqual(inside, {0xF4, 0xF5, 0xF6})

    @unittest.skipUnless(BENCHMARKS, "GEOCUT_BENCHMARKS is not set")
    def test_the_published_optima(self):
        rows = [row for row in self.table(Path(BENCHMARKS, "symbol-maps/published.csv")) if row["total_stacking"]]
        self.assertEqual(len(rows), 5)
        for row in rows:
            for column, drawing, objective, precision in (("total_realizable", "realizable", "total", 0.002),
                                                          ("total_stacking", "stacking", "total", 0.002),
                                                          ("min", "realizable", "min", 0.005)):
                file = Path(BENCHMARKS, "symbol-maps/disks", row["instance"] + ".csv")
                record = self.solve("symbol-map", file, "--drawing", drawing, "--objective", objective)
                self.assertEqual(record["status"], "optimal")
                self.assertAlmostEqual(record["objective"], float(row[column]), delta=precision)
