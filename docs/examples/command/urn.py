"""Etienne's urn, in which a resident is copied in proportion to its abundance less a handicap."""
import json
import random
import sys

request = json.load(sys.stdin)
random.seed(request["seed"])
size, m, handicap = (request["parameters"][key] for key in ("size", "m", "handicap"))
theta = request["metacommunity"]["theta"]

for _ in range(request["count"]):
    ancestors, individuals, counts = [], [], []
    while len(individuals) < size:
        if random.random() * (m * (size - 1) + (1 - m) * len(individuals)) <= m * (size - 1):
            is_new = random.random() * (theta + len(ancestors)) <= theta
            species = len(counts) if is_new else random.choice(ancestors)
            counts += [0] * is_new
            ancestors.append(species)
        else:
            species = random.choice(individuals)
            if random.random() * counts[species] < handicap:
                continue
        individuals.append(species)
        counts[species] += 1
    print(*counts)
