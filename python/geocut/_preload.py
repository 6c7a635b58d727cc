"""Loads the C++ library of the optional solvers before the engine loads the system's, which is too old for SCIP."""
import contextlib
import ctypes
import os


def load_newer_runtime() -> None:
    """It changes nothing unless SCIP is installed for geocut, or once another module has loaded that library."""
    folder = os.environ.get("GEOCUT_SOLVERS") or os.path.expanduser("~/.local/share/geocut/solvers")
    if not os.path.exists(os.path.join(folder, "lib/libscip.so")):
        return
    try:
        ctypes.CDLL("libstdc++.so.6", os.RTLD_NOLOAD)
    except OSError:
        with contextlib.suppress(OSError):
            ctypes.CDLL(os.path.join(folder, "lib/libstdc++.so.6"))


load_newer_runtime()
