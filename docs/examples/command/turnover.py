"""The Bray-Curtis dissimilarity of each pair of samples in a dataset."""
import csv
import itertools
import json
import sys
from collections import Counter

request = json.load(sys.stdin)
table = csv.writer(sys.stdout)
table.writerow(["dataset", "one", "other", "bray_curtis"])

for dataset, samples in itertools.groupby(request["samples"], lambda sample: sample["dataset"]):
    sites = {each["labels"]["sample"]: Counter(dict(zip(each["species"], each["counts"]))) for each in samples}
    for one, other in itertools.combinations(sites, 2):
        shared = sum((sites[one] & sites[other]).values())
        total = sum((sites[one] + sites[other]).values())
        table.writerow([dataset, one, other, 1 - 2 * shared / total if total else None])
