import { createRequire } from "node:module";

/** The files of Arimo, regular and bold, so that nothing depends on the machine's own fonts. */
export function fontFiles(): { regular: string; bold: string } {
  const { resolve } = createRequire(import.meta.url);
  const fileOf = (weight: string): string => resolve(`@expo-google-fonts/arimo/${weight}/Arimo_${weight}.ttf`);
  return { regular: fileOf("400Regular"), bold: fileOf("700Bold") };
}
