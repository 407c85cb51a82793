"""The clustering jobs in scikit-learn and NumPy.

usage: clustering.py weather-types|mda FILE.npy
"""
import json
import sys
import time

import numpy as np


def weather_types(pcs):
    from sklearn.cluster import KMeans

    start = time.perf_counter()
    models = [KMeans(n_clusters=k, n_init=100, tol=0, random_state=0).fit(pcs) for k in range(2, 11)]
    return time.perf_counter() - start, [float(model.inertia_) for model in models]


def mda(rows):
    start = time.perf_counter()
    picks = [int(rows.sum(axis=1).argmax())]
    shortest = np.full(len(rows), np.inf)
    while len(picks) < 500:
        difference = rows - rows[picks[-1]]
        np.minimum(shortest, np.einsum("ij,ij->i", difference, difference), out=shortest)
        picks.append(int(shortest.argmax()))
    return time.perf_counter() - start, picks


job = {"weather-types": weather_types, "mda": mda}[sys.argv[1]]
seconds, answer = job(np.load(sys.argv[2]))
print(json.dumps({"seconds": seconds, "answer": answer}))
