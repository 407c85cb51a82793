import { ClimodesError } from "@climodes/core";

/** A type as the "descr" of a .npy header gives it, such as "<f8" or "<M8[ns]". */
export interface Dtype {
  /** NumPy's letter: f, i, u, b, M (date), m (duration), U (text) or S (bytes). */
  readonly kind: string;
  /** In bytes. */
  readonly size: number;
  readonly littleEndian: boolean;
  /** Of dates and durations. */
  readonly unit: string;
}

export const SECONDS_IN: Readonly<Record<string, number>> = {
  W: 604800,
  D: 86400,
  h: 3600,
  m: 60,
  s: 1,
  ms: 1e-3,
  us: 1e-6,
  ns: 1e-9,
};

const WORDS: Readonly<Record<string, string>> = { f: "float", i: "int", u: "uint", M: "datetime", m: "timedelta" };
const SUPPORTED = /^(f[248]|[iu][1248]|b1|[US]\d{1,6}|M8\[[YM]\]|[Mm]8\[([WDhms]|[mun]s)\])$/;
const UNSUPPORTED: readonly [RegExp, string][] = [
  [/^.?O/, "pickled Python objects, which are never loaded"],
  [/^\[/, "records with named fields"],
  [/^.?c/, "complex numbers"],
];

export function parseDtype(descr: string, name: string): Dtype {
  const bare = descr.replace(/^[<>|=]/, "");
  if (!SUPPORTED.test(bare)) {
    const what = UNSUPPORTED.find(([form]) => form.test(descr))?.[1] ?? `values of the type ${descr.slice(0, 20)}`;
    const message = `${name} holds ${what}. Save plain arrays of numbers, dates or text, as with numpy.savez.`;
    throw new ClimodesError("FORMAT_UNSUPPORTED", message);
  }
  const size = parseInt(bare.slice(1)) * (bare[0] === "U" ? 4 : 1);
  return { kind: bare[0], size, littleEndian: descr[0] !== ">", unit: /\[(\w+)\]/.exec(bare)?.[1] ?? "" };
}

export function dtypeName({ kind, size, unit }: Dtype): string {
  if (kind in WORDS) return `${WORDS[kind]}${8 * size}${unit && `[${unit}]`}`;
  return kind === "b" ? "bool" : "str";
}

/** The "descr" in which to write numbers of the named type. */
export function descrOf(name: string): string {
  if (name === "bool") return "|b1";
  const [, word, bits, unit = ""] = /^([a-z]+)(\d+)(\[\w+\])?$/.exec(name) ?? [];
  const bare = `${Object.keys(WORDS).find((kind) => WORDS[kind] === word)}${Number(bits) / 8}${unit}`;
  if (SUPPORTED.test(bare) && bare !== "f2") return `<${bare}`;
  const message = `Numbers cannot be written as "${name}". Use a type such as float64, int32 or datetime64[s].`;
  throw new ClimodesError("INVALID_OPTION", message);
}
