"""Runs a command, then prints its wall time and peak memory as JSON on a line of its own."""
import json
import resource
import subprocess
import sys
import time

start = time.perf_counter()
status = subprocess.call(sys.argv[1:])
seconds = time.perf_counter() - start
peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
print("\n" + json.dumps({"processSeconds": seconds, "peakBytes": peak}))
sys.exit(status)
