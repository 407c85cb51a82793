import { createTable, parseTime, type Calendar } from "@climodes/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { formatCsv, parseTable } from "../index";

const axis = (dates: string[], calendar: Calendar = "standard") => ({
  values: Float64Array.from(dates, (date) => parseTime(date, calendar)),
  calendar,
});

it("puts the dates first, with a clock only where there is one", () => {
  expect(formatCsv(createTable({ x: [0.1 + 0.2, NaN] }, axis(["2001-02-29", "2001-02-30"], "360_day")))).toBe(
    "time,x\n2001-02-29,0.30000000000000004\n2001-02-30,\n",
  );
  expect(formatCsv(createTable({ x: [1] }, axis(["2001-01-01T06:00:00.25"])))).toBe(
    "time,x\n2001-01-01T06:00:00.250,1\n",
  );
});

it("adds no dates to a table that has its own", () => {
  expect(formatCsv(createTable({ date: ["2001-01-01"], x: [1] }, axis(["2001-01-01"])))).toBe("date,x\n2001-01-01,1\n");
});

it("keeps formulas as text, and numbers as numbers", () => {
  const table = createTable({ "=name": ["=1+1", "@SUM(A1)", "-x", " +y", "a;=b"], x: [-1, 2, 3, 4, 5] });
  expect(formatCsv(table)).toBe(`'=name,x\n'=1+1,-1\n'@SUM(A1),2\n'-x,3\n' +y,4\n"a;=b",5\n`);
  expect(parseTable(formatCsv(table)).columns).toEqual(table.columns);
});

it("writes what reads back the same", () => {
  const text = fc.string({ unit: fc.constantFrom(...`ab ,;"'=#%|\t\né`) }).map((rest) => `${rest}z`);
  const rows = fc.array(
    fc.tuple(
      fc.double().map((value) => value + 0),
      text,
      fc.integer(),
    ),
    { minLength: 1 },
  );
  fc.assert(
    fc.property(rows, (cells) => {
      const time = { values: Float64Array.from(cells, (row) => row[2]), calendar: "standard" } as const;
      const table = createTable({ x: cells.map((row) => row[0]), note: cells.map((row) => row[1]) }, time);
      expect(parseTable(formatCsv(table), { missingValues: ["none"] })).toMatchObject(table);
    }),
    { seed: 2, numRuns: 300 },
  );
});

it.each([
  ["a missing value of a lone column", { x: [1, NaN, 3] }],
  ["a label that begins like a comment", { label: ["#1", "%a", "b"], x: [1, 2, 3] }],
  ["a name that begins like a comment", { "% explained": [1, 2, 3], x: [1, 2, 3] }],
])("does not lose %s", (_, columns) => {
  expect(parseTable(formatCsv(createTable(columns))).columns).toEqual(createTable(columns).columns);
});
