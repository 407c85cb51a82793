import type { DisplayTable } from "@climodes/workflows";

const MOST_ROWS = 40;

export function formatTable({ title, columns, rows }: DisplayTable): string {
  const cells = [columns, ...rows.slice(0, MOST_ROWS).map((row) => row.map(formatCell))];
  const widths = columns.map((_, j) => Math.max(...cells.map((row) => row[j].length)));
  const isNumeric = columns.map((_, j) => rows.some((row) => typeof row[j] === "number"));
  const lines = cells.map((row) =>
    row.map((cell, j) => (isNumeric[j] ? cell.padStart(widths[j]) : cell.padEnd(widths[j]))),
  );
  const rest = rows.length > MOST_ROWS ? [`  and ${rows.length - MOST_ROWS} more rows; --json gives them all`] : [];
  return [title, ...lines.map((line) => `  ${line.join("  ").trimEnd()}`), ...rest].join("\n");
}

function formatCell(cell: string | number | null): string {
  if (typeof cell === "string") return cell;
  if (cell === null || Number.isNaN(cell)) return "-";
  return Number.isInteger(cell) ? String(cell) : String(Number(cell.toPrecision(6)));
}
