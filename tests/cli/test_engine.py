"""Who decides under `benders`, and what `auto` has at a limit."""
from harness import COVER, Case


class Engine(Case):
    def generate(self, problem, *parameters):
        return self.write("a.csv", self.geocut("generate", problem, *parameters).stdout)

    def test_gecode_refutes_candidates(self):
        for problem, parameters, options in (
                ("disk-cover", ["--family", "wheel-chain", "--gadgets", 3], ["--cliques", "off"]),
                ("symbol-map", ["--disks", 70, "--max-radius", 140, "--seed", 2], ["--short-cycles", "off"]),
                ("merge-disks", ["--disks", 60, "--radius", 0.25], [])):
            for driver in ("lazy", "iterative"):
                with self.subTest(problem=problem, driver=driver):
                    record = self.solve(problem, self.generate(problem, *parameters), "--method", "benders",
                                        "--driver", driver, *options)
                    stats = record["stats"]
                    self.assertEqual(record["status"], "optimal")
                    self.assertTrue(0 < stats["cp_conflicts"] <= stats["cp_calls"], stats)
                    self.assertGreaterEqual(stats["cp_nodes"], stats["cp_calls"] - stats["cp_conflicts"])

    def test_a_heuristic_counts_apart(self):
        options = ["disk-cover", COVER, "--method", "benders", "--presolve", "off", "--greedy", "off"]
        self.assertGreater(self.solve(*options)["stats"]["heuristic_iterations"], 0)
        self.assertNotIn("heuristic_iterations", self.solve(*options, "--relax", "off", "--repair", "off")["stats"])

    def test_auto_is_as_good_as_the_greedy_and_has_a_bound(self):
        for problem, parameters, greedy, sign in (
                ("disk-cover", ["--points", 3000, "--disks", 3000, "--radius", 0.125], "greedy", 1),
                ("symbol-map", ["--disks", 500, "--max-radius", 160], "max-min-greedy", -1),
                ("merge-disks", ["--disks", 3000, "--radius", 0.15], "greedy", -1),
                ("convex-partition", ["--points", 60], "greedy", 1),
                ("rect-partition", ["--points", 60, "--side", 100], "guillotine", 1)):
            with self.subTest(problem):
                file = self.generate(problem, *parameters)
                quick = self.solve(problem, file, "--method", greedy)
                record = self.solve(problem, file, "--time-limit", 1 + 4 * quick["seconds"])
                self.assertLessEqual(sign * record["objective"], sign * quick["objective"])
                self.assertLessEqual(sign * record["bound"], sign * record["objective"])
                self.assertGreater(record["bound"], 0)
