import json
from xml.etree import ElementTree

from harness import CASES, ROOT, Case

STRIP = "x,y,team\n0,0,A&B\n1,0,C\n2,0,a&b\n2,1,C\n1,1,A&B\n0,1,A&B\n"


class TwoColors(Case):
    def labels(self, name):
        return [text.text for text in ElementTree.parse(self.folder / name).findall(".//{*}text")]

    def test_any_two_values_are_the_classes(self):
        self.write("a.csv", STRIP)
        for problem, optimum in (("quadrangulation", 1), ("coarseness", 2)):
            self.geocut("solve", problem, "a.csv", "--class", "team", "--output", "r.json", "--svg", "a.svg")
            self.assertEqual(json.loads(self.read("r.json"))["objective"], optimum)
            self.assertIn("A&B", self.labels("a.svg"))
            self.geocut("verify", problem, "a.csv", "r.json")

    def test_a_third_or_missing_class_is_refused(self):
        for problem in ("quadrangulation", "coarseness"):
            self.refused(["solve", problem, self.write("a.csv", STRIP + "5,5,D\n"), "--class", "team"], "a.csv, line 8", "'D'", "'A&B' (line 2)", "'C' (line 3)")
            self.refused(["solve", problem, self.write("a.csv", STRIP + "5,5,NA\n"), "--class", "team"], "a.csv, line 8", "no class")
            self.refused(["solve", problem, self.write("a.csv", STRIP)], "team", "--class")

    def test_quadrangulation_refuses_a_repeated_point(self):
        self.refused(["solve", "quadrangulation", self.write("a.csv", STRIP + "1.0,1,C\n"), "--class", "team"], "line 8", "row 6", "row 4 (line 6)")

    def test_infeasible_sets_get_their_reason(self):
        for points, reason in (("0,0 1,0 0,1", "fewer than four"), ("0,0 1,1 2,2 3,3", "one line"), ("0,0 1,0 2,0 2,2 0,2", "5 points on its border"),
                               ("0,0 1,0 2,0 1,5", "corner of no"), ("0,0 9,0 9,9 0,9 2,4", "side from row")):
            self.write("a.csv", "x,y,color\n" + "".join(f"{point},red\n" for point in points.split()))
            self.assertRegex(self.geocut("solve", "quadrangulation", "a.csv", "--svg", "a.svg").stdout, f"(?s)infeasible.*{reason}")

    def test_relaxations_report_gap_and_support(self):
        for method in ("natural", "partition"):
            file = CASES / "quadrangulation" / "plain-2.csv"
            alone = self.solve("quadrangulation", file, "--method", method, "--relaxation", "only")
            stats = self.solve("quadrangulation", file, "--method", method, "--relaxation", "first")["stats"]
            self.assertEqual((alone["status"], alone["stats"]["root_bound"]), ("unknown", stats["root_bound"]))
            self.assertAlmostEqual(stats["root_gap"], 9 / stats["root_bound"] - 1, 4)
            self.assertAlmostEqual(sum(value for name, value in stats.items() if name.startswith("percent_to")), 100, 3)

    def test_an_lp_of_thousands_of_equations_keeps_its_verdict_after_a_crash_start(self):
        for family, status in (("infeasible", "infeasible"), ("feasible", "unknown")):
            self.write("a.csv", self.geocut("generate", "quadrangulation", "--family", family, "--points", "70").stdout)
            record = self.solve("quadrangulation", "a.csv", "--method", "natural", "--relaxation", "only")
            self.assertEqual(record["status"], status)
        self.assertAlmostEqual(record["stats"]["root_bound"], 13.244927, 4)  # by the dual simplex method alone

    def test_a_set_that_one_island_settles_counts_as_solved_in_preprocessing(self):
        self.write("a.csv", "x,y,class\n0,0,a\n4,0,a\n0,4,a\n1,1,b\n")
        for method in ("islands", "price"):
            record = self.solve("coarseness", "a.csv", "--method", method)
            self.assertEqual((record["objective"], record["stats"]["solved_in_preprocessing"]), (2, 1))

    def test_penguins(self):
        for name, optimum in (("sex", 28), ("species", 83)):
            for method in ("auto", "price"):
                record = self.solve("coarseness", ROOT / "data" / f"penguins-{name}.csv", "--method", method, "--svg", "a.svg")
                self.assertEqual((record["status"], record["objective"]), ("optimal", optimum))
                self.assertIn(str(optimum), self.labels("a.svg"))
