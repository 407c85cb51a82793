import { createField, createRandom, SECONDS_PER_DAY, timeOf } from "@climodes/core";
import type { Column, Dataset, Table, TimeAxis } from "@climodes/core";
import { copula, gev, gpd } from "@climodes/distributions";

const attrs = { title: "Synthetic data" };

function inMetres(name: string, values: Float64Array): Column {
  return { name, values: values.map((value) => Math.round(value * 1000) / 1000), attrs: { units: "m" } };
}

function days(firstYear: number, years: number): TimeAxis {
  const [start, end] = [firstYear, firstYear + years].map((year) => timeOf({ year, month: 1, day: 1 }, "standard"));
  return {
    calendar: "standard",
    values: new Float64Array((end - start) / SECONDS_PER_DAY).map((_, day) => start + day * SECONDS_PER_DAY),
  };
}

/** Daily wave heights that are log-normal, persist for days, peak in January and grow slowly. */
export function dailyWaves(seed: number, firstYear: number, years: number, storminess: number): Table {
  const { normal } = createRandom(seed, firstYear);
  const time = days(firstYear, years);
  let weather = normal();
  const heights = time.values.map((_, day) => {
    const year = day / 365.2425;
    const winter = Math.cos(2 * Math.PI * (year - 0.04));
    weather = 0.6 * weather + 0.8 * normal();
    return 1.7 * Math.exp(0.28 * winter + (0.06 * year) / years + storminess * weather);
  });
  return { columns: [inMetres("hs", heights)], time, attrs };
}

/** One row for each storm, with waves and surges that tend to be extreme together. */
export function storms(seed: number): Table {
  const { u, v } = copula({ family: "gumbel", parameter: 1.6 }).random(600, { seed });
  const waves = gpd({ location: 3, scale: 0.9, shape: -0.1 }).quantile(u);
  const surges = gev({ location: 0.35, scale: 0.16, shape: -0.05 }).quantile(v);
  return { columns: [inMetres("wave", waves), inMetres("surge", surges)], attrs };
}

/** Annual maxima of wind speed over the north-east Atlantic, strongest along a storm track. */
export function windMaxima(seed: number): Dataset {
  const lat = Array.from({ length: 13 }, (_, i) => 40 + 2 * i);
  const lon = Array.from({ length: 21 }, (_, i) => -40 + 2.5 * i);
  const years = Float64Array.from({ length: 60 }, (_, i) => timeOf({ year: 1961 + i, month: 1, day: 1 }, "standard"));
  const cells = lat.length * lon.length;
  const data = Float32Array.from(gev({ shape: -0.1 }).random(years.length * cells, { seed }), (variate, i) => {
    const [y, x] = [lat[Math.floor((i % cells) / lon.length)], lon[i % lon.length]];
    const track = Math.exp(-(((y - 57 - 0.2 * (x + 10)) / 9) ** 2) - ((x + 22) / 35) ** 2);
    return 19 + 10 * track + (1.4 + track) * variate;
  });
  const coords = {
    time: { values: years, calendar: "standard" as const },
    lat: { dims: ["lat"], values: Float64Array.from(lat), attrs: { units: "degrees_north" } },
    lon: { dims: ["lon"], values: Float64Array.from(lon), attrs: { units: "degrees_east" } },
  };
  const about = { long_name: "Synthetic annual maximum wind speed", units: "m s-1" };
  return { fields: [createField({ name: "wind", dims: ["time", "lat", "lon"], coords, data, attrs: about })], attrs };
}
