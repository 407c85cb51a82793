import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { temporaryFolder } from "@climodes/testing";
import { expect, it } from "vitest";
import { openNetcdf } from "../node";

// The HDF5 library wrote the values below into this file; no NetCDF tool can make such types.
const GZIPPED_FILE = `
H4sIAAAAAAACA+2av0/bQBTH7875cYAiEcmgiKrFbBSWSl0isVCJoEwtajswNgWiRoogEgzdYEw3/ozsCKlDB8ZOzAzs6daxDFVd3907x3ZjFyJALfl+
hry8d1+fL87F+vpyn+pr66XJuUmmkJLl2DSL4hPd5/Hctr+jyCl2KfaErXPdVqF6mfpP6t6+rtWU2k9gz/MsZ2J8dGBcqNdebKi4Sfkqxa8irtt93zpQ
cf9Dq3mws8067UZrN8ib7b2GatD5OiVKt9VoB7Jw/lYS5+WsYNq4zY2Cc1OgaRlGJ5ihqmVa2pqrX/NM6rpwhD5wilV1Tt3o9uAHGI5fRvrlkf5dipLG
4QjxMT+Q5gYj37iT7+HNy1dr6pp4lF/NZ+vt5/CcbJ297t+eZOsWKVafZuuqdt4sZevs/aQ3c7/zWd3v+JD73VSKvleK58l5BwAAAICHh//zu34Yck6Z
3z/0zxhbCQxeMXAMvzom+lfxIx73zo6CsMLy2qvlCqZ8EbjJY6Ge9+R54hmLOfN+H5caAAAA+GcYeR1qwi4MlXX9NtahVCzT+8g61OfZgfTO16HS1k8m
UvQnWD8BAAAAxtA/5Uf2T1Lni3H/JIx/Cv0P/0IOw0uc+fiB+MmK8X0Lc7pWZC5zC8WS/fvvtnylq/uO+Uq5MNRX1u/FT6b9H3cJPwkAAADAT17XP3l/
8U9/+Mo+OY3kzsfuf+4nk/vkvBQf2Yn5yII+zjX79vaazf0ds5FPDPFhPBzbzYn4z83lof6zMpKffJSi/wE/CQAAAIwdvwHnQ1oyiDMAAA==`;

const [INTEGERS, FLOATS] = [
  [-50, -1, 0, 949],
  [-2.5, 0, 0.375, 1024],
];

it.each([
  ["nbit", "20 bits, N-bit filter", INTEGERS],
  ["shifted", "17 bits from bit 4, big-endian, N-bit filter", INTEGERS],
  ["plain", "40 of 64 bits from bit 3, big-endian", INTEGERS],
  ["scaled", "scale-offset filter", INTEGERS],
  ["float", "20 bits, big-endian, N-bit filter", FLOATS],
  ["plainFloat", "20 bits", FLOATS],
])("reads %s (%s)", async (name, _, expected) => {
  const path = join(temporaryFolder(), "narrow.h5");
  writeFileSync(path, gunzipSync(Buffer.from(GZIPPED_FILE, "base64")));
  const file = await openNetcdf(path);
  expect([...(await file.read(name).finally(() => file.close())).data]).toEqual(expected);
});
