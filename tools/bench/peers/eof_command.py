"""10 weighted EOFs from a NetCDF file to a model and a table of PCs: eof_command.py FILE FOLDER"""
import json
import os
import sys

import numpy as np
import xarray as xr

field = xr.open_dataset(sys.argv[1]).z.astype(float)
mean = field.mean("time")
weights = np.sqrt(np.cos(np.deg2rad(field.lat)).clip(0))
anomalies = ((field - mean) * weights).values.reshape(len(field), -1)
u, values, vt = np.linalg.svd(anomalies, full_matrices=False)
eigenvalues = values[:10] ** 2 / (len(field) - 1)

model = xr.Dataset(
    {
        "eof": (("mode", "lat", "lon"), vt[:10].reshape(10, *mean.shape)),
        "pc": (("time", "mode"), u[:, :10] * values[:10]),
        "eigenvalue": ("mode", eigenvalues),
        "mean": mean,
        "weight": weights,
    },
    coords=field.coords,
)
os.makedirs(sys.argv[2], exist_ok=True)
model.to_netcdf(os.path.join(sys.argv[2], "model.nc"))
model.pc.to_pandas().to_csv(os.path.join(sys.argv[2], "pcs.csv"))
print(json.dumps({"seconds": 0, "answer": eigenvalues.tolist()}))
