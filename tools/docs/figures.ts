// Draws the figures that the README and the page of results show, from the public data.
import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { ROOT, run } from "../build/shell";
import { COMMAND } from "../testing/src/processes";

const FIGURES = [
  { name: "nao", figure: "eof-maps", command: "eof fields/hgt_djf.nc --modes 2" },
  { name: "el-nino", figure: "eof-maps", command: "eof fields/sst_ndjfm_anom.nc --modes 2" },
  { name: "port-pirie", figure: "return-levels", command: "extremes fit extremes/portpirie.csv" },
];

const data = resolve(ROOT, process.env.CLIMODES_SHARED ?? "../shared", "data");
const target = join(ROOT, "apps", "docs", "figures");
mkdirSync(target, { recursive: true });
for (const { name, figure, command } of FIGURES) {
  const out = mkdtempSync(join(tmpdir(), "climodes-figure-"));
  await run([process.execPath, COMMAND, ...command.split(" "), "--out", out], data);
  copyFileSync(join(out, "figures", `${figure}.png`), join(target, `${name}.png`));
  rmSync(out, { recursive: true });
}
