"""The statistic of the dominance test: how often two individuals are of one species, over what the fit expects."""
import json
import sys

print("statistic")
for sample in json.load(sys.stdin)["samples"]:
    counts, theta, m = sample["counts"], sample["theta_hat"], sample["m_hat"]
    size = sum(counts)
    observed = sum(count * (count - 1) for count in counts) / (size * (size - 1))
    same_ancestor = (1 - m) / (m * (size - 2) + 1)
    print(observed / (same_ancestor + (1 - same_ancestor) / (theta + 1)))
