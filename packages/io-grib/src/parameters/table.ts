export interface Parameter {
  /** The short name that ecCodes gives it. */
  readonly name: string;
  readonly units?: string;
  readonly description: string;
}

/** Reads lines of "code | short name | units | description". */
export function parameterTable(lines: string): ReadonlyMap<string, Parameter> {
  const rows = lines
    .trim()
    .split("\n")
    .map((line) => line.split("|").map((cell) => cell.trim()));
  return new Map(rows.map(([code, name, units, description]) => [code, { name, units, description }]));
}
