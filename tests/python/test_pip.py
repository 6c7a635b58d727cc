"""The three ways of `pip install`, each into a fresh environment outside the checkout, with no package index."""
import json
import os
import subprocess
import sys
import unittest

from support import ROOT, TOWNS, Case

USE = """
import geocut, pathlib, sys
package = pathlib.Path(geocut.__file__).parent
assert package.is_relative_to(sys.prefix) and (package / "_typed.pyi").exists() and (package / "py.typed").exists()
result = geocut.solve("disk-cover", package / "share/data/france-towns.csv", first=3000, sites=1000, radius="40km",
                      uncovered="skip")
assert "Natural Earth" in result.svg()
print(result.status, result.objective, package)
"""


@unittest.skipUnless(os.environ.get("GEOCUT_TEST_PIP"), "compiles geocut twice more; set GEOCUT_TEST_PIP=1")
class Pip(Case):
    def call(self, *words):
        plain = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
        done = subprocess.run(list(map(str, words)), cwd=self.folder, env=plain, text=True, capture_output=True)
        self.assertEqual(done.returncode, 0, done.stdout[-3000:] + done.stderr[-3000:])
        return done.stdout

    def install_and_use(self, name, what, *options):
        # Only a build needs Debian's packages.
        self.call(sys.executable, "-m", "venv", name, *["--system-site-packages"] * (name != "wheel"))
        self.call(f"{name}/bin/pip", "install", "--no-index", "--no-build-isolation", *options, what)
        status, objective, package = self.call(f"{name}/bin/python", "-c", USE).split()
        self.assertEqual((status, objective), ("optimal", "148"))
        record = self.call(f"{name}/bin/geocut", "solve", "symbol-map", TOWNS, "--first", 50, "--output", "-")
        self.assertEqual(json.loads(record)["status"], "optimal")
        self.call(f"{name}/bin/geocut", "run", f"{package}/share/configs/demo.ini", "--out", f"{name}-demo")
        self.assertEqual({row["status"] for row in self.table(f"{name}-demo/runs.csv")}, {"optimal"})

    def test_from_the_checkout_and_from_a_wheel(self):
        one_build = f"--config-settings=builddir={self.folder}/built"
        self.install_and_use("checkout", ROOT, one_build)
        self.call("checkout/bin/pip", "wheel", "--no-index", "--no-build-isolation", one_build, ROOT)
        self.install_and_use("wheel", next(self.folder.glob("geocut-*.whl")))

    @unittest.skipUnless((ROOT / ".git").exists(), "needs a git repository")
    def test_from_a_git_url(self):
        self.install_and_use("git", f"git+file://{ROOT}")
