"""The product of two square Float64 matrices stored one after the other: gemm.py FILE SIZE"""
import json
import sys
import time

import numpy as np

size = int(sys.argv[2])
left, right = np.fromfile(sys.argv[1]).reshape(2, size, size)
left[:256] @ right
start = time.perf_counter()
product = left @ right
print(json.dumps({"seconds": time.perf_counter() - start, "answer": product.diagonal()[:50].tolist()}))
