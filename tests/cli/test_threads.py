"""Several threads search a tree to the same optimum as one."""
from harness import Case

TREES = {"convex-partition": (["--points", 50], ["--finish-columns", 0, "--moves", 0]),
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
