"""Band-passes days x 17 x 144 Float32 values for 20 to 96 days: filters.py quick|butterworth FILE"""
import json
import sys
import time

import numpy as np
from scipy import fft, signal

values = np.fromfile(sys.argv[2], "f4").reshape(-1, 17 * 144)
days = len(values)
start = time.perf_counter()
series = np.ascontiguousarray(values.T, "f8")
if sys.argv[1] == "quick":
    spectrum = fft.rfft(series, workers=-1)
    frequency = fft.rfftfreq(days)
    spectrum[:, (frequency < 1 / 96) | (frequency > 1 / 20)] = 0
    filtered = fft.irfft(spectrum, days, workers=-1, overwrite_x=True)
else:
    filtered = signal.sosfiltfilt(signal.butter(4, [1 / 96, 1 / 20], "bandpass", fs=1, output="sos"), series)
print(json.dumps({"seconds": time.perf_counter() - start, "answer": filtered[:50, days // 2].tolist()}))
