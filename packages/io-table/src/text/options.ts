import { checkChoice, ClimodesError, parseCalendar, type Calendar } from "@climodes/core";

export type DateOrder = "dmy" | "mdy" | "ymd";
export type DecimalMark = "point" | "comma";

/** Each is found from the text where it is left out. */
export interface TableOptions {
  /** What messages call the table: usually the file's name. */
  readonly name?: string;
  /** Such as "utf-8", "utf-16le", "latin1" or "shift_jis". A byte-order mark overrules it. */
  readonly encoding?: string;
  /** One character, "tab", or "space" for aligned text. */
  readonly delimiter?: string;
  readonly decimal?: DecimalMark;
  /** Settles dates such as 01/02/2003. */
  readonly dateOrder?: DateOrder;
  /** Further texts or numbers that mean "missing". "none" stops -999 and its like from being taken as such. */
  readonly missingValues?: readonly (string | number)[];
  /** The column that has the dates, or "none" to leave the table undated. */
  readonly timeColumn?: string;
  /** The CF calendar of the dates. */
  readonly calendar?: string;
}

/** The checked options of one reading, and its warnings so far. */
export interface Reading extends Omit<TableOptions, "name" | "calendar" | "missingValues"> {
  readonly name: string;
  readonly calendar?: Calendar;
  /** In lower case. */
  readonly missingValues: ReadonlySet<string>;
  readonly warnings: string[];
}

export function startReading(options: TableOptions): Reading {
  const { name = "The table", dateOrder, decimal, calendar, missingValues = [] } = options;
  return {
    ...options,
    name,
    delimiter: options.delimiter === undefined ? undefined : checkDelimiter(options.delimiter),
    dateOrder: dateOrder && checkChoice<DateOrder>("The date order", dateOrder, ["dmy", "mdy", "ymd"]),
    decimal: decimal && checkChoice<DecimalMark>("The decimal mark", decimal, ["point", "comma"]),
    calendar: calendar === undefined ? undefined : parseCalendar(calendar),
    missingValues: new Set(missingValues.map((value) => String(value).trim().toLowerCase())),
    warnings: [],
  };
}

const DELIMITER_NAMES = new Map(Object.entries({ tab: "\t", "\\t": "\t", space: " ", comma: ",", semicolon: ";" }));

function checkDelimiter(given: string): string {
  const delimiter = DELIMITER_NAMES.get(given) ?? given;
  if (/^[^\d"\r\n]$/.test(delimiter)) return delimiter;
  throw new ClimodesError("INVALID_OPTION", `The delimiter is "${given}". Give one character, "tab" or "space".`);
}
