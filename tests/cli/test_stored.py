"""What each format version stored must open in all later ones. Never regenerate tests/stored."""
import shutil

from harness import ROOT, Case


class Format1(Case):
    def setUp(self):
        super().setUp()
        shutil.copytree(ROOT / "tests" / "stored" / "format-1", self.folder / "out")

    def test_the_folder_opens_whole(self):
        self.geocut("report", "out")
        self.assertEqual([(r["driver"], r["status"], r["objective"]) for r in self.table("out/runs.csv")],
                         [("lazy", "optimal", "10"), ("iterative", "optimal", "10")])

    def test_its_runs_are_reused_beside_later_options(self):
        before = self.stored()
        (config,) = self.folder.glob("out/runs/*.ini")
        self.geocut("run", config, "--out", "out", "--set", "solve.strengthen=deletion", "--set", "solve.driver=iterative")
        self.assertEqual(self.stored(), before)

    def test_its_records_verify(self):
        (instance,) = self.folder.glob("out/instances/*.csv")
        for name in self.stored():
            self.assertIn("objective 10", self.geocut("verify", "disk-cover", instance, "out/runs/" + name).stdout)
