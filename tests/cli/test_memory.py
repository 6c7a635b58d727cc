"""A model that cannot fit is refused by name, and auto falls back to a heuristic."""
import json
import os

from harness import Case

SMALL = {**os.environ, "GEOCUT_MEMORY_GB": "0.0001"}


class Memory(Case):
    def test_methods_refuse_and_auto_falls_back(self):
        for problem, parameters, options, methods in (
                ("disk-cover", ["--points", 300, "--disks", 300, "--radius", 0.3], ["--colors", 5], ["benders", "arrangement", "pairs"]),
                ("symbol-map", ["--disks", 400], [], ["benders", "levels", "pairs", "cycles"]),
                ("merge-disks", ["--disks", 300, "--radius", 0.4], ["--order", "relaxed"], ["assignment"]),
                ("convex-partition", ["--points", 60], ["--moves", 100], ["edges", "polygons", "price", "greedy", "maxsup"]),
                ("coarseness", ["--points", 60], [], ["islands", "price"]),
                ("rect-partition", ["--points", 40], [], ["segments", "rectangles", "price", "guillotine"])):
            self.write("a.csv", self.geocut("generate", problem, *parameters).stdout)
            # Mergeable disks need their first, short lists for any solution at all.
            budget = {**SMALL, "GEOCUT_MEMORY_GB": "0.001"} if problem == "merge-disks" else SMALL
            for method in methods:
                message = self.geocut("solve", problem, "a.csv", "--method", method, *options, status=2, env=budget).stderr
                self.assertRegex(message, r"GB of memory.*; take .*--method \w+", (problem, method))
            done = self.geocut("solve", problem, "a.csv", *options, "--output", "r.json", env=budget)
            self.assertIn("too little memory", done.stdout, problem)
            self.assertEqual(json.loads(self.read("r.json"))["status"], "feasible", problem)

    def test_quadrangulation_falls_back_to_pairs_of_triangles(self):
        def solved(text):
            self.write("a.csv", text)
            self.assertIn("too little memory", self.geocut("solve", "quadrangulation", "a.csv", "--output", "r.json", env=SMALL).stdout)
            return [json.loads(self.read("r.json"))[key] for key in ("status", "objective", "bound")]

        wrong = {(0, 0), (4, 7), (8, 3)}
        board = "".join(f"{x},{y},{'red' if (x + y + ((x, y) in wrong)) % 2 else 'blue'}\n" for x in range(9) for y in range(12))
        self.assertEqual(solved("x,y,color\n" + board), ["feasible", 3, 0])
        self.assertEqual(solved(self.geocut("generate", "quadrangulation").stdout), ["unknown", None, 0])
        self.assertIn("--method auto", self.geocut("solve", "quadrangulation", "a.csv", "--method", "partition", status=2, env=SMALL).stderr)
        self.assertIn("GEOCUT_MEMORY_GB", self.geocut("solve", "quadrangulation", "a.csv", status=2, env={**SMALL, "GEOCUT_MEMORY_GB": "lots"}).stderr)
