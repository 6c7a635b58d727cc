"""The package's tests compare it with the command, so they share the command's harness."""
import subprocess
import sys
import textwrap
from pathlib import Path

sys.path[:0] = [str(Path(__file__).parents[1] / "cli"), str(Path(__file__).parents[2] / "examples/python")]

from harness import CASES, GEOCUT, ROOT, SOLVERS, TOWNS, Case, needs_solvers  # noqa: E402

__all__ = ["CASES", "GEOCUT", "ROOT", "SOLVERS", "TOWNS", "Case", "ScriptCase", "needs_solvers"]


class ScriptCase(Case):
    def script(self, code, *arguments):
        """Starts a fresh interpreter, for what could harm this one."""
        self.write("script.py",
                   f"import sys; sys.path.insert(0, {str(ROOT / 'examples/python')!r})\n" + textwrap.dedent(code))
        process = subprocess.Popen([sys.executable, "script.py", *map(str, arguments)], cwd=self.folder, text=True,
                                   stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        self.addCleanup(process.communicate)
        self.addCleanup(process.kill)
        return process

    def output_of(self, process, status=0):
        out, errors = process.communicate(timeout=120)
        self.assertEqual((process.returncode, errors), (status, ""), out)
        return out
