"""The problem of ../new-problem/hubs.cpp. Try: hubs.py solve hubs data/france-towns.csv --first 60 --reach 150km"""
import math
import random
from collections import Counter
from typing import Any, Iterable

from scipy.sparse import csgraph, csr_matrix

import geocut


class Hubs(geocut.Decomposition):
    """open the fewest hubs that serve all points within their reach and capacity"""
    whole_objective = True
    reach = geocut.option(20.0, "how far a hub serves", length=True)
    capacity = geocut.option(5, "how many points a hub serves", least=1)

    def master(self, model: geocut.Model) -> None:
        self.points = list(range(len(self.places)))
        self.near = [{h for h in self.points if self.places.within(p, h, self.reach)} for p in self.points]
        self.open = [model.binary(f"open{hub}") for hub in self.points]
        model.objective = sum(self.open)
        model.add(self.enough_for(some) for some in [self.points, *([point] for point in self.points)])

    def enough_for(self, points: list[int]) -> geocut.Row | bool:
        hubs = {hub for point in points for hub in self.near[point]}
        return sum(self.open[hub] for hub in hubs) >= math.ceil(len(points) / self.capacity)

    def check(self, candidate: geocut.Point, run: geocut.Run) -> Iterable[geocut.Row | bool]:
        seats = [hub for hub in self.points if candidate[self.open[hub]] for _ in range(self.capacity)]
        graph = csr_matrix([[hub in near for hub in seats] for near in self.near])

        def match(points: list[int]) -> Any:
            return csgraph.maximum_bipartite_matching(graph[points], perm_type="column")
        if -1 not in match(self.points):
            run.offer({"hub": [seats[seat] for seat in match(self.points)]})
            return []
        # These points cannot all be served unless one more hub near them opens.
        conflict = run.shrink(self.points, lambda points: -1 not in match(points))
        closed = {hub for point in conflict for hub in self.near[point] if not candidate[self.open[hub]]}
        return [sum(self.open[hub] for hub in closed) >= 1, self.enough_for(conflict)]

    def verify(self, solution: Any) -> float:
        hubs, rows = solution["hub"], range(len(self.places))
        if len(hubs) != len(rows) or not all(h in rows and self.places.within(p, h, self.reach)
                                             for p, h in enumerate(hubs)):
            raise geocut.WrongSolution("each row needs a hub within reach")
        if max(Counter(hubs).values()) > self.capacity:
            raise geocut.WrongSolution("a hub serves too many")
        return len(set(hubs))

    @staticmethod
    def generate(seed: int, points: int = 40) -> str:
        draw = random.Random(seed).randrange
        return "x,y\n" + "".join(f"{draw(100)},{draw(100)}\n" for _ in range(points))


if __name__ == "__main__":
    geocut.main(Hubs)
