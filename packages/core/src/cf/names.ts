/** NetCDF allows 256 bytes; this leaves room for endings such as "_bounds_2". */
const LONGEST_NAME_BYTES = 220;

/** The nearest name that NetCDF and Zarr allow, and that can stand in a list such as `coordinates`. */
export function legalName(name: string): string {
  const letters = Array.from(name.normalize("NFC").replace(/[\p{Cc}\p{Cs}\s/\\,]/gu, "_")).slice(0, LONGEST_NAME_BYTES);
  while (new TextEncoder().encode(letters.join("")).length > LONGEST_NAME_BYTES) letters.pop();
  return letters.join("").replace(/^(?![\w\P{ASCII}])/u, "_");
}

/** Hands out legal names, each once, and remembers those that differ from what was asked for. */
export class NameRegister {
  readonly originals: Map<string, string> = new Map();
  private readonly taken = new Set<string>();

  /** A name for something of the data's own. */
  claim(wanted: string): string {
    const name = this.invent(wanted);
    if (name !== wanted) this.originals.set(name, wanted);
    return name;
  }

  /** A name for something that only the file needs. */
  invent(wanted: string): string {
    const stem = legalName(wanted);
    let name = stem;
    for (let number = 2; this.taken.has(name); number++) name = `${stem}_${number}`;
    this.taken.add(name);
    return name;
  }
}
