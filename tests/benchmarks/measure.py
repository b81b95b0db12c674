#!/usr/bin/python3
"""Prints the best time and the peak memory of a command as JSON: measure.py RUNS COMMAND..."""
import json
import resource
import subprocess
import sys
import time

timings = []
for _ in range(int(sys.argv[1])):
    start = time.perf_counter()
    subprocess.run(sys.argv[2:], check=True, stdout=subprocess.DEVNULL)
    timings.append(time.perf_counter() - start)
peak_kib = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
print(json.dumps({"seconds": min(timings), "peak_mb": peak_kib * 1024 / 1e6}))
