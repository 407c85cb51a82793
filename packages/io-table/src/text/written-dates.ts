import { ClimodesError } from "@climodes/core";
import type { Body } from "./body";
import { parseWrittenDate, type WrittenDate } from "./date-text";
import { isMissingText } from "./number-text";
import type { DateOrder, Reading } from "./options";
import { addCenturies, emptyDates, type RowDates } from "./row-times";

/** Where the year, the month and the day stand. */
const PLACES: Record<DateOrder, readonly [number, number, number]> = { dmy: [2, 1, 0], mdy: [2, 0, 1], ymd: [0, 1, 2] };
const WORDS: Record<DateOrder, string> = { dmy: "day first", mdy: "month first", ymd: "year first" };

/** The dates of one column of text. The whole column decides whether 01/02 is in January or February. */
export function readWrittenDates(body: Body, column: number, reading: Reading): RowDates {
  const dates = emptyDates(body.rows);
  const open = new Map<number, WrittenDate>();
  let shortYears = false;
  const put = (row: number, { parts, clock }: WrittenDate, [year, month, day]: readonly number[]): void => {
    dates.year[row] = parts[year];
    dates.month[row] = parts[month];
    dates.day[row] = parts[day];
    dates.clock[row] = clock;
  };
  for (let row = 0; row < body.rows; row++) {
    const cell = body.cell(row, column);
    const date = parseWrittenDate(cell);
    if (!date) {
      if (isMissingText(cell)) continue;
      const message = `${body.where(row)} has "${cell.slice(0, 40)}" for a date. Write it as 1980-03-01 or 1980-03-01 12:00.`;
      throw new ClimodesError("INVALID_TIME", message);
    }
    shortYears ||= date.shortYear;
    if (date.orders.length > 1) open.set(row, date);
    else put(row, date, PLACES.ymd);
  }
  if (open.size > 0) {
    const places = PLACES[reading.dateOrder ?? findOrder(body, column, open)];
    for (const [row, date] of open) put(row, date, places);
  }
  if (shortYears) addCenturies(dates.year, reading);
  return dates;
}

function findOrder(body: Body, column: number, dates: ReadonlyMap<number, WrittenDate>): DateOrder {
  const quote = (row: number): string => `${body.where(row)} has the date "${body.cell(row, column)}"`;
  const [[firstRow, first]] = dates;
  let orders = first.orders;
  for (const [row, date] of dates) {
    const fitting = orders.filter((order) => fits(date, order));
    if (fitting.length === 0) {
      const others = row === firstRow ? "in any order" : `with the ${WORDS[orders[0]]}, as the dates above it have`;
      throw new ClimodesError("INVALID_TIME", `${quote(row)}, which is none ${others}. Write all dates in one order.`);
    }
    orders = fitting;
  }
  // Nobody puts the month first in 01.02.2003, and hardly anybody the year first in 01/02/03.
  const cell = body.cell(firstRow, column);
  if (/^\d+\./.test(cell) && orders.includes("dmy")) return "dmy";
  if (cell.includes("/") && orders.length > 1) orders = orders.filter((order) => order !== "ymd");
  const differs = ({ parts }: WrittenDate): boolean =>
    orders.some((order) => PLACES[order].some((place, i) => parts[place] !== parts[PLACES[orders[0]][i]]));
  const doubtful = [...dates].find(([, date]) => differs(date));
  if (!doubtful) return orders[0];
  const cause = `which may have the ${orders.map((order) => WORDS[order]).join(" or the ")}, and no other date settles it`;
  const flags = orders.map((order) => `--date-order ${order}`).join(" or ");
  throw new ClimodesError("INVALID_TIME", `${quote(doubtful[0])}, ${cause}. Give ${flags}.`);
}

function fits({ parts, orders }: WrittenDate, order: DateOrder): boolean {
  const [, month, day] = PLACES[order].map((place) => parts[place]);
  return orders.includes(order) && month >= 1 && month <= 12 && day >= 1 && day <= 31;
}
