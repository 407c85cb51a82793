"""GEV fits in SciPy, one for each line of the file.

usage: extremes.py fits FILE
"""
import json
import sys
import time
import warnings

import numpy as np
from scipy.stats import genextreme

warnings.simplefilter("ignore")
samples = np.loadtxt(sys.argv[2])
start = time.perf_counter()
fits = [genextreme.fit(sample) for sample in samples]
seconds = time.perf_counter() - start
c, location, scale = np.median(fits, axis=0)
print(json.dumps({"seconds": seconds, "answer": [location, scale, -c]}))
