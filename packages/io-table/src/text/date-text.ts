import type { DateOrder } from "./options";

/** A date whose order of day, month and year may still be open. */
export interface WrittenDate {
  /** As written, unless `order` is given. */
  readonly parts: readonly [number, number, number];
  /** The orders that its form allows. */
  readonly orders: readonly DateOrder[];
  readonly shortYear: boolean;
  /** Seconds after midnight UTC. */
  readonly clock: number;
}

const MONTHS = [
  /^(jan(uary|uar|vier|v)?|ene(ro)?)$/,
  /^(feb(ruary|ruar|rero)?|f[eé]vr?(ier)?)$/,
  /^(mar(ch|s|zo)?|märz?|mrz|mrt)$/,
  /^(apr(il)?|avr(il)?|abr(il)?)$/,
  /^(mayo?|mai|mei)$/,
  /^(jun(e|io?)?|juin)$/,
  /^(jul(y|io?)?|juil(let)?)$/,
  /^(aug(ust)?|ao[uû]t|ago(sto)?)$/,
  /^(sept?(ember|embre|iembre)?)$/,
  /^(o[ck]t(ober|obre|ubre)?)$/,
  /^(nov(ember|embre|iembre)?)$/,
  /^(d[eé][cz](ember|embre)?|dic(iembre)?)$/,
];
/** Running seasons as NOAA names them, each dated by its middle month, or by the later of two. */
const SEASONS = [
  "djf jfm fma mam amj mjj jja jas aso son ond ndj",
  "decjan janfeb febmar marapr aprmay mayjun junjul julaug augsep sepoct octnov novdec",
].map((names) => names.split(" "));

const YMD: readonly DateOrder[] = ["ymd"];
const ISO = /^\d{4}-\d\d-\d\d(?:[T -](?:[01]\d|2[0-3])(?::[0-5]\d){0,2}Z?)?$/;
const CLOCK =
  /^(\d{1,2})(?:[:h.]?(\d\d)(?::?(\d\d(?:[.,]\d+)?))?)? ?(?:([ap])\.?m\.?)? ?(?:z|utc|gmt)? ?(?:([-+])(\d\d?):?(\d\d)?)?$/;
const WEEKDAY = /^(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?,? /;
const WORD = String.raw`(\p{L}{3,10})\.?`;
const REST = String.raw`(?:(?:t|,? |[-_:])(.+)|z)?$`;
const form = (date: string): RegExp => new RegExp(`^${date}${REST}`, "u");
const YEAR_FIRST = form(String.raw`(-?\d{4,6})[-/.年](\d\d?)[-/.月](\d\d?)日?`);
const YEAR_LAST = form(String.raw`(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)`);
const COMPACT = /^(\d{4})(\d\d)(\d\d)[t _-](\d.*)$/;
const DAY_NAME = form(String.raw`(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?${WORD}[-/, ]{0,2}(\d{4}|\d\d)`);
const NAME_DAY = form(String.raw`${WORD}[-/ ](\d\d?)(?:st|nd|rd|th)?[-/, ]{1,2}(\d{4}|\d\d)`);
const YEAR_NAME = form(String.raw`(\d{4})[-/ ]${WORD}(?:[-/ ](\d\d?))?`);
const NAME_YEAR = new RegExp(String.raw`^${WORD}[-/ ]?(\d{4}|\d\d)$`, "u");

/** 1 to 12 for the name of a month or of a running season, otherwise 0. */
export function monthNumber(name: string): number {
  const word = name.trim().toLowerCase().replace(/\.$/, "");
  return (
    1 +
    Math.max(
      MONTHS.findIndex((month) => month.test(word)),
      ...SEASONS.map((names) => names.indexOf(word)),
    )
  );
}

/** A date, with or without a time of day, in any usual spelling; undefined if the text is none. */
export function parseWrittenDate(cell: string): WrittenDate | undefined {
  if (ISO.test(cell)) {
    const clock = 3600 * pairAt(cell, 11) + 60 * pairAt(cell, 14) + pairAt(cell, 17);
    const parts = [100 * pairAt(cell, 0) + pairAt(cell, 2), pairAt(cell, 5), pairAt(cell, 8)] as const;
    return { parts, orders: YMD, shortYear: false, clock };
  }
  if (cell.length > 64) return undefined;
  const text = cell.normalize("NFKC").trim().toLowerCase().replace(/\s+/g, " ").replace(/^'/, "").replace(WEEKDAY, "");
  let match: RegExpExecArray | null;
  if ((match = YEAR_FIRST.exec(text) ?? COMPACT.exec(text))) return known(match[1], +match[2], match[3], match[4]);
  if ((match = /^(\d{4})[-/m](\d\d?)$/.exec(text))) return known(match[1], +match[2]);
  if ((match = /^(\d\d?)[-/](\d{4})$/.exec(text))) return known(match[2], +match[1]);
  if ((match = DAY_NAME.exec(text))) return known(match[3], monthNumber(match[2]), match[1], match[4]);
  if ((match = NAME_DAY.exec(text))) return known(match[3], monthNumber(match[1]), match[2], match[4]);
  if ((match = YEAR_NAME.exec(text))) return known(match[1], monthNumber(match[2]), match[3], match[4]);
  if ((match = NAME_YEAR.exec(text))) return known(match[2], monthNumber(match[1]));
  if (!(match = YEAR_LAST.exec(text))) return undefined;
  const clock = match[5] === undefined ? 0 : parseClock(match[5]);
  const shortYear = match[4].length === 2;
  const orders: DateOrder[] = shortYear ? ["dmy", "mdy", "ymd"] : ["dmy", "mdy"];
  return clock === undefined ? undefined : { parts: [+match[1], +match[3], +match[4]], orders, shortYear, clock };
}

/** A time of day such as "13:30", "1:30 PM" or "13:30:00+02:00", in seconds after midnight UTC. */
export function parseClock(text: string): number | undefined {
  const match = CLOCK.exec(text.trim().toLowerCase());
  if (!match) return undefined;
  const [, hours, minutes = "0", seconds = "0", half, sign, zoneHours = "0", zoneMinutes = "0"] = match;
  const second = Number(seconds.replace(",", "."));
  if (+hours > (half ? 12 : 24) || +minutes > 59 || second >= 61) return undefined;
  const hour = half ? (+hours % 12) + 12 * Number(half === "p") : +hours;
  return hour * 3600 + +minutes * 60 + second - (sign === "-" ? -60 : 60) * (+zoneHours * 60 + +zoneMinutes);
}

export function isClockText(cell: string): boolean {
  return cell.includes(":") && parseClock(cell) !== undefined;
}

/** The two digits at this position, or 0 past the end. Most dates are ISO's, and need no strings cut out of them. */
function pairAt(text: string, at: number): number {
  return at + 1 < text.length ? 10 * (text.charCodeAt(at) - 48) + text.charCodeAt(at + 1) - 48 : 0;
}

function known(year: string, month: number, day: string = "1", time?: string): WrittenDate | undefined {
  const clock = time === undefined ? 0 : parseClock(time);
  if (clock === undefined || month < 1 || (month > 12 && day === "1")) return undefined;
  return { parts: [+year, month, +day], orders: YMD, shortYear: year.length === 2, clock };
}
