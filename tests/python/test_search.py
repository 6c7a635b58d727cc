"""What the search does with a user's tours and facility locations, whose optima come from brute force."""
import itertools
import math
import random
import unittest

import numpy as np

import geocut
from support import ScriptCase, needs_solvers


def tour_problem(cities, seed):
    r = random.Random(seed)
    places = [(r.randint(0, 1000), r.randint(0, 1000)) for _ in range(cities)]
    length = [[round(math.dist(a, b)) for b in places] for a in places]

    class Tour(geocut.Decomposition):
        reads_text = whole_objective = True
        lengths = length

        def master(self, model):
            self.x = {(a, b): model.binary(f"x{a}_{b}") for a, b in itertools.combinations(range(cities), 2)}
            model.objective = sum(length[a][b] * x for (a, b), x in self.x.items())
            model.add(sum(x for edge, x in self.x.items() if city in edge) == 2 for city in range(cities))

        def check(self, candidate, run):
            edges = [edge for edge, x in self.x.items() if candidate[x]]
            tour = [0]
            while rest := [a + b - tour[-1] for a, b in edges if tour[-1] in (a, b) and a + b - tour[-1] not in tour]:
                tour.append(rest[0])
            if len(tour) == cities:
                return run.offer(tour)
            return sum(self.x[edge] for edge in itertools.combinations(sorted(tour), 2)) <= len(tour) - 1

        def verify(self, tour):
            return sum(length[a][b] for a, b in zip(tour, tour[1:] + tour[:1]))

    return Tour


def shortest_tour(length):
    """Held and Karp."""
    best = {(1 << city, city): length[0][city] for city in range(1, len(length))}
    for _ in length[2:]:
        longer = {}
        for (seen, last), cost in best.items():
            for city in range(1, len(length)):
                if not seen >> city & 1:
                    key = seen | 1 << city, city
                    longer[key] = min(longer.get(key, math.inf), cost + length[last][city])
        best = longer
    return min(cost + length[last][0] for (_, last), cost in best.items())


def location_problem(seed, scale=1.0, sites=14, tolerance=1e-10):
    r = np.random.RandomState(seed)
    fixed, cost = scale * r.uniform(60, 90, sites), scale * r.uniform(2, 40, (40, sites))

    class Location(geocut.Decomposition):
        reads_text = True
        nodes = []

        def master(self, model):
            self.y = [model.binary(f"open{site}") for site in range(sites)]
            self.w = [model.real(f"serve{client}") for client in range(len(cost))]
            model.objective = sum(price * y for price, y in zip(fixed, self.y)) + sum(self.w)
            model.add(sum(self.y) >= 1)

        def cuts(self, point):
            y = np.array([point[y] for y in self.y])
            for own, w in zip(cost, self.w):
                order = own.argsort()
                critical = own[order[(y[order].cumsum() >= 1 - 1e-6).argmax()]]
                saves = np.maximum(critical - own, 0)
                if critical - saves @ y > point[w] + tolerance * critical + 1e-6:
                    yield w + sum(save * y for save, y in zip(saves, self.y) if save) >= critical

        def check(self, candidate, run):
            run.offer([site for site, y in enumerate(self.y) if candidate[y]])
            return self.cuts(candidate)

        def separate(self, point, run):
            self.nodes.append((run.depth, run.node_bound, run.bound, run.best, sum(point[y] for y in self.y)))
            return self.cuts(point)

        def verify(self, opened):
            return fixed[opened].sum() + cost[:, opened].min(axis=1).sum()

        @classmethod
        def optimum(cls):
            return min(cls.verify(None, list(opened)) for count in range(1, 6)
                       for opened in itertools.combinations(range(sites), count))

    return Location


class Search(unittest.TestCase):
    def solved(self, problem, optimum, **options):
        result = geocut.solve(problem, "\n", time_limit=60, **options)
        self.assertEqual(result.status, "optimal", (options, result))
        self.assertAlmostEqual(result.objective, optimum, delta=1e-8 * optimum)
        return result

    def test_tours_meet_held_and_karp(self):
        for seed in range(8):
            problem = tour_problem(13, seed)
            optimum = shortest_tour(problem.lengths)
            for options in ({}, {"solver": "cbc"}, {"driver": "iterative"}, {"threads": 2}):
                self.solved(problem, optimum, **options)

    def test_a_large_tour_is_proved_through_its_core(self):
        for seed in range(3):
            problem = tour_problem(45, seed)
            result = geocut.solve(problem, "\n")
            self.assertEqual((result.status, result.record["solver"]["name"]), ("optimal", "own"))
            self.assertGreater(result.stats["neighbourhoods"], 0)
            self.solved(problem, result.objective, driver="iterative", strong_root=False, whole_rounds=True)

    def test_ordinary_costs_are_not_wide(self):
        for scale, driver in itertools.product((1, 1e4), ("lazy", "iterative")):
            problem = location_problem(1, scale)
            self.assertNotIn("wide_searches", self.solved(problem, problem.optimum(), driver=driver).stats)

    def test_the_iterative_driver_separates_to_the_end_though_its_first_point_is_integral(self):
        problem = location_problem(2)
        for stabilise in (True, False):
            stats = self.solved(problem, problem.optimum(), driver="iterative", stabilise=stabilise).stats
            self.assertGreater(stats["separate_calls"], 2)
            self.assertGreater(stats["root_bound"], 0.95 * problem.optimum())
            self.assertGreater(stats["separate_seconds"], 0)
        self.assertTrue(all(opened >= 1 - 1e-6 for *_, opened in problem.nodes))

    def test_separate_sees_its_node_and_can_be_kept_to_the_root(self):
        for solver, separate in itertools.product(("own", "cbc"), ("always", "root")):
            problem = location_problem(3, sites=24)
            result = geocut.solve(problem, "\n", solver=solver, separate=separate)
            self.assertGreater(result.stats["nodes"], 0)
            self.assertEqual(result.stats["separate_calls"], len(problem.nodes))
            self.assertEqual(any(depth > 0 for depth, *_ in problem.nodes), separate == "always")
            for _, node_bound, bound, best, _ in problem.nodes:
                self.assertTrue(0 <= node_bound and bound <= result.objective <= (best or math.inf))

    def test_an_offered_solution_is_searched_round(self):
        asked = []

        class Started(location_problem(3, sites=24)):
            def start(self, run):
                run.offer([0, 1, 2])

            def point_of(self, opened):
                asked.append(opened)
                return {self.y[site]: 1 for site in opened}

        class Broken(Started):
            def point_of(self, opened):
                raise KeyError(opened)

        result = geocut.solve(Started, "\n")
        self.assertTrue(asked and result.stats["neighbourhoods"] > 0 and not result.warnings)
        self.assertRegex(self.solved(Broken, result.objective).warnings[0], "`point_of` failed")

    def test_limits_leave_a_valid_bound(self):
        problem = location_problem(3, sites=24)
        optimum = geocut.solve(problem, "\n").objective
        for driver, limit in itertools.product(("lazy", "iterative"), ({"node_limit": 0}, {"gap_limit": 10})):
            result = geocut.solve(problem, "\n", driver=driver, time_limit=20, **limit)
            self.assertEqual((result.status, result.warnings), ("feasible", []))
            self.assertTrue(result.bound < optimum <= result.objective + 1e-9, result)
            if "node_limit" in limit:
                self.assertEqual((result.stats["nodes"], result.stats["root_bound"]), (0, result.bound))
            else:
                self.assertGreaterEqual(result.bound, 0.9 * result.objective)

    def test_a_stall_names_its_cause(self):
        result = geocut.solve(location_problem(1, tolerance=0.3), "\n")
        self.assertEqual(result.status, "feasible")
        self.assertRegex(result.warnings[0], r"the check accepted a candidate of value [\d.]+, but the best solution")

        class Parity(geocut.Decomposition):
            reads_text = True

            def master(self, model):
                a, b = model.integer("a", -math.inf), model.integer("b", -math.inf)
                model.add(2 * a - 2 * b == 1)

            def check(self, candidate, run):
                raise AssertionError("no integer point meets the row")

        result = geocut.solve(Parity, "\n", solver="own", presolve=False, time_limit=20)
        self.assertRegex(result.warnings[0], "endless range did not end; give it bounds$")


class OptionalSolvers(ScriptCase):
    @needs_solvers
    def test_a_script_that_imports_geocut_first_gets_both(self):
        script = f"""
            import geocut
            sys.path.insert(0, {__file__.rpartition("/")[0]!r})
            from test_search import location_problem
            problem = location_problem(3, sites=24)
            results = [geocut.solve(problem, "\\n", solver=solver) for solver in ("own", "highs", "scip")]
            print(*(result.record["solver"]["name"] for result in results if result.status == "optimal"),
                  len({{round(result.objective, 6) for result in results}}))"""
        self.assertEqual(self.output_of(self.script(script)), "own highs scip 1\n")


def cover_problem(seed, separates):
    """A vertex cover, in which vertex 0 and vertex 1 must not both be."""
    r = random.Random(seed)
    edges = {tuple(sorted(r.sample(range(70), 2))) for _ in range(260)} - {(0, 1)}

    class Cover(geocut.Decomposition):
        reads_text = whole_objective = True
        least_sum = 1

        def master(self, model):
            self.x = [model.binary(f"x{vertex}") for vertex in range(70)]
            model.objective = sum(self.x)
            model.add(self.x[a] + self.x[b] >= 1 for a, b in sorted(edges))

        def check(self, candidate, run):
            if candidate[self.x[0]] and candidate[self.x[1]]:
                return self.x[0] + self.x[1] <= 1
            return run.offer([vertex for vertex, x in enumerate(self.x) if candidate[x]])

        def verify(self, chosen):
            assert all(a in chosen or b in chosen for a, b in edges)
            return len(chosen)

    def separate(self, point, run):
        Cover.least_sum = min(Cover.least_sum, *(point[self.x[a]] + point[self.x[b]] for a, b in edges))

    if separates:
        Cover.separate = separate
    return Cover


class Covers(unittest.TestCase):
    def test_the_first_order_method_meets_cbc_and_separate_gets_exact_points(self):
        for seed, separates, driver in itertools.product(range(3), (False, True), ("lazy", "iterative")):
            with self.subTest(seed=seed, separates=separates, driver=driver):
                problem = cover_problem(seed, separates)
                ours, theirs = (geocut.solve(problem, "\n", driver=driver, solver=solver) for solver in ("auto", "cbc"))
                self.assertEqual((ours.status, ours.objective), ("optimal", theirs.objective))
                self.assertGreater(problem.least_sum, 1 - 1e-5)
