import { formatTime, rowCount } from "@climodes/core";
import { describeWithData, sharedPath } from "@climodes/testing";
import { expect, it } from "vitest";
import { openInputs } from "./open";

/** As they stand in the files: the number of rows, and the last row's date and values. */
const LAST_ROWS: [string, number, string | undefined, Record<string, number>][] = [
  ["extremes/Fort.csv", 36524, "1999-12-31T00:00", { obs: 36524, tobs: 365, year: 1999, Prec: 0 }],
  ["extremes/battery_extremes_bm_high.csv", 94, "2019-12-30T16:00", { "Water Elevation [m NAVD88]": 1.2 }],
  ["extremes/florida_s20_daily_water_level_1969-2019.csv", 18320, "2019-05-21T00:00", { Value: 1.191 }],
  ["extremes/fremantle.csv", 86, "1989-01-01T00:00", { Year: 1989, SeaLevel: 1.51, SOI: 0.61 }],
  ["extremes/hoek_van_holland_hourly_1976-1994.csv", 166560, "1994-12-31T23:00", { level_cm: 27, quality: 0 }],
  ["extremes/portpirie.csv", 65, "1987-01-01T00:00", { Year: 1987, SeaLevel: 4.33 }],
  ["extremes/rain.csv", 17531, undefined, { rain: 5.1 }],
  ["extremes/venice.csv", 51, "1981-01-01T00:00", { r1: 138, r10: 104 }],
  ["extremes/wavesurge.csv", 2894, undefined, { wave: 5.72, surge: 0.086 }],
  ["extremes/wooster.csv", 1826, undefined, { wooster: 26 }],
  ["fields/index_nao_monthly.txt", 841, "2020-01-01T00:00", { year: 2020, value: 1.3432 }],
  ["fields/index_oni.ascii.txt", 903, "2025-03-01T00:00", { TOTAL: 27.1, ANOM: -0.19 }],
  ["fields/index_tele_index.nh.txt", 881, "2023-05-01T00:00", { SCA: -1.12, TNH: NaN, POL: 1.91, "Expl. Var.": 56.2 }],
  ["mjo/mjoindices_pcs.txt", 14485, "2018-08-28T00:00", { PC1: 0.24222, PC2: 0.16526 }],
  ["mjo/omi_era5_1940-2023.txt", 30558, "2023-08-31T00:00", { pc1: -0.1853, phase: 7, amplitude: 0.2362167 }],
  ["mjo/romi_1991-2025.txt", 12603, "2025-07-03T00:00", { pc1: -0.37026, pc2: -0.34477, amplitude: 0.50593 }],
  ["waves/ecbench_A_hs_tz_hourly.txt", 82805, "2005-12-31T23:00", { "significant wave height (m)": 1.1318 }],
  ["waves/era5_offshore_monthly_maxima.csv", 1008, undefined, { t: 83.969863, hs: 3.0985 }],
  ["waves/ndbc_46097h201908qc.txt", 4464, "2019-08-31T23:50", { WDIR: 160, GST: NaN, MWD: NaN, PRES: 1014.9 }],
  ["waves/resourcecode_hourly_1994-1999.csv", 52584, "1999-12-31T23:00", { hs: 1.146, dp: 258, dpt: 32.5 }],
];

describeWithData("public tables", () => {
  it.each(LAST_ROWS)("%s opens without options", async (file, rows, date, values) => {
    const { table } = await openInputs([sharedPath(`data/${file}`)], {}, { warn() {}, onFile() {} });
    const { time, columns } = table!;
    expect([rowCount(table!), time && formatTime(time.values[rows - 1], time.calendar).slice(0, 16)]).toEqual([
      rows,
      date,
    ]);
    expect(Object.fromEntries(columns.map((column) => [column.name, column.values[rows - 1]]))).toMatchObject(values);
  });
});
