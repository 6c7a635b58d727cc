"""Certificates prove what is true, and nothing else."""
import csv
import json
import random
import re
import shlex

from harness import CASES, ROOT, SWEEP, Case

MAXIMISED = ("symbol-map", "merge-disks", "coarseness")
STORED = ROOT / "tests" / "stored" / "certificates-1"


def cases():
    of_readers = {CASES / "files/expected.csv", CASES / "round-trip/expected.csv"}
    for table in sorted(set(CASES.glob("*/expected.csv")) - of_readers):
        for row in csv.DictReader(table.read_text().splitlines()):
            yield table.parent.name, table.parent / row["file"], shlex.split(row["options"])


class Certificates(Case):
    def certify(self, problem, file, *options):
        self.geocut("solve", problem, file, *options, "--output", "r.json", "--certificate", "p.txt")
        self.check = ["verify", problem, file, "r.json", "--certificate", "p.txt"]
        return json.loads(self.read("r.json"))

    def refuted(self, record=None, proof=None, status=1):
        arguments = list(self.check)
        if record is not None:
            arguments[3] = self.write("other.json", json.dumps(record))
        if proof is not None:
            arguments[5] = self.write("other.txt", proof)
        return self.geocut(*arguments, status=status).stderr

    def test_every_case_is_certified_and_no_raised_bound_is(self):
        for problem, file, options in cases():
            with self.subTest(file=file, options=options):
                record = self.certify(problem, file, *options)
                self.assertEqual(record["certificate"]["proves"], "all")
                self.assertIn("certified", self.geocut(*self.check).stdout)
                if record["status"] == "optimal":
                    step = 1e-6 * record["bound"] if problem in ("symbol-map", "rect-partition") else 1
                    bare = {**record, "solution": None, "objective": None, "status": "unknown"}
                    for claim in ({"bound": record["bound"] + (-step if problem in MAXIMISED else step)},
                                  {"bound": None, "status": "infeasible"}):
                        self.refuted({**bare, **claim}, status=(1, 2))

    def test_a_large_set_gets_its_bound_from_degrees(self):
        points = self.geocut("generate", "convex-partition", "--family", "grid", "--points", 1200, "--side", 3000,
                             "--seed", 1).stdout
        record = self.certify("convex-partition", self.write("a.csv", points), "--method", "local-search", "--moves", 9)
        self.assertEqual(record["certificate"]["proves"], "all")
        self.assertGreater(record["bound"], 500)
        self.assertIn("proves only", self.refuted({**record, "bound": record["bound"] + 1}))
        first, goal, count, _, *rest = self.read("p.txt").splitlines()
        self.assertIn("proves only", self.refuted(proof="\n".join([first, goal, count, "0", *rest])))

    def test_many_snowballs_are_certified(self):
        disks = self.geocut("generate", "merge-disks", "--disks", 600, "--radius", 0.2, "--seed", 2).stdout
        self.assertEqual(self.certify("merge-disks", self.write("a.csv", disks))["certificate"]["proves"], "all")

    def geocut(self, *arguments, status=0, **options):
        """A false claim can also make the checker read the tree differently."""
        if isinstance(status, int):
            return super().geocut(*arguments, status=status, **options)
        process = self.start(*arguments)
        self.assertIn(process.wait(), status)
        return process

    def test_a_changed_proof_fails(self):
        for problem in ("convex-partition", "quadrangulation", "rect-partition", "disk-cover", "symbol-map"):
            file = sorted(CASES.glob(f"{problem}/*-1.csv"))[-1]
            self.certify(problem, file)
            text = self.read("p.txt")
            leaf = max(re.findall(r"(?m)^leaf .*\n", text), key=len)
            words = leaf.split()
            words[4::2] = [str(int(dual) // 2) for dual in words[4::2]]
            self.assertIn("proves only", self.refuted(proof=text.replace(leaf, " ".join(words) + "\n")))
            self.assertIn("proves only", self.refuted(proof=text.replace(leaf, "open\n")))
            self.assertRegex(self.refuted(proof=text.replace(leaf, ""), status=2), r"other.txt, line \d")
            self.assertIn("cut off", self.refuted(proof=text[:-5], status=2))

    def test_a_worse_solution_is_not_optimal(self):
        file = self.write("a.csv", self.geocut("generate", "rect-partition", "--points", 30).stdout)
        best = self.certify("rect-partition", file)
        worse = self.solve("rect-partition", file, "--method", "guillotine")
        self.assertGreater(worse["objective"], best["objective"])
        self.assertIn("proves only", self.refuted({**worse, "status": "optimal", "bound": worse["objective"]}))

    def test_a_moved_point_fails(self):
        text = "kind,x,y,r\npoint,0,0,\npoint,{},0,\ndisk,0,0,1\ndisk,3,0,2\n"
        self.certify("disk-cover", self.write("a.csv", text.format("1.000000000000000000001")), "--colors", 2)
        self.geocut(*self.check)
        self.write("a.csv", text.format(1))
        self.assertIn("p.txt", self.refuted())

    def test_foreign_and_garbled_files_are_refused(self):
        self.certify("coarseness", CASES / "coarseness/sectors-1.csv")
        text = self.read("p.txt")
        for proof, cause in (("", "no certificate"), (random.Random(1).randbytes(999), "no certificate"),
                             (text.replace(" 1 ", " 2 ", 1), "format 2"), (text + "more", "nothing more"),
                             (text.replace("coarseness", "symbol-map"), "symbol-map"),
                             (text.splitlines()[0] + " ray 9999999 1 1", "cut off")):
            self.assertIn(cause, self.refuted(proof=proof, status=2))
        self.assertIn("too deep", self.refuted(proof=text.splitlines()[0] + " split 0" * 20000))
        with open(self.folder / "p.txt", "ab") as file:
            file.truncate(500_000_000)
        self.assertIn("400 MB", self.refuted(status=2))

    def test_any_method_and_a_stopped_run(self):
        record = self.certify("convex-partition", CASES / "convex-partition/plain-1.csv", "--method", "edges")
        self.assertEqual(record["stats"]["certified"], 1)
        parameters = ["--points", 1000, "--disks", 3000, "--radius", 0.0625]
        file = self.write("a.csv", self.geocut("generate", "disk-cover", *parameters).stdout)
        record = self.certify("disk-cover", file, "--time-limit", 1, "--certificate-time", 0)
        self.assertEqual((record["status"], record["certificate"]["proves"]), ("feasible", "less"))
        self.assertIn("proves only", record["warnings"][0])
        self.refuted()
        record = self.certify("disk-cover", file, "--time-limit", 1, "--certificate-time", 100)
        self.assertEqual((record["status"], record["certificate"]["proves"]), ("feasible", "all"))
        self.geocut(*self.check)
        self.assertIn("not certified", self.geocut("solve", "disk-cover", file, "--method", "greedy", "--time-limit", 1,
                                                   "--certificate", "none.txt").stdout)

    def test_the_runner_counts_them(self):
        self.geocut("run", self.write("a.ini", SWEEP), "--out", "out")
        self.geocut("run", "a.ini", "--out", "out", "--set", "experiment.certify=on")
        self.assertEqual({row["certified"] for row in self.table("out/summary.csv")}, {"3"})
        record = "out/" + self.table("out/runs.csv")[0]["record"]
        self.geocut("verify", "disk-cover", json.loads(self.read(record))["instance"], record,
                    "--certificate", record.replace(".json", ".proof"))

    def test_those_of_format_1_still_hold(self):
        """Never regenerate them."""
        records = sorted(STORED.glob("*.json"))
        self.assertGreater(len(records), 9)
        for path in records:
            record = json.loads(path.read_text())
            self.geocut("verify", record["problem"], ROOT / record["instance"], path,
                        "--certificate", path.with_suffix(".proof"))
