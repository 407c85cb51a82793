"""Trains twelve monthly linear inverse models on daily Float32 fields: lim.py FOLDER DAYS STEP NAME:SOUTH:ROWS:COLUMNS..."""
import json
import sys
import time

import numpy as np
from scipy import linalg
from scipy.sparse.linalg import svds

WINDOW, TAU = 7, 5
# Beyond this many cells, iteration is quicker than the covariance matrix.
MOST_CELLS_FOR_COVARIANCE = 3000
GROUPS = [(("h10", "h100"), 12), (("h500",), 16), (("sf750",), 15), (("slp",), 23), (("heating",), 23), (("t2m",), 5)]

days, step = int(sys.argv[2]), float(sys.argv[3])
fields = {}
for name, south, rows, columns in (word.split(":") for word in sys.argv[4:]):
    latitudes = np.repeat(float(south) + step * np.arange(int(rows)), int(columns))
    fields[name] = np.fromfile(f"{sys.argv[1]}/lim-{name}.f32", "f4").reshape(days, -1), latitudes
dates = np.datetime64("1980-01-01") + np.arange(days)

start = time.perf_counter()
phase = 2 * np.pi * dates.astype(float) / 365.2425
design = np.column_stack([np.ones(days)] + [f(k * phase) for k in range(1, 5) for f in (np.cos, np.sin)])
fit, design = np.linalg.pinv(design).astype("f4"), design.astype("f4")
dates = dates[WINDOW - 1 :]
month = dates.astype("M8[M]").astype(int) % 12
day = (dates - dates.astype("M8[M]")).astype(int) + 1
seasons = [(month == m) | ((month == (m + 1) % 12) & (day <= 28)) for m in range(12)]


def weighted(values, latitudes):
    """Smoothed anomalies in units of their overall deviation, and each cell's deviation in each month's window."""
    anomalies = values - design @ (fit @ values)
    smooth = np.lib.stride_tricks.sliding_window_view(anomalies, WINDOW, axis=0).mean(-1)
    smooth -= smooth.mean(0)
    deviations = [np.sqrt(np.einsum("ij,ij->j", part, part) / (len(part) - 1)) for part in (smooth[s] for s in seasons)]
    overall = np.sqrt(np.einsum("ij,ij->j", smooth, smooth).mean() / (len(smooth) - 1))
    smooth *= (np.sqrt(np.cos(np.radians(latitudes)).clip(0)) / overall).astype("f4")
    return smooth, deviations


def pcs(names, modes):
    parts = [weighted(*fields[name])[0] for name in names]
    x = parts[0] if len(parts) == 1 else np.hstack(parts)
    cells = x.shape[1]
    if cells > MOST_CELLS_FOR_COVARIANCE:
        series, sizes, _ = svds(x, modes, tol=3e-3, random_state=0)  # its square is the residual allowed
        return series * sizes
    _, vectors = linalg.eigh(x.T @ x, subset_by_index=(cells - modes, cells - 1), overwrite_a=True, check_finite=False)
    return x @ vectors


def slowest_decay(states, season):
    early = np.flatnonzero(season[:-TAU] & season[TAU:])
    x0, x1 = states[early], states[early + TAU]
    c0 = x0.T @ x0 / (len(early) - 1)
    g = np.linalg.solve(c0, x0.T @ x1 / (len(early) - 1)).T
    values, vectors = np.linalg.eig(g)
    operator = ((vectors * np.log(values.astype(complex))) @ np.linalg.inv(vectors)).real / TAU
    np.linalg.eigh(-(operator @ c0 + c0 @ operator.T))
    return -TAU / np.log(np.abs(values).max())


states = np.hstack([pcs(*group) for group in GROUPS]).astype("f8")
answer = [slowest_decay(states, season) for season in [np.ones(len(states), bool), *seasons]]
print(json.dumps({"seconds": time.perf_counter() - start, "answer": answer}))
