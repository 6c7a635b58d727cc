"""What `verify` is asked about a record, and what it says that it has checked."""
import json

from harness import CASES, Case

FILES = CASES / "records"


class Records(Case):
    def verify(self, problem, instance, record, proof, status=0):
        done = self.geocut("verify", problem, FILES / instance, FILES / record, "--certificate", FILES / proof,
                           status=status)
        return done.stdout + done.stderr

    def changed(self, name, **members):
        record = json.loads((FILES / name).read_text())
        return self.folder / self.write("changed.json", json.dumps({**record, **members}))

    def test_unknown_and_repeated_keys_are_refused(self):
        self.assertIn("'colours'", self.verify("disk-cover", "k4.csv", "unknown-option.json", "k4.proof", 2))
        self.assertIn("line 1: the key 'options' is given twice",
                      self.verify("disk-cover", "k4.csv", "dupkey.json", "k4.proof", 2))
        misspelt = self.changed("first.json", bounds=3)
        self.assertIn("'bounds'", self.verify("disk-cover", "k4.csv", misspelt, "first.proof", 2))

    def test_it_says_which_question_is_certified(self):
        said = self.verify("disk-cover", "k4.csv", "escape.json", "first.proof")
        for words in ("4 of 8 rows", "--colors 4", r"\x1B[2K", "no tolerance"):
            self.assertIn(words, said)
        self.assertNotIn("\x1b", said)
        self.assertIn("scale error", self.verify("disk-cover", "towns60.csv", "scaled.json", "scaled.proof", 1))
        used = json.loads((FILES / "scaled.json").read_text())["options"]["projection"]
        said = self.verify("disk-cover", "towns60.csv", self.changed("scaled.json", projection=used), "scaled.proof")
        self.assertIn("scale error", said)
        self.assertIn("--colors", said)

    def test_skipped_rows_and_the_projection_are_compared_with_no_solution_too(self):
        for members, word in (({"skipped": [1]}, "skipped"), ({"projection": "EPSG:2154"}, "projection")):
            record = self.changed("first.json", **members)
            self.assertIn(word, self.verify("disk-cover", "k4.csv", record, "first.proof", 1))

    def test_a_hidden_disk_is_worth_nothing(self):
        self.assertIn("the objective is 0,", self.verify("symbol-map", "hidden.csv", "hidden.json", "hidden.proof", 1))

    def test_one_tolerance_holds(self):
        self.verify("rect-partition", "big.csv", "big.json", "big.proof", 1)
        honest = self.changed("big.json", objective=1000000009)
        self.assertIn("relative tolerance of 1e-8", self.verify("rect-partition", "big.csv", honest, "big.proof"))
        self.verify("rect-partition", "big.csv", self.changed("big.json", objective=1000000017), "big.proof", 1)

    def test_a_certificate_proves_weaker_claims_and_no_stronger_one(self):
        record = self.solve("merge-disks", FILES / "weaker.csv", "--certificate", "c.proof")
        for bound in range(1, 11):
            claim = {"options": record["options"], "status": "unknown", "bound": bound, "solution": None}
            self.verify("merge-disks", "weaker.csv", self.folder / self.write("r.json", json.dumps(claim)),
                        self.folder / "c.proof", 0 if bound >= record["objective"] else 1)
