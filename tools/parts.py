"""A geocut program whose problem falls into very many independent parts, for configs/bench/parts.ini."""
import random

import geocut


class Parts(geocut.Decomposition):
    """cover the sides of many triangles by their cheapest corners"""

    reads_text = whole_objective = True

    def __init__(self, text: geocut.Text) -> None:
        self.costs = [[int(cost) for cost in line.split()] for line in text.content.splitlines()]

    def master(self, model: geocut.Model) -> None:
        self.chosen = [[model.binary("corner") for _ in costs] for costs in self.costs]
        model.objective = sum(cost * corner for costs, corners in zip(self.costs, self.chosen)
                              for cost, corner in zip(costs, corners))
        model.add(corners[side] + corners[side - 1] >= 1 for corners in self.chosen for side in range(3))

    def check(self, candidate: geocut.Point, run: geocut.Run) -> None:
        run.offer([[candidate[corner] for corner in corners] for corners in self.chosen])

    def verify(self, solution: list[list[int]]) -> float:
        is_cover = all(sorted(corners) in ([0, 1, 1], [1, 1, 1]) for corners in solution)
        if not is_cover or len(solution) != len(self.costs):
            raise geocut.WrongSolution("each triangle needs two of its corners")
        return sum(cost * corner for costs, corners in zip(self.costs, solution)
                   for cost, corner in zip(costs, corners))

    @staticmethod
    def generate(seed: int, triangles: int = 1000) -> str:
        draw = random.Random(seed)
        return "".join(" ".join(str(draw.randint(1, 9)) for _ in range(3)) + "\n" for _ in range(triangles))


if __name__ == "__main__":
    geocut.main(Parts)
