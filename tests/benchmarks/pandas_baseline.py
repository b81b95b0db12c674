#!/usr/bin/python3
"""Prints the best time that pandas takes to read a file, as JSON: pandas_baseline.py FILE DATE_COLUMN"""
import json
import sys
import time

import pandas

timings = []
for _ in range(2):
    start = time.perf_counter()
    table = pandas.read_csv(sys.argv[1], parse_dates=[sys.argv[2]])
    timings.append(time.perf_counter() - start)
print(json.dumps({"seconds": min(timings), "rows": len(table)}))
