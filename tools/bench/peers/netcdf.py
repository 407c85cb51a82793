"""Reading a variable with netCDF4-python, and making the file that both sides read.

usage: netcdf.py read FILE [region]
       netcdf.py make FILE classic|compressed
"""
import json
import sys
import time

import netCDF4
import numpy as np

SHAPE = (256, 720, 1440)
SAMPLE_STRIDE = 100_003


def make(path, kind):
    """A gigabyte of Float32 temperatures with a land mask, stored as model output usually is."""
    random = np.random.default_rng(0)
    lat, lon = np.linspace(-89.875, 89.875, SHAPE[1]), np.arange(SHAPE[2]) * 0.25
    y, x = np.radians(lat)[:, None], np.radians(lon)
    land = np.sin(3 * x) * np.cos(4 * y) > 0.45
    compressed = kind == "compressed"
    storage = {"zlib": True, "complevel": 1, "shuffle": True, "chunksizes": (1, *SHAPE[1:])} if compressed else {}
    with netCDF4.Dataset(path, "w", format="NETCDF4" if compressed else "NETCDF3_64BIT_OFFSET") as file:
        for name, values, units in (
            ("time", np.arange(SHAPE[0]), "days since 2000-01-01"),
            ("lat", lat, "degrees_north"),
            ("lon", lon, "degrees_east"),
        ):
            file.createDimension(name, None if name == "time" else len(values))
            axis = file.createVariable(name, "f8", name)
            axis.units = units
            axis[:] = values
        sst = file.createVariable("sst", "f4", ("time", "lat", "lon"), fill_value=1e20, **storage)
        for day in range(SHAPE[0]):
            smooth = 272 + 28 * np.cos(y) + np.sin(5 * x - day / 9)
            sst[day] = np.ma.array(smooth + 0.2 * random.standard_normal(SHAPE[1:], np.float32), mask=land)


def read(path, region=None):
    start = time.perf_counter()
    with netCDF4.Dataset(path) as file:
        values = file["sst"][:, 340:380, 760:960] if region else file["sst"][:]
    seconds = time.perf_counter() - start
    print(json.dumps({"seconds": seconds, "answer": values.ravel()[::SAMPLE_STRIDE].filled(0).tolist()}))


{"make": make, "read": read}[sys.argv[1]](*sys.argv[2:])
