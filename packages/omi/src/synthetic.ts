import { allocate, checkInteger, createRandom, parseCalendar, parseTime, SECONDS_PER_DAY } from "@climodes/core";
import type { Calendar, Field, Random } from "@climodes/core";
import type { Grid } from "./olr/grid";
import { toField } from "./olr/maps";

export interface SyntheticOptions {
  /** 2192, which is six years, unless given. */
  readonly days?: number;
  /** How many latitudes from 20°S to 20°N, and longitudes round the globe: 9 and 36 unless given. */
  readonly lats?: number;
  readonly lons?: number;
  /** "2001-01-01" unless given. */
  readonly start?: string;
  readonly calendar?: Calendar;
  readonly seed?: number;
}

const RADIANS = Math.PI / 180;
const WARM_POOL = 115;
/** Of the wave and of the weather: amplitude in W/m², and correlation from one day to the next. */
const WAVE = { amplitude: 18, memory: 0.97, period: 46, wavenumber: 2.3 };
const WEATHER = { amplitude: 14, memory: 0.6, degrees: 12 };

/**
 * Made-up daily OLR in W/m², for examples and tests: a wave that comes and goes, crossing the Indian Ocean and the
 * western Pacific eastward in the summer hemisphere, in red noise. The values may change between releases.
 */
export function syntheticOlr(options: SyntheticOptions = {}): Field {
  const days = checkInteger("days", options.days ?? 2192, 1);
  const [lats, lons] = [checkInteger("lats", options.lats ?? 9, 2), checkInteger("lons", options.lons ?? 36, 1)];
  const lat = Float64Array.from({ length: lats }, (_, i) => -20 + (40 * i) / (lats - 1));
  const lon = Float64Array.from({ length: lons }, (_, i) => (360 * i) / lons);
  const random = createRandom(options.seed);
  const [nextWave, nextWeather] = [wanderingWave(lon, random), redNoise({ lat, lon }, random)];
  const warmPool = lon.map((degrees) => bell(degrees - WARM_POOL, 65));

  const data = allocate(Float32Array, days * lats * lons);
  for (let day = 0, at = 0; day < days; day++) {
    const [wave, weather] = [nextWave(), nextWeather()];
    const heatEquator = -6 * Math.cos((2 * Math.PI * (day - 15)) / 365.25);
    for (let row = 0; row < lats; row++) {
      const belt = bell(lat[row] - heatEquator, 11);
      for (let i = 0; i < lons; i++) {
        data[at++] = 270 - 15 * belt + belt * (wave[i] - 45 * warmPool[i]) + weather[row * lons + i];
      }
    }
  }
  const calendar = parseCalendar(options.calendar);
  const start = parseTime(options.start ?? "2001-01-01", calendar);
  const time = { values: Float64Array.from({ length: days }, (_, day) => start + day * SECONDS_PER_DAY), calendar };
  const attrs = { long_name: "Synthetic outgoing longwave radiation", units: "W m-2" };
  return toField({ name: "olr", attrs, time, lat, lon, data });
}

/** A damped oscillator that is kicked at random. Each call gives the next day's value at every longitude. */
function wanderingWave(lon: Float64Array, random: Random): () => Float64Array {
  const { amplitude, memory, period, wavenumber } = WAVE;
  const kick = amplitude * Math.sqrt(1 - memory ** 2);
  let [size, angle] = [amplitude, 0];
  return () => {
    const turned = angle + (2 * Math.PI) / period;
    const [x, y] = [Math.cos(turned), Math.sin(turned)].map((part) => memory * size * part + kick * random.normal());
    [size, angle] = [Math.hypot(x, y), Math.atan2(y, x)];
    // An eastward wave alone has two equal modes. A part without direction makes the see-saw the first, as in nature.
    const eastward = (degrees: number): number => size * Math.cos(wavenumber * (degrees - WARM_POOL) * RADIANS - angle);
    return lon.map((degrees) => bell(degrees - WARM_POOL, 65) * eastward(degrees) - 0.2 * y);
  };
}

/** Each call gives the next day's map. It is correlated along time, latitude and longitude. */
function redNoise({ lat, lon }: Grid, random: Random): () => Float64Array {
  const follower = (memory: number) => (before: number, news: number) =>
    memory * before + Math.sqrt(1 - memory * memory) * news;
  const inTime = follower(WEATHER.memory);
  const [northward, eastward] = [lat[1] - lat[0], 360 / lon.length].map((step) =>
    follower(bell(step, WEATHER.degrees)),
  );
  const map = new Float64Array(lat.length * lon.length);
  const row = new Float64Array(lon.length);
  return () => {
    for (let cell = 0, west = random.normal(); cell < map.length; cell++) {
      const i = cell % row.length;
      west = eastward(west, random.normal());
      row[i] = cell < row.length ? west : northward(row[i], west);
      map[cell] = inTime(map[cell], WEATHER.amplitude * row[i]);
    }
    return map;
  };
}

function bell(distance: number, width: number): number {
  return Math.exp(-((distance / width) ** 2));
}
