import { gzipSync } from "node:zlib";
import { ClimodesError, createRandom, formatTime } from "@climodes/core";
import { failure } from "@climodes/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseTable, type TableOptions } from "../index";

/** A table as plain arrays, with its times cut down to what is not zero. */
function read(input: string | Uint8Array, options?: TableOptions) {
  const { columns, time } = parseTable(input, options);
  const times =
    time && Array.from(time.values, (value) => formatTime(value, time.calendar).replace(/(T00:00)?:00$/, ""));
  return {
    ...(times && { time: times }),
    ...Object.fromEntries(columns.map(({ name, values }) => [name, [...values]])),
  };
}

const LEVELS = { time: ["2020-01-05", "2020-01-17", "2020-02-03"], level: [1.5, -0.25, 1200] };
const CSV = "date,level\n2020-01-05,1.5\n2020-01-17,-0.25\n2020-02-03,1200\n";

describe("the same table as people save it", () => {
  it.each<[string, string | Uint8Array]>([
    ["plain", CSV],
    ["with a byte-order mark", Buffer.from(`\ufeff${CSV}`)],
    ["in UTF-16", Buffer.from(`\ufeff${CSV}`, "utf16le")],
    ["in unmarked big-endian UTF-16", Buffer.from(CSV, "utf16le").swap16()],
    ["in gzip", gzipSync(CSV)],
    ["with Windows line ends and Ctrl-Z", `${CSV.replaceAll("\n", "\r\n")}\x1a`],
    ["with old Mac line ends", CSV.replaceAll("\n", "\r")],
    ["with tabs", CSV.replaceAll(",", "\t")],
    ["with bars and blanks", CSV.replaceAll(",", " | ")],
    ["with semicolons and decimal commas", "date;level\n05.01.2020;1,5\n17.01.2020;-0,25\n03.02.2020;1.200\n"],
    ["with Excel's hint", `sep=;\n${CSV.replaceAll(",", ";")}`],
    ["with quoted decimal commas", 'date,level\n2020-01-05,"1,5"\n2020-01-17,"−0,25"\n2020-02-03,"1 200"\n'],
    ["with grouped thousands", CSV.replace("1200", '"1,200.0"')],
    ["in other numerals", CSV.replace("1.5", "１．５").replace("-0.25", "(0.25)").replace("1200", "1.2D+03")],
    ["all quoted", CSV.replace(/[^,\n]+/g, '"$&"')],
    ["with empty rows", CSV.replaceAll("\n", "\n,\n\n")],
    ["with a comma at each end", CSV.replace(/.+/g, ",$&,")],
    ["under a title", `Sea level, "Port Pirie" 1923\n\n${CSV}`],
    ["under facts with numbers", `station,17\nlat,52.1\nlon,4.2\nheight,3\n${CSV}`],
    ["among comments", `# a "note\n${CSV.replace("\n", "\n# one, two\n").replace("1.5\n", "1.5\n# 3,4\n")}`],
    ["with a commented header", `# made by a script\n# ${CSV}`],
    ["with a line of units", CSV.replace("\n", "\nUTC,m\n")],
    ["with its header repeated", CSV.replace("1.5\n", "1.5\ndate,level\n")],
    ["above a total and a note", `${CSV}Total,1201.25\nSource: the harbour\n`],
    ["with pandas' index", ",date,level\n0,2020-01-05,1.5\n1,2020-01-17,-0.25\n2,2020-02-03,1200\n"],
    ["with R's row names", '"date" "level"\n"1" 2020-01-05 1.5\n"2" 2020-01-17 -0.25\n"3" 2020-02-03 1200\n'],
    [
      "aligned, with a rule",
      "date         level\n----------  ------\n2020-01-05    1.50\n2020-01-17   -0.25\n2020-02-03 1200.00\n",
    ],
    ["aligned, with decimal commas", "date level\n2020-01-05 1,5\n2020-01-17 -0,25\n2020-02-03 1200,0\n"],
    ["aligned with several tabs", "date\t\tlevel\n2020-01-05\t1.5\n2020-01-17\t\t-0.25\n2020-02-03\t1200\n"],
    ["aligned, with a clock", "time level\n2020-01-05 00:00 1.5\n2020-01-17 00:00 -0.25\n2020-02-03 00:00 1200\n"],
  ])("%s", (_, input) => expect(read(input)).toEqual(LEVELS));
});

describe("layout", () => {
  it("reads Latin-1, and says so", () => {
    const table = parseTable(Buffer.from("Höhe (°C)\n1\n2\n", "latin1"));
    expect(table.columns[0]).toMatchObject({ name: "Höhe (°C)", attrs: { units: "°C" } });
    expect(table.warnings).toEqual([expect.stringMatching(/Latin-1.*--encoding/)]);
    expect(read(Uint8Array.of(0xcc, 10, 49), { encoding: "windows-1251" })).toEqual({ М: [1] });
  });

  it.each<[string, string, object]>([
    ["one column with decimal commas", "rain\n0\n2,3\n1,25\n", { rain: [0, 2.3, 1.25] }],
    [
      "one column with a name of several words",
      "sea level (m)\n4.03\nNA\n3.8\n",
      { "sea level (m)": [4.03, NaN, 3.8] },
    ],
    ["bare numbers", "1.5\n2.5", { value: [1.5, 2.5] }],
    ["bare pairs", "1,2\n3,4\n", { column1: [1, 3], column2: [2, 4] }],
    ["one row", "a,b\n1,2", { a: [1], b: [2] }],
    ["numbers as names", "depth,500,850\n1,2,3\n4,5,6\n", { depth: [1, 4], 500: [2, 5], 850: [3, 6] }],
    ["a name twice", "a,a\n1,2\n3,4\n", { a: [1, 3], a_2: [2, 4] }],
    ["text with commas, quotes and lines", 'n,place\n1,"a, ""b""\nc"\n2,d\n', { n: [1, 2], place: ['a, "b"\nc', "d"] }],
    ["a gap in the first row", "a,b\n,\nNA,NA\n1,\n3,4\n5,6\n", { a: [NaN, 1, 3, 5], b: [NaN, NaN, 4, 6] }],
    ["numbers that touch", "a b c\n1 -0.71-99.50\n2  0.50-12.25\n", { a: [1, 2], b: [-0.71, 0.5], c: [-99.5, -12.25] }],
    [
      "blanks for a gap",
      "  a    b    c\n1.0  2.0  3.0\n4.0       6.0\n7.0  8.0  9.0\n",
      { a: [1, 4, 7], b: [2, NaN, 8], c: [3, 6, 9] },
    ],
    ["a name with a blank", "  a   Expl. Var.\n1.0      2.0\n3.0      4.0\n", { a: [1, 3], "Expl. Var.": [2, 4] }],
    [
      "a title without a header",
      "Two series from a model run\n1.5 2.5\n3.5 4.5\n",
      { column1: [1.5, 3.5], column2: [2.5, 4.5] },
    ],
    [
      "a column of text first",
      "site,x\nOslo,1\nBergen,2\nLe Havre,3\n",
      { site: ["Oslo", "Bergen", "Le Havre"], x: [1, 2, 3] },
    ],
  ])("%s", (_, text, expected) => expect(read(text)).toEqual(expected));

  it("rounds every number as JavaScript does", () => {
    const decimal = fc
      .tuple(fc.double({ min: -1e9, max: 1e9, noNaN: true }), fc.nat(17))
      .map(([value, digits]) => value.toFixed(digits));
    fc.assert(
      fc.property(fc.array(decimal, { minLength: 1 }), (texts) => {
        expect(read(`x\n${texts.join("\n")}`, { missingValues: ["none"] })).toEqual({ x: texts.map(Number) });
      }),
      { seed: 1 },
    );
  });
});

describe("dates", () => {
  it.each([
    ["1980-03-17T06:30:00Z", "1980-03-17T06:30"],
    ["1980-03-17 08:30:00+02:00", "1980-03-17T06:30"],
    ["1980-03-17-06", "1980-03-17T06:00"],
    ["1980/3/17 6:30", "1980-03-17T06:30"],
    ["3/17/1980 12:30 AM", "1980-03-17T00:30"],
    ["17/03/80 6:30:15 pm", "1980-03-17T18:30:15"],
    ["17-Mar-1980", "1980-03-17"],
    ["17MAR1980", "1980-03-17"],
    ["Monday, March 17, 1980", "1980-03-17"],
    ["17. März 1980", "1980-03-17"],
    ["1980-03", "1980-03-01"],
    ["Mar 1980", "1980-03-01"],
    ["19800317", "1980-03-17"],
    ["1980031706", "1980-03-17T06:00"],
    ["19800317 0630", "1980-03-17T06:30"],
    ["1980-03-16 24:00", "1980-03-17"],
    ["29297.25", "1980-03-17T06:00"],
    ["322122600", "1980-03-17T06:30"],
  ])("reads %s", (cell, time) => expect(read(`date;x\n${cell};1\n`)).toEqual({ time: [time], x: [1] }));

  it.each<[string, string, object]>([
    ["a date and a clock", "Date,Time,x\n2020-01-05,13:30,1\n", { time: ["2020-01-05T13:30"], x: [1] }],
    ["parts in any order", "month,day,year,x\n2,29,1904,1\n", { time: ["1904-02-29"], year: [1904], x: [1] }],
    [
      "a minimum after the hour's place",
      "year,mon,day,max,min\n1990,1,2,9,3\n",
      { time: ["1990-01-02"], year: [1990], max: [9], min: [3] },
    ],
    ["the day of the year", "YEAR,DOY,x\n2020,61,1\n", { time: ["2020-03-01"], YEAR: [2020], x: [1] }],
    ["years alone", "Year,x\n1923,1\n1925,2\n", { time: ["1923-01-01", "1925-01-01"], Year: [1923, 1925], x: [1, 2] }],
    ["years that repeat", "Year,x\n1923,1\n1923,2\n", { Year: [1923, 1923], x: [1, 2] }],
    [
      "running seasons",
      "SEAS YR ANOM\nNDJ 1950 1\nDJF 1951 2\n",
      { time: ["1950-12-01", "1951-01-01"], YR: [1950, 1951], ANOM: [1, 2] },
    ],
    [
      "no header",
      "1950 12 0.9E+00\n1951 1 0.4\n1951 2 1\n",
      { time: ["1950-12-01", "1951-01-01", "1951-02-01"], year: [1950, 1951, 1951], value: [0.9, 0.4, 1] },
    ],
    ["CF units", "time (days since 2000-01-01),x\n59,1\n", { time: ["2000-02-29"], x: [1] }],
    ["a model's calendar", "time,x\n2001-02-29,1\n2001-02-30,2\n", { time: ["2001-02-29", "2001-02-30"], x: [1, 2] }],
    [
      "short years across 2000",
      "date,x\n1/13/55,1\n1/13/99,2\n1/13/05,3\n",
      { time: ["1955-01-13", "1999-01-13", "2005-01-13"], x: [1, 2, 3] },
    ],
    [
      "a row without a date",
      "date,x\n2020-01-05,1\n,2\n2020-01-06,3\n",
      { time: ["2020-01-05", "2020-01-06"], x: [1, 3] },
    ],
    ["a time that is a count", "time,x\n0.5,1\n1.5,2\n", { time: [0.5, 1.5], x: [1, 2] }],
  ])("with %s", (_, text, expected) => expect(read(text)).toEqual(expected));

  it("lets one date settle the order of all, and asks where none does", () => {
    const text = "date,x\n01/02/2003,1\n01/03/2003,2\n";
    expect(() => read(text, { name: "a.csv" })).toThrow(
      failure("INVALID_TIME", /Line 2 of a.csv has the date "01\/02\/2003".*--date-order dmy or --date-order mdy/),
    );
    expect(read(text, { dateOrder: "dmy" }).time).toEqual(["2003-02-01", "2003-03-01"]);
    expect(read(`${text}01/13/2003,3\n`).time).toEqual(["2003-01-02", "2003-01-03", "2003-01-13"]);
  });

  it("takes the column that it is told to", () => {
    const text = "start,end,x\n2020-01-01,2020-02-01,1\n";
    expect(read(text, { timeColumn: "end" })).toEqual({ time: ["2020-02-01"], start: ["2020-01-01"], x: [1] });
    expect(read(text, { timeColumn: "none" })).toEqual({ start: ["2020-01-01"], end: ["2020-02-01"], x: [1] });
  });
});

describe("missing values", () => {
  it("knows each column's mark in a buoy log", () => {
    const head = "#YY  MM DD hh mm WDIR WSPD   PRES  ATMP\n#yr  mo dy hr mn degT  m/s    hPa  degC\n";
    const log = `${head}2019 08 01 00 10   99 99.0  999.0    MM\n2019 08 01 00 20  999  1.6 9999.0 999.0\n`;
    expect(read(log)).toEqual({
      time: ["2019-08-01T00:10", "2019-08-01T00:20"],
      YY: [2019, 2019],
      WDIR: [99, NaN],
      WSPD: [NaN, 1.6],
      PRES: [999, NaN],
      ATMP: [NaN, NaN],
    });
    expect(parseTable(log).columns[2].attrs).toEqual({ units: "m/s" });
    expect(read("YY MM DD hh WD WSPD\n96 01 02 03 120 99.0\n")).toMatchObject({
      time: ["1996-01-02T03:00"],
      WSPD: [NaN],
    });
  });

  it("takes -999 as a gap only far from the data, with a warning", () => {
    const text = "t,p,lon\n1.5,999,-99.9\n-999,1013,-95\n2,1001,-102\n";
    expect(read(text)).toEqual({ t: [1.5, NaN, 2], p: [999, 1013, 1001], lon: [-99.9, -95, -102] });
    expect(parseTable(text).warnings).toEqual([
      expect.stringMatching(/-999 was taken .* in t .*--missing-values none/),
    ]);
    expect(read(text, { missingValues: ["none"] })).toMatchObject({ t: [1.5, -999, 2] });
  });

  it("takes the marks that it is given", () => {
    expect(read("x,y\n1,T\n-1.0,2\n3,4\n", { missingValues: [-1, "T"] })).toEqual({ x: [1, NaN, 3], y: [NaN, 2, 4] });
  });
});

describe("year by month", () => {
  const MONTHS = "   Jan   Feb   Mar   Apr   May   Jun   Jul   Aug   Sep   Oct   Nov   Dec";
  const row = (year: number, count = 12, shift = 0) =>
    year +
    Array.from({ length: count }, (_, i) => (shift + year - 2000 + (i + 1) / 100).toFixed(2).padStart(6)).join("");
  const series = (count: number, shift = 0) =>
    Array.from({ length: count }, (_, k) => Number((shift + Math.floor(k / 12) + ((k % 12) + 1) / 100).toFixed(2)));

  it.each([
    ["CPC's, whose last year is short", `    ${MONTHS}\n${row(2000)}\n${row(2001)}\n${row(2002, 3)}\n`],
    [
      "PSL's, with its fill value below",
      ` 2000 2002\n${row(2000)}\n${row(2001)}\n${row(2002, 3)}${" -9.90".repeat(9)}\n  -9.9\n An index\n from 1950 on\n`,
    ],
    [
      "a spreadsheet's, with a mean",
      `Year${MONTHS} Mean\n${row(2000)} 1\n${row(2001)} 2\n${row(2002, 3)}\n`.replace(/ +/g, ","),
    ],
  ])("unfolds %s", (_, text) => {
    const table = read(text);
    expect(table).toMatchObject({ value: series(27) });
    expect([table.time![0], table.time![26]]).toEqual(["2000-01-01", "2002-03-01"]);
  });

  it("gives each block of years a column", () => {
    const block = (title: string, shift: number) =>
      `${title}\nYEAR${MONTHS}\n${row(2000, 12, shift)}\n${row(2001, 2, shift)}${"-999.9".repeat(10)}\n`;
    const text = block("ANOMALY", 0) + block("STANDARDIZED DATA", 3);
    expect(read(text)).toMatchObject({ value: series(14), value2: series(14, 3) });
    expect(parseTable(text).columns[2].attrs).toEqual({ long_name: "STANDARDIZED DATA" });
  });
});

describe("bad input", () => {
  it.each<[string | Uint8Array, string, RegExp]>([
    ["", "NO_VALID_DATA", /is empty/],
    ["a,b\n", "NO_VALID_DATA", /no rows of numbers/],
    ["<!DOCTYPE html><p>404</p>", "FORMAT_UNSUPPORTED", /web page/],
    [Uint8Array.of(1, 2, 3, 200, 0, 5), "FORMAT_UNSUPPORTED", /binary/],
    [gzipSync(CSV).subarray(0, 30), "FILE_DAMAGED", /gzip/],
    ["a,b,c\n1,2,3\n4,5,6\n7,8", "FILE_DAMAGED", /Line 4 .* truncated/],
    ['a,b\n1,x\n2,"y\n3,z\n', "FILE_DAMAGED", /Line 3 .* never closed/],
    ["a,b\n1,2\n3,4\n5,6,7\n", "INVALID_DATA", /Line 4 .* 3 cells/],
    ["a b c\n1 2 3\n4 5 6\n7 8\n1 2 3\n", "INVALID_DATA", /Line 4 .* 2 cells/],
    ["a,b\n1,2.o\n3,4\n5,6\n7,8\n", "INVALID_DATA", /Line 2 .* "2.o" .* --missing-values/],
    ["a\tb\n1\t1,234\n2\t5\n", "INVALID_DATA", /Line 2 .* "1,234".*--decimal/],
    ["date,x\n2021-01-31,1\n2021-02-30,2\n", "INVALID_TIME", /Line 3 .* day 30 of month 2/],
    ["date,x\n13/01/2021,1\n01/13/2021,2\n", "INVALID_TIME", /Line 3 .* one order/],
  ])("refuses %j", (input, code, message) => expect(() => parseTable(input)).toThrow(failure(code, message)));

  it("answers each mutation with a table or a ClimodesError", () => {
    const random = createRandom(5);
    const seeds = [
      CSV,
      'Title\nDatum;Zeit;"Höhe (m)"\n05.01.2020;10:00;1,5\n17.01.2020;11:00;-0,25\n',
      "#YY  MM DD hh mm WDIR\n#yr  mo dy hr mn degT\n2019 08 01 00 10   99\n2019 08 01 00 20  999\n",
      `${[2000, 2001, 2002].map((year) => year + " -1.50".repeat(12)).join("\n")}\n-9.9\n`,
      "1950 1 0.5\n1950 2 0.25\n1950 3-99.90\n",
      "rain\n0\n2,3\n",
    ];
    const insertions = [...',;\t\n "#-.:/09e\0é', "", "\n\n", "NaN", "1e999", "99999999999"];
    const outcomes = { read: 0, refused: 0 };
    for (let trial = 0; trial < 6000; trial++) {
      let text = seeds[trial % seeds.length];
      for (let i = random.integer(4); i >= 0; i--) {
        const at = random.integer(text.length + 1);
        text = text.slice(0, at) + insertions[random.integer(insertions.length)] + text.slice(at + random.integer(6));
      }
      try {
        const { columns, time } = parseTable(Buffer.from(text));
        expect(new Set([...columns, ...(time ? [time] : [])].map(({ values }) => values.length)).size).toBeLessThan(2);
        outcomes.read++;
      } catch (error) {
        if (!(error instanceof ClimodesError)) throw new Error(JSON.stringify(text), { cause: error });
        outcomes.refused++;
      }
    }
    expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(1000);
  });
});
