"""Several threads search a tree to the same optimum as one, and all vector units take the same steps."""
import json
import os

from harness import Case

TREES = {"convex-partition": (["--points", 60], ["--moves", 0]),
         "rect-partition": (["--points", 40], ["--finish-columns", 0]),
         "quadrangulation": (["--points", 50], ["--finish-columns", 0]),
         "coarseness": (["--points", 40], []),
         "disk-cover": (["--points", 300, "--disks", 600, "--radius", 0.125], ["--local-search", "off"])}


class Threads(Case):
    def test_the_optimum_stays(self):
        for problem, (parameters, options) in TREES.items():
            nodes = 0
            for seed in range(1, 9):
                file = self.write("a.csv", self.geocut("generate", problem, *parameters, "--seed", seed).stdout)
                one, *more = (self.solve(problem, file, *options, "--threads", threads) for threads in (1, 2, 5))
                nodes += max(0, one["stats"]["nodes"] - 1)
                for record in more:
                    self.assertEqual((record["status"], record["objective"]), (one["status"], one["objective"]))
            with self.subTest(problem):
                self.assertGreater(nodes, 0)

    def test_threads_share_the_pieces_and_the_snowballs(self):
        for problem, parameters in (("symbol-map", ["--family", "clustered", "--disks", 110]),
                                    ("merge-disks", ["--disks", 3000, "--radius", 0.17])):
            file = self.write("a.csv", self.geocut("generate", problem, *parameters, "--seed", 1).stdout)
            one, three = (self.solve(problem, file, "--threads", threads) for threads in (1, 3))
            self.assertEqual((one["status"], three["status"]), ("optimal", "optimal"))
            self.assertAlmostEqual(one["objective"] / three["objective"], 1, places=7)


class VectorUnits(Case):
    def on(self, unit, *arguments, **options):
        return self.geocut(*arguments, env={**os.environ, "GEOCUT_VECTORS": unit}, **options)

    def test_all_give_one_result(self):
        for problem, size in (("convex-partition", ["--points", 90]), ("symbol-map", ["--disks", 300]),
                              ("disk-cover", ["--points", 1000, "--disks", 700, "--radius", 0.0625])):
            file = self.write("a.csv", self.geocut("generate", problem, *size, "--seed", 2).stdout)
            results = []
            for unit in ("portable", "avx2", "avx512"):
                record = json.loads(self.on(unit, "solve", problem, file, "--output", "-").stdout)
                counts = {name: value for name, value in record["stats"].items() if not name.endswith("seconds")}
                results.append((record["status"], record["solution"], counts))
            self.assertEqual(results, [results[0]] * 3)
        self.assertIn("GEOCUT_VECTORS", self.on("sse", "solve", problem, file, status=2).stderr)
