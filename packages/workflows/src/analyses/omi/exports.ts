import { ClimodesError, type Field } from "@climodes/core";
import {
  formatEofFolder,
  formatEofNpz,
  formatNoaaEofs,
  formatNoaaIndex,
  formatOlrNpz,
  formatPcs,
} from "@climodes/io-omi";
import type { OmiEofs, Pcs } from "@climodes/omi";
import type { OutputFiles, RunContext } from "../../workflow";

/** The files of other programs, each set in a folder named after the program. */
export function exportedFiles(
  layouts: readonly string[] = [],
  { index, eofs, olr }: { index?: Pcs; eofs?: OmiEofs; olr?: Field },
  context: RunContext,
): OutputFiles {
  const files: Record<string, string | Uint8Array> = {};
  const addFolder = (folder: string, texts: Record<string, string>): void =>
    Object.entries(texts).forEach(([name, text]) => (files[`${folder}/${name}`] = text));
  if (layouts.includes("olr") && olr) files["mjoindices/olr.npz"] = formatOlrNpz(olr);
  if (layouts.includes("mjoindices")) {
    if (index) files["mjoindices/pcs.txt"] = formatPcs(index);
    if (eofs) files["mjoindices/eofs.npz"] = formatEofNpz(eofs);
    if (eofs) addFolder("mjoindices/eofs", formatEofFolder(eofs));
  }
  if (layouts.includes("noaa")) {
    if (index) files["noaa/omi.txt"] = formatNoaaIndex(index);
    try {
      if (eofs) addFolder("noaa", formatNoaaEofs(eofs));
    } catch (cause) {
      // The index is worth having even where the EOFs have no place in NOAA's layout.
      if (!(index && cause instanceof ClimodesError)) throw cause;
      context.warn(cause.message);
    }
  }
  return files;
}
