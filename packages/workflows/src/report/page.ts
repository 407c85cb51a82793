import type { RunRecord } from "../run/record";
import type { DisplayTable, Outcome } from "../workflow";
import type { ReportContent } from "./content";
import { Html, markup } from "./html";
import { STYLE } from "./style";

export interface DrawnFigure {
  readonly caption: string;
  readonly svg: string;
}

/** The page can run no script and fetch nothing, whatever it holds. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

export function reportPage(
  content: ReportContent,
  figures: readonly DrawnFigure[],
  outcome: Outcome,
  record: RunRecord,
): string {
  const { warnings } = record;
  const { tables = [] } = outcome;
  const { title, method, references } = content;
  const count = warnings.length === 1 ? "one warning" : `${warnings.length} warnings`;
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${new Html(STYLE)}</style>
</head>
<body>
<main>
<header><p>climodes ${record.analysis}</p><h1>${title}</h1></header>
<p class="result">${outcome.headline}</p>
${warnings.length > 0 && markup`<p>This run has <a href="#warnings">${count}</a>.</p>`}
${figures.map(({ svg, caption }, i) => markup`<figure>${new Html(svg)}<figcaption><b>Figure ${i + 1}.</b> ${caption}</figcaption></figure>\n`)}
${tables.length > 0 && markup`<h2>Tables</h2>${tables.map(table)}`}
${warnings.length > 0 && markup`<h2 id="warnings">Warnings</h2><ul class="warnings">${listItems(warnings)}</ul>`}
${method.length > 0 && markup`<h2>Method</h2>${method.map((paragraph) => markup`<p>${paragraph}</p>`)}`}
${references.length > 0 && markup`<h3>References</h3><ul class="references">${listItems(references)}</ul>`}
${provenance(record)}
</main>
</body>
</html>
`.markup;
}

function listItems(items: readonly string[]): Html[] {
  return items.map((item) => markup`<li>${item}</li>`);
}

function table({ title, columns, rows }: DisplayTable): Html {
  const isNumber = (cell: string | number | null): boolean =>
    typeof cell !== "string" || /^[-−+]?[\d.,]*( ?%)?$/.test(cell);
  const classes = columns.map((_, i) => (rows.every((row) => isNumber(row[i])) ? "number" : "text"));
  const formats = columns.map((_, i) => columnFormat(rows.map((row) => row[i])));
  const head = columns.map((name, i) => markup`<th scope="col" class="${classes[i]}">${name}</th>`);
  const body = rows.map(
    (row) => markup`<tr>${columns.map((_, i) => markup`<td class="${classes[i]}">${formats[i](row[i])}</td>`)}</tr>\n`,
  );
  return markup`<h3>${title}</h3><div class="table"><table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>\n`;
}

/** A column's decimal points line up, with four digits for the largest number, unless that would hide the smallest. */
function columnFormat(cells: DisplayTable["rows"][number]): (cell: string | number | null) => string {
  const numbers = cells.filter((cell): cell is number => Number.isFinite(cell));
  const sizes = numbers.filter((number) => number !== 0).map((number) => Math.floor(Math.log10(Math.abs(number))));
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  const wanted = Math.max(0, 3 - most, 1 - least);
  const exact = [0, 1, 2, 3].find((digits) => numbers.every((number) => Number(number.toFixed(digits)) === number));
  const decimals = Math.min(wanted, exact ?? wanted);
  return (cell) => {
    if (typeof cell === "string") return cell;
    if (cell === null || cell === undefined || Number.isNaN(cell)) return "–";
    const text = decimals <= 6 && most < 12 ? cell.toFixed(decimals) : cell.toPrecision(4);
    return text.replace("Infinity", "∞").replace(/^-/, "−");
  };
}

function provenance({ command, version, options, inputs }: RunRecord): Html {
  const { seed, ...others } = options;
  const settings = Object.entries(others).filter(([, value]) => value !== undefined);
  const files = inputs.map(
    ({ name, bytes, sha256 }) =>
      markup`<dt>Input</dt><dd>${name} (${bytes.toLocaleString("en-US")} bytes)${sha256 && markup`<br><code>SHA-256 ${sha256}</code>`}</dd>`,
  );
  return markup`<h2>To repeat this run</h2>
<pre>${command}</pre>
<dl>
<dt>Version</dt><dd>climodes ${version}</dd>
${seed !== undefined && markup`<dt>Seed</dt><dd>${String(seed)}</dd>`}
${files}
${settings.length > 0 && markup`<dt>Options</dt><dd><code>${settings.map(([name, value]) => `${name}: ${JSON.stringify(value)}`).join(", ")}</code></dd>`}
</dl>`;
}
