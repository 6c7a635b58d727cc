"""Users' models on which a solver's word is false, and users' slips."""
import itertools
import math
import operator
import random
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import geocut
from support import ROOT

WAYS = [{"driver": driver, "presolve": presolve}
        for driver, presolve in itertools.product(["lazy", "iterative"], [True, False])]


class Plain(geocut.Decomposition):
    """A solution is the values of `self.x`. `cuts` gives the rows that a candidate breaks."""

    reads_text = True

    def cuts(self, values):
        return []

    def check(self, candidate, run):
        values = [candidate[x] for x in self.x]
        return self.cuts(values) or run.offer(values)

    def verify(self, values):
        return sum(values)


class Faults(unittest.TestCase):
    def solved(self, problem, status="optimal"):
        results = []
        for way in WAYS:
            results.append(geocut.solve(problem, "\n", time_limit=60, **way))
            self.assertEqual(results[-1].status, status, (way, results[-1]))
        return results

    def assert_optimum(self, problem, optimum):
        results = self.solved(problem)
        for result in results:
            self.assertAlmostEqual(result.objective, optimum, delta=1e-8 * abs(optimum))
        return results

    def assert_refused(self, problem, error, message):
        for way in WAYS:
            with self.subTest(**way), self.assertRaisesRegex(error, message):
                geocut.solve(problem, "\n", **way)


class Unbounded(Faults):
    def test_cuts_bound_the_master_however_far_they_lie(self):
        for limit in (50, 5e4, 5e10):
            class Problem(Plain):
                maximise = True

                def master(self, model):
                    self.x = x, y, b = model.real("x"), model.real("y"), model.binary("b")
                    model.objective = 5 * x + 2 * y - 3 * b
                    model.add(x + 5 * b >= 18)

                def cuts(self, values):
                    return [x <= limit for x, value in zip(self.x, values) if value > limit + 1e-6]

                def verify(self, values):
                    return 5 * values[0] + 2 * values[1] - 3 * values[2]

            self.assert_optimum(Problem, 7 * limit)

    def test_a_free_estimate_is_bounded_by_its_cuts(self):
        class Problem(Plain):
            def master(self, model):
                self.x = model.integer("x", -9, 9), model.real("estimate", -math.inf)
                model.objective = self.x[1]

            def cuts(self, values):
                (x, estimate), at = self.x, values[0]
                is_low = values[1] < self.verify(values) - 1e-6
                return [estimate >= self.verify(values) + (2 * at - 7) * (x - at)] if is_low else []

            def verify(self, values):
                return values[0] ** 2 - 7 * values[0] - 5000

        self.assert_optimum(Problem, -5012)

    def test_a_master_that_stays_unbounded_is_refused_with_its_variables(self):
        class Problem(Plain):
            maximise = True

            def master(self, model):
                self.x = x, y, z = model.integer("x"), model.integer("y", -math.inf), model.real("z")
                model.objective = x + z
                model.add(x + y <= 1)

            def cuts(self, values):
                return [self.x[2] <= 3] if values[2] > 3 else []

            def verify(self, values):
                return values[0] + values[2]

        self.assert_refused(Problem, ValueError, "unbounded.* while x rises, y falls, and no cut")

    def test_a_ray_hides_no_infeasibility(self):
        class Problem(Plain):
            def master(self, model):
                self.x = x, a, b = model.real("x", -math.inf), model.binary("a"), model.binary("b")
                model.objective = x
                model.add(a + b == 1)

            def cuts(self, values):
                return [self.x[1] == self.x[2]]

        self.solved(Problem, "infeasible")


class Numbers(Faults):
    def test_values_that_grow_from_row_to_row_go_to_our_tree(self):
        for is_late, kind in itertools.product([False, True], ["binary", "real"]):
            class Problem(Plain):
                maximise = True

                def master(self, model):
                    first = model.binary("b") if kind == "binary" else model.real("b", 0, 1)
                    self.x = [first, *(model.real(f"x{k}") for k in range(8))]
                    model.objective = first
                    self.chain = [after >= 10 * before for before, after in zip(self.x, self.x[1:])]
                    model.add([] if is_late else self.chain)

                def cuts(self, values):
                    pairs = zip(self.chain, values, values[1:])
                    return [row for row, before, after in pairs if after < 10 * before - 1e-6][:1]

                def verify(self, values):
                    return values[0]

            self.assert_optimum(Problem, 1)

    def test_probing_loses_no_optimum(self):
        class Problem(Plain):
            def master(self, model):
                self.x = a, b, c, d = (model.real("a", 0, 4), model.real("b", 0, 1), model.integer("c", 0, 4),
                                       model.binary("d"))
                model.objective = self.verify(self.x)
                model.add([7 * a + 7 * b >= 21, 7 * a + 7 * b <= 24, 4 * c + 4 * d >= 14])

            def verify(self, values):
                return 3 * values[0] + values[1] + 7 * values[2] + 6 * values[3]

        class Started(Problem):
            """It starts from the solution that CBC's feasibility pump would find."""

            def start(self, run):
                run.offer([2, 1, 4, 0])

        self.assert_optimum(Problem, 34)
        self.assert_optimum(Started, 34)

    def test_a_basis_from_our_root_does_not_abort_cbc(self):
        costs = [3.21, 84.4, 6.71, 19.62, 455.35, 2.22, 0, 2.34, 0]
        rows = [([-16.8, 0, 74.2, 2.8, 2.1, 0, 3.6, 0, 1.8], operator.le, 61),
                ([0, -3.1, 0, -55.9, -29.8, -4, 7.6, -7.4, 7.4], operator.ge, -143.4),
                ([-14.6, -75.5, -51.4, 0, 0, -50.8, 68.4, 0, 29.8], operator.eq, -1105.4),
                ([0, 0, 0, 0, 0, -57, 0, 35, 0.5], operator.ge, 433),
                ([0, 66.6, 0, 0, 0, -14.3, 0, 5.9, 0], operator.eq, 1000.7),
                ([7.6, 0, 0, 58, -6.9, -51.9, 0, -6, 0], operator.ge, -128.3),
                ([46.7, -9.5, 0, 0, -0.5, 3.5, 7.9, 7.1, 5], operator.eq, 24.5)]
        for last_rows in itertools.permutations(rows[4:]):
            class Problem(Plain):
                def master(self, model):
                    self.x = [model.binary("b") if k in (0, 2, 5, 6) else model.real("x", -1e6 if k == 8 else 0, 1e6)
                              for k in range(9)]
                    model.objective = self.verify(self.x)
                    model.add(compare(sum(map(operator.mul, factors, self.x)), side)
                              for factors, compare, side in [*rows[:4], *last_rows])

                def verify(self, values):
                    return sum(map(operator.mul, costs, values))

            self.assert_optimum(Problem, 1226.5)

    def test_terms_that_cancel_are_zero(self):
        for most, is_summed in itertools.product([10, math.inf], [False, True]):
            class Problem(Plain):
                def master(self, model):
                    self.x = a, b = model.real("a", 0, most), model.real("b", 0, most)
                    model.objective = a + b
                    model.add(a + b >= 5)
                    model.add((0.3 - (1 - 0.7)) * a >= 0.1 * b if is_summed else
                              0.3 * a + 0.2 * b >= (1 - 0.7) * (a + b))

            self.assert_optimum(Problem, 5)

    def test_an_optimum_of_zero_is_proved(self):
        for sign, size in itertools.product([1, -1], [0, 1e6]):
            class Problem(Plain):
                def master(self, model):
                    self.x = a, b, c = [model.binary(name) for name in "abc"]
                    model.objective = sign * ((size + 0.1) * a + 0.2 * b - (size + 0.3) * c)

                def cuts(self, values):
                    return [x >= 1 for x, value in zip(self.x, values) if not value]

                def verify(self, values):
                    return 0

            self.assert_optimum(Problem, 0)

    def test_a_far_estimate_blurs_no_optimum(self):
        for least in (-1e9, -1e12, -1e15):
            class Problem(Plain):
                def master(self, model):
                    self.x = model.binary("b"), model.real("estimate", least)
                    model.objective = self.x[1]

                def start(self, run):
                    run.offer([1, 0])

                def cuts(self, values):
                    return [self.x[1] >= self.verify(self.x)] if values[1] < self.verify(values) - 1e-7 else []

                def verify(self, values):
                    return 10 + 3e-6 * values[0]

            for way in WAYS:
                self.assertLessEqual(geocut.solve(Problem, "\n", **way).bound, 10 + 1e-7)

    def test_endless_ranges_end_no_dive(self):
        for scale in (1, 1e6):
            class Problem(Plain):
                def master(self, model):
                    self.x = a, b, c, d, e = (model.integer("a"), model.integer("b", -math.inf),
                                              model.integer("c", -math.inf), model.integer("d"), model.real("e"))
                    model.objective = self.verify(self.x)
                    model.add([-4 * a + 4 * b + 7 * e == -1, 7 * b + 3 * c - 6 * d + 4 * e == -16])
                    model.add(scale * model.binary("switch") >= e)

                def verify(self, values):
                    return 6 * values[0] + 3 * values[4]

            for way in WAYS:
                result = geocut.solve(Problem, "\n", time_limit=60, **way)
                self.assertEqual(result.objective, 3)
                # Our own tree, which the wide row calls in, cannot exhaust the directions that cost nothing.
                self.assertTrue(result.status == "optimal" or scale > 1, result)

    def test_a_tiny_gain_counts_once_the_presolve_has_fixed_all_costs(self):
        class Problem(Plain):
            def master(self, model):
                self.x = a, b = model.integer("a", 2, 2), model.binary("b")
                model.objective = self.verify(self.x)
                model.add(b <= 0)

            def start(self, run):
                run.offer([2, 0])

            def verify(self, values):
                return 3e-7 * values[0] + 4e-7 * values[1]

        self.assert_optimum(Problem, 6e-7)


class Slips(Faults):
    def test_a_bound_past_an_offered_solution_is_an_error(self):
        class Forgetful(Plain):
            maximise = True

            def master(self, model):
                self.x = [model.binary(name) for name in "abc"]

            def start(self, run):
                run.offer([1, 0, 0])

        class Strict(Forgetful):
            """Its LP reaches the start's value, and only its tree does not."""

            def master(self, model):
                self.x = [model.binary(f"x{k}") for k in range(9)]
                model.objective = sum(self.x)
                model.add(self.x[k] + self.x[k - 1] <= 1 for k in range(9))

            def start(self, run):
                run.offer([4.25])

        class Empty(Forgetful):
            def master(self, model):
                super().master(model)
                model.add(sum(self.x) >= 4)

        for problem in (Forgetful, Strict, Empty):
            self.assert_refused(problem, geocut.WrongModel, "bound is past a verified solution")

    def test_a_cut_may_remove_what_does_not_beat_the_start(self):
        class Problem(Plain):
            def master(self, model):
                self.x = [model.binary(name) for name in "abc"]
                model.objective = sum(self.x)

            def start(self, run):
                run.offer([1, 1, 0])

            def cuts(self, values):
                return [sum(self.x) >= 3]

        self.assert_optimum(Problem, 2)

    def test_a_start_may_use_its_verifier_s_tolerance(self):
        class Problem(Plain):
            def master(self, model):
                self.x = model.real("x", 0, 1), model.binary("y")
                model.objective = self.verify(self.x)
                model.add(3 * self.x[0] >= 1)

            def start(self, run):
                run.offer([0.333333, 0])

            def verify(self, values):
                return 1000 * values[0] + 0.01 * values[1]

        self.assert_optimum(Problem, 333.333)

    def test_verify_must_return_a_finite_number(self):
        for value in (math.nan, math.inf, -math.inf):
            class Problem(Plain):
                def master(self, model):
                    self.x = [model.binary("x")]

                def verify(self, values):
                    return value

            self.assert_refused(Problem, geocut.WrongModel, "finite number")

    def test_a_cut_that_is_false_gets_a_warning(self):
        class Problem(Plain):
            def master(self, model):
                self.x = [model.binary(name) for name in "ab"]
                model.objective = sum(self.x)

            def cuts(self, values):
                return [values[0] + values[1] >= 1]

        for result in self.solved(Problem, "infeasible"):
            self.assertRegex(" ".join(result.warnings), "always False.*candidate's values")


class Shapes(Faults):
    def test_a_check_may_call_solve(self):
        draw = random.Random(1)
        weights = [[draw.randint(1, 60) for _ in range(30)] for _ in range(3)]
        profits = [sum(column) // 3 + draw.randint(0, 12) for column in zip(*weights)]
        inner_results = []

        class Inner(Plain):
            maximise = True

            def master(self, model):
                self.x = [model.binary("x") for _ in profits]
                model.objective = self.verify(self.x)
                model.add(sum(weight * x for weight, x in zip(row, self.x)) <= sum(row) // 2 for row in weights)

            def verify(self, values):
                return sum(profit * value for profit, value in zip(profits, values))

        class Outer(Inner):
            def cuts(self, values):
                inner_results.append(geocut.solve(Inner, "\n", driver="iterative", presolve=False, time_limit=30))

        for presolve in (True, False):
            result = geocut.solve(Outer, "\n", driver="iterative", presolve=presolve, time_limit=60)
            self.assertEqual((result.status, result.objective), ("optimal", 622))
        self.assertEqual({(result.status, result.objective) for result in inner_results}, {("optimal", 622)})

    def test_the_benchmark_of_parts_runs(self):
        with tempfile.TemporaryDirectory() as folder:
            done = subprocess.run([sys.executable, ROOT / "tools/parts.py", "run", ROOT / "configs/bench/parts.ini",
                                   "--set", "instances.triangles=50", "--out", folder], capture_output=True, text=True)
            self.assertEqual(done.returncode, 0, done.stderr)
            self.assertEqual((Path(folder) / "runs.csv").read_text().count(",optimal,"), 6)

    def test_many_parts_share_few_checks(self):
        count = 1000

        class Problem(Plain):
            whole_objective = True

            def master(self, model):
                self.x = [model.integer("x", 0, 2 + k % 2) for k in range(4 * count)]
                self.parts = [self.x[first:first + 4] for first in range(0, 4 * count, 4)]
                model.objective = sum(self.x)
                model.add(3 * a + 4 * b + 5 * c + 2 * d >= 11 for a, b, c, d in self.parts)

            def cuts(self, values):
                return [part[2] <= 1 for part, value in zip(self.parts, values[2::4]) if value > 1]

        result = geocut.solve(Problem, "\n", driver="iterative")
        self.assertEqual((result.status, result.objective), ("optimal", 3 * count))
        self.assertEqual(result.stats["master_parts"], count)
        self.assertLess(result.stats["checks"], 50)
