import { ClimodesError } from "@climodes/core";

export interface Line {
  /** From 1, as an editor counts. */
  readonly number: number;
  readonly cells: readonly string[];
}

/** The lines that are not blank, split at commas or else at blanks. */
export function splitLines(text: string): Line[] {
  return text.split(/\r\n?|\n/).flatMap((line, i) => {
    const content = line.trim();
    return content === "" ? [] : [{ number: i + 1, cells: content.split(content.includes(",") ? /\s*,\s*/ : /\s+/) }];
  });
}

/** The finite number in a column, from 0. */
export function numberIn({ number, cells }: Line, column: number, name: string): number {
  const cell = cells[column] ?? "";
  if (cell !== "" && Number.isFinite(Number(cell))) return Number(cell);
  const found = cell === "" ? "nothing" : `"${cell.slice(0, 20)}"`;
  throw damaged(name, `line ${number} has ${found} in column ${column + 1}, where a number belongs`);
}

export function damaged(name: string, cause: string): ClimodesError {
  return new ClimodesError("FILE_DAMAGED", `${name} is damaged: ${cause}. Write or download it again.`);
}
