"""The MJO index in NumPy and SciPy, from a file on the analysis grid to PCs and EOFs on disk.

usage: omi.py OLR.nc STRIDE

It runs baselines/omi_numpy.py of the folder CLIMODES_SHARED (by default ../shared) where that exists, and otherwise
the code below, which takes the same short cuts: a sliding covariance, and Lanczos iteration from yesterday's pair.
"""
import json
import os
import runpy
import sys
import time
from pathlib import Path

import netCDF4
import numpy as np
from scipy import fft
from scipy.linalg import blas
from scipy.sparse import linalg as sparse

ROOT = Path(__file__).resolve().parents[3]
BASELINE = ROOT / os.environ.get("CLIMODES_SHARED", "../shared") / "baselines" / "omi_numpy.py"


def band_pass(olr, shortest, eastward):
    """Wheeler and Kiladis's filter. Its padding to 2**17 days is a convolution, done here on a shorter transform."""
    days, _, lons = olr.shape
    padded = 2**17 if days <= 2**17 else 2 ** int(np.ceil(np.log2(2 * days)))
    cycles = fft.fftfreq(padded)
    kernel = fft.ifft((cycles <= -1 / 96) & (cycles >= -1 / shortest))
    size = fft.next_fast_len(2 * days - 1)
    lags = np.rint(fft.fftfreq(size) * size).astype(int)
    kernel = np.where(abs(lags) < days, kernel[lags % padded], 0)
    one_way, both_ways = fft.fft(kernel), fft.fft(2 * kernel.real)
    gains = [both_ways if k == 0 or not eastward else one_way * (2 * k < lons) for k in range(lons // 2 + 1)]
    gains = np.stack(gains)

    line = np.linalg.qr(np.vander(np.arange(days, dtype=float), 2))[0]
    result = np.empty_like(olr)
    for circle, target in zip(olr.swapaxes(0, 1), result.swapaxes(0, 1)):
        circle = circle - line @ (line.T @ circle)
        circle[:10] *= np.sin(np.pi * np.arange(10) / 20)[:, None] ** 2
        waves = fft.fft(fft.rfft(circle, workers=-1).T, size, workers=-1)
        target[:] = fft.irfft(fft.ifft(waves * gains, workers=-1)[:, :days].T, lons, workers=-1)
    return result.reshape(days, -1)


def leading_pairs(maps, day_of_year):
    cells = maps.shape[1]
    sums, before = np.zeros((cells, cells), order="F"), np.zeros(len(maps), int)
    pair = np.ones((2, cells))
    for centre in range(1, 367):
        first, last = (centre - 61) % 365 + 1, (centre + 59) % 365 + 1
        after_first, before_last = day_of_year >= first, day_of_year <= last
        window = (after_first & before_last if first < last else after_first | before_last).astype(int)
        for change in set(window - before) - {0}:
            sums = blas.dsyrk(change, maps[window - before == change].T, beta=1, c=sums, overwrite_c=True)
        before = window
        product = sparse.LinearOperator(sums.shape, lambda vector: blas.dsymv(1, sums, vector), dtype=float)
        pair = sparse.eigsh(product, k=2, which="LA", v0=pair.sum(axis=0), tol=1e-11)[1].T[::-1]
        yield pair


def make_continuous(pairs, lat, lon):
    belt = pairs[0].reshape(2, len(lat), -1)[:, (lat >= -15) & (lat <= 5)].mean(axis=1)
    for mode, boxes in enumerate([((120, 170), (55, 95)), ((170, 210), (90, 140))]):
        high, low = (belt[mode, (lon >= west) & (lon <= east)].mean() for west, east in boxes)
        eofs = pairs[:, mode]
        eofs[0] *= 1 if high > low else -1
        for day in range(1, len(eofs)):
            eofs[day] *= 1 if abs(eofs[day] - eofs[day - 1]).sum() <= abs(eofs[day] + eofs[day - 1]).sum() else -1
    pairs[293:314] = np.linspace(pairs[292], pairs[315], 24)[1:22]


def own_index(source, target):
    with netCDF4.Dataset(source) as file:
        file.set_auto_mask(False)
        olr, lat, lon = (file[name][:].astype(float) for name in ("olr", "lat", "lon"))
        day_of_year = np.array([date.dayofyr for date in netCDF4.num2date(file["time"][:], file["time"].units)])
    pairs = np.array(list(leading_pairs(band_pass(olr, 30, eastward=True), day_of_year)))
    make_continuous(pairs, lat, lon)
    maps, pcs = band_pass(olr, 20, eastward=False), np.empty((len(olr), 2))
    for day, pair in enumerate(pairs, 1):
        pcs[day_of_year == day] = maps[day_of_year == day] @ np.linalg.pinv(pair)
    np.savez(target, pcs=pcs / pcs[:, 0].std(), eofs=pairs)


def baseline_index(source, target):
    sys.argv[1:] = [str(source), str(target)]
    runpy.run_path(str(BASELINE), run_name="__main__")


source, stride = Path(sys.argv[1]), int(sys.argv[2])
target = source.with_name("numpy.npz")
start = time.perf_counter()
(baseline_index if BASELINE.exists() else own_index)(source, target)
seconds = time.perf_counter() - start
print(json.dumps({"seconds": seconds, "answer": np.load(target)["pcs"][::stride].T.ravel().tolist()}))
