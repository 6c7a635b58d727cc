"""The build writes `_typed.pyi` beside this file, with each problem's options as typed keywords."""
from ._calls import generate, solve

__all__ = ["generate", "solve"]
