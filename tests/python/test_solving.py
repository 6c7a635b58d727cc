"""The built-in problems from Python give what the command gives."""
import contextlib
import csv
import importlib.util
import io
import itertools
import json
import shlex
import subprocess
import sys
import unittest
from decimal import Decimal

import numpy
import pandas

import geocut
from support import CASES, ROOT, TOWNS, Case

SIX = {"name": ["Paris", "Lyon", "Nice", "Brest", "Lille", "NA"], "lat": [48.853, 45.748, 43.703, 48.39, 50.633, 47.0],
       "lon": [2.349, 4.847, 7.266, -4.486, 3.059, 2.4], "pop": [2138551, 472317, 338620, 144899, 228328, 7],
       "class": ["a", "b", "a", "b", "a", "b"]}
PROBLEMS = {"disk-cover": {"radius": "250km"}, "symbol-map": {"size": "pop", "max_radius": "400km"},
            "merge-disks": {"radius": "220km", "order": "relaxed"}, "convex-partition": {}, "rect-partition": {},
            "quadrangulation": {}, "coarseness": {"class_": "class"}}


def flags(options):
    return [word for name, value in options.items() for word in ("--" + name.strip("_").replace("_", "-"), value)]


class Solving(Case):
    def test_known_optima_from_frames(self):
        for problem in PROBLEMS:
            for case in list(csv.DictReader((CASES / problem / "expected.csv").read_text().splitlines()))[::4]:
                words, path = shlex.split(case["options"]), CASES / problem / case["file"]
                options = {name[2:]: value for name, value in zip(words[::2], words[1::2])}
                with self.subTest(path):
                    result = geocut.solve(problem, pandas.read_csv(path, dtype=str), **options)
                    record = self.solve(problem, path, *words)
                    self.assertEqual((result.status, result.objective), (record["status"], record["objective"]))

    def test_every_kind_of_input_gives_the_command_s_record_and_table(self):
        frame = pandas.DataFrame(SIX, index=list("uvwxyz"))
        frame.to_csv(self.folder / "t.csv", index=False)
        text = self.read("t.csv")
        for problem, options in PROBLEMS.items():
            record = self.solve(problem, "t.csv", *flags(options), "--table", "out.csv")
            inputs = [self.folder / "t.csv", str(self.folder / "t.csv"), frame, SIX, frame.to_records(index=False),
                      frame.to_dict("records"), frame.convert_dtypes(), text, text.encode(), io.StringIO(text)]
            for data in inputs:
                with self.subTest((problem, type(data))):
                    result = geocut.solve(problem, data, **options)
                    for member in ("status", "objective", "bound", "solution", "projection"):
                        self.assertEqual(result.record[member], record[member])
                    self.assertIn("Natural Earth", result._repr_svg_())
                    self.assertIn(result.status, repr(result))
                    if result.solution:
                        written = pandas.read_csv(self.folder / "out.csv", dtype=str, keep_default_na=False)
                        table = result.table()
                        self.assertEqual((list(table), len(table)), (list(written), len(written)))
                        self.assertEqual(geocut.verify(problem, frame, result), result.objective)

    def test_a_float_means_its_shortest_decimal(self):
        # In binary, 0.1 + 0.2 is more than 0.3, and these disks would overlap.
        disks = [[0, 0, 0.1], [0.3, 0, 0.2]]
        for data in (disks, numpy.array(disks), numpy.array(disks, dtype=numpy.float32), numpy.array(disks, ">f8"),
                     [[Decimal(str(value)) for value in row] for row in disks]):
            self.assertEqual(geocut.solve("symbol-map", data, drawing="realizable").solution, {"above": []})
        # No other column can make these points group thousands.
        result = geocut.solve("merge-disks", {"x": [1.001, 2.002], "y": ["0,5", "0,5"], "r": [1.5, 1.5]})
        self.assertEqual((result.objective, result.warnings), (1, []))
        self.assertEqual(geocut.solve("coarseness", numpy.array([[0, 0, 1], [1, 0, 1], [0, 1, 0]])).objective, 1)

    def test_a_table_keeps_the_frame_s_rows_and_types(self):
        frame = pandas.DataFrame({**SIX, "zip": ["01000"] * 6, "rank": range(6)}, index=list("uvwxyz"))
        frame.loc["v"] = None
        result = geocut.solve("symbol-map", frame)
        table = result.table()
        self.assertEqual((result.record["skipped"], list(table.index)), ([1], list("uvwxyz")))
        self.assertEqual(list(table.sort_values("rank").index[:5]), list(frame.index[result.solution["order"]]))
        pandas.testing.assert_frame_equal(table.iloc[:, :-2], frame.rename(columns={"rank": "input_rank"}))
        self.assertEqual(list(geocut.solve("symbol-map", frame.to_csv()).table()["zip"][:1]), ["01000"])
        merged = geocut.solve("merge-disks", frame, **PROBLEMS["merge-disks"])
        self.assertEqual(list(merged.table()["name"]), list(frame["name"].iloc[merged.table()["row"]]))
        self.assertEqual(merged.table("owners")["owner"].nunique(), merged.objective)
        masts = geocut.solve("disk-cover", frame, sites={"lat": [47], "lon": [2]}, radius="900km").table()
        self.assertEqual((len(masts), masts["channel"].iloc[-1], masts["lat"].iloc[-1]), (7, 1, 47))
        sites = type(frame)({"lat": [10, 47], "lon": [2, 2], "sim": [1, 894803000000000107]}, index=["far", "near"])
        masts = geocut.solve("disk-cover", frame, sites=sites, radius="900km").table()
        self.assertEqual(list(masts.index), [*frame.index, "near"])
        self.assertEqual((masts.loc["near", "sim"], masts.loc["near", "mast"]), (894803000000000107, 1))

    @unittest.skipUnless(importlib.util.find_spec("geopandas"), "needs python3-geopandas")
    def test_a_geoframe_brings_its_coordinate_system(self):
        import geopandas
        towns = geopandas.GeoDataFrame({"pop": SIX["pop"]}, crs=4326,
                                       geometry=geopandas.points_from_xy(SIX["lon"], SIX["lat"]))
        expected = geocut.solve("symbol-map", SIX, max_radius="400km").objective
        for frame in (towns, towns.to_crs(3035), towns.to_crs(2154).rename_geometry("at"),
                      towns.to_crs(2154).pipe(lambda own: own.set_geometry(own.buffer(10)))):
            result = geocut.solve("symbol-map", frame, max_radius="400km", outlines=frame.to_crs(2154).buffer(9e4))
            self.assertAlmostEqual(result.objective / expected, 1, 5)
            self.assertEqual(result.svg().count("<polyline"), 6)
            table = result.table()
            self.assertEqual((table.crs, list(table)), (frame.crs, [*frame, "rank", "radius"]))
        projected = towns.to_crs(2154)
        polygons = geocut.solve("convex-partition", projected).table()
        self.assertEqual(polygons.crs, projected.crs)
        self.assertAlmostEqual(polygons.area.sum() / projected.unary_union.convex_hull.area, 1, 2)
        masts = geocut.solve("disk-cover", projected, sites=towns.geometry[5:], radius="900km").table()
        self.assertLess(masts.geometry.iloc[6].distance(projected.geometry.iloc[5]), 0.01)
        towns.loc[2, "geometry"] = None
        self.assertEqual(geocut.solve("symbol-map", towns).record["skipped"], [2])

    def test_verify_says_which_question_is_certified(self):
        result = geocut.solve("convex-partition", SIX, first=4)
        with contextlib.redirect_stderr(io.StringIO()) as said:
            self.assertEqual(geocut.verify("convex-partition", SIX, result, certificate=result.certificate()),
                             result.objective)
        self.assertIn("4 of 6 rows", said.getvalue())

    def test_certificates_files_and_wrong_records(self):
        text = geocut.generate("disk-cover", points=30, disks=40, radius=0.25, seed=3)
        made = self.geocut("generate", "disk-cover", "--points", 30, "--disks", 40, "--radius", 0.25, "--seed", 3)
        self.assertEqual(text, made.stdout)
        result = geocut.solve("disk-cover", text, output=self.folder / "r.json", greedy=False, colors=numpy.int64(3))
        proof = result.certificate()
        self.assertEqual((result.record["certificate"]["proves"], result.record["options"]["greedy"]), ("all", False))
        self.assertEqual(geocut.verify("disk-cover", text, self.folder / "r.json", certificate=proof), result.objective)
        self.geocut("verify", "disk-cover", self.write("t.csv", text), "r.json", "--certificate",
                    self.write("p", proof))
        with self.assertRaisesRegex(geocut.WrongSolution, "the record says 1"):
            geocut.verify("disk-cover", text, {**result.record, "objective": 1})
        with self.assertRaises(geocut.WrongSolution):
            geocut.verify("disk-cover", text, {"solution": None, "status": "infeasible"}, certificate=proof)
        with self.assertRaisesRegex(RuntimeError, "no certificate"):
            geocut.solve("symbol-map", SIX, method="largest-first", max_radius="900km").certificate()
        result.save_picture(self.folder / "p.pdf")
        self.assertEqual((self.folder / "p.pdf").read_bytes()[:4], b"%PDF")

    def test_bad_input_raises_the_command_s_message(self):
        path = self.folder / self.write("t.csv", "x,y,r\n1,2,3\n4,five,6\n")
        for problem, options in [("symbol-map", {}), ("symbol-map", {"metod": 1}), ("symbol-mop", {}),
                                 ("symbol-map", {"time_limit": -1}), ("symbol-map", {"svg": path})]:
            with self.assertRaises(ValueError) as raised:
                geocut.solve(problem, path, **options)
            self.assertEqual(f"geocut: {raised.exception}\n",
                             self.geocut("solve", problem, path, *flags(options), status=2).stderr)
        with self.assertRaisesRegex(ValueError, "the table, row 1: 'inf' in column 'y'"):
            geocut.solve("symbol-map", {"x": [1, 2], "y": [1, float("inf")], "r": [1, 1]})

    def test_no_input_does_worse_than_raise(self):
        square = numpy.ones((3, 3))
        odd = [None, 3, {}, [], [[]], [[1], [1, 2]], [1, 2], {"x": 1}, {"x": [1], "y": []}, {"x": "ab", "y": "cd"},
               "", "\n", b"\0", "a\0b", "\udcff", {"x": ["\udcff"], "y": [1]}, numpy.ones(3), numpy.ones((2, 2, 2)),
               numpy.ones((0, 3)), numpy.ones((3, 0)), square * 1e308, square * numpy.nan, square * 1j, object(),
               numpy.ma.masked_all((3, 3)), {"x": square, "y": square}, pandas.DataFrame(), {"x": [[1]], "y": [{}]},
               pandas.DataFrame(square, columns=["x", "x", "y"]), {"x": [10**400], "y": [1]}, self.folder]
        for problem, data in itertools.product(PROBLEMS, odd):
            with self.subTest((problem, data)), self.assertRaises(ValueError):
                geocut.solve(problem, data)
        nested = []
        for _ in range(200):
            nested = [nested]
        for record in ({}, {"solution": nested}, {"solution": {"order": [9]}}, {"solution": 1, "options": 1}, 7):
            with self.subTest(record), self.assertRaises(ValueError):
                geocut.verify("symbol-map", SIX, record)

    def test_an_experiment_is_a_frame(self):
        runs = geocut.run(ROOT / "configs/demo.ini", out=self.folder / "out", set={"solve.seed": [1, 2]}, jobs=2)
        self.assertEqual((list(runs["status"]), runs.attrs["folder"]), (["optimal"] * 4, self.folder / "out"))
        before = self.stored()
        geocut.run(ROOT / "configs/demo.ini", out=self.folder / "out", set={"solve.seed": [1, 2]})
        self.assertEqual(self.stored(), before)
        for options, cause in [({"set": {"solve.metod": 1}}, "'method'"), ({"jobs": 0}, "jobs")]:
            with self.assertRaisesRegex(ValueError, cause):
                geocut.run(ROOT / "configs/demo.ini", out=self.folder / "out", **options)

    def test_help_and_the_command_come_from_the_same_declarations(self):
        with contextlib.redirect_stdout(io.StringIO()) as shown:
            geocut.help("coarseness")
        self.assertIn(self.geocut("list", "coarseness").stdout, shown.getvalue())
        command = [sys.executable, "-m", "geocut", "solve", "symbol-map", TOWNS, "--first", "9", "--output", "-"]
        self.assertEqual(json.loads(subprocess.check_output(command, stderr=subprocess.DEVNULL))["status"], "optimal")

    @unittest.skipUnless(importlib.util.find_spec("mypy"), "needs mypy")
    def test_the_stubs_know_each_problem_s_options(self):
        self.write("use.py", """import geocut
value: float | None = geocut.solve("symbol-map", "t.csv", max_radius="3km", drawing="stacking", greedy=True).objective
geocut.solve("coarseness", geocut.generate("coarseness", family="sectors", points=9), class_="sex")
geocut.solve("symbol-map", "t.csv", colors=3)
geocut.solve("symbol-map", "t.csv", drawing="stacked")
""")
        done = subprocess.run([sys.executable, "-m", "mypy", "--strict", "use.py"], cwd=self.folder, text=True,
                              capture_output=True)
        faults = [line.split(":")[1] for line in done.stdout.splitlines() if ": error:" in line]
        self.assertEqual(faults, ["4", "5"], done.stdout[:2000])
