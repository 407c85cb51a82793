import { ClimodesError } from "@climodes/core";

/** A message that breaks the format's rules. The text completes "Message 3 of x.grib is damaged: …". */
export class Damage extends Error {}

/** A valid message that we cannot decode. The text completes "Message 3 of x.grib uses …". */
export class Unsupported extends Error {}

/** Adds where a fault lies and the way out. Any other error is returned as it is. */
export function explain(cause: unknown, number: number, name: string): unknown {
  const where = `Message ${number} of ${name}`;
  if (cause instanceof Damage) {
    return new ClimodesError("FILE_DAMAGED", `${where} is damaged: ${cause.message}. Download or copy the file again.`);
  }
  if (!(cause instanceof Unsupported)) return cause;
  const wayOut = "Ask for it on a grid with simple packing, or convert it with ecCodes or cdo.";
  return new ClimodesError("FORMAT_UNSUPPORTED", `${where} uses ${cause.message}, which cannot be read. ${wayOut}`);
}
