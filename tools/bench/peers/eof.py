"""The 10 leading eigenvalues of a Float64 matrix of times x cells: eof.py full|randomized|arpack FILE CELLS"""
import json
import sys
import time

import numpy as np
from scipy.sparse.linalg import svds
from sklearn.utils.extmath import randomized_svd

METHODS = {
    "full": lambda anomalies: np.linalg.svd(anomalies, full_matrices=False),
    "randomized": lambda anomalies: randomized_svd(anomalies, 10, random_state=0),
    "arpack": lambda anomalies: svds(anomalies, 10, random_state=0),
}

field = np.fromfile(sys.argv[2]).reshape(-1, int(sys.argv[3]))
start = time.perf_counter()
_, values, _ = METHODS[sys.argv[1]](field - field.mean(0))
seconds = time.perf_counter() - start
eigenvalues = np.sort(values)[::-1][:10] ** 2 / (len(field) - 1)
print(json.dumps({"seconds": seconds, "answer": eigenvalues.tolist()}))
