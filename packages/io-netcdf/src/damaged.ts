import { ClimodesError } from "@climodes/core";

export function damaged(fileName: string, cause: string): ClimodesError {
  return new ClimodesError("FILE_DAMAGED", `${fileName} is damaged: ${cause}. Download or copy it again.`);
}

export function truncated(fileName: string, size: number, promised: number): ClimodesError {
  const cause = `it has ${size} bytes, but its header promises ${promised}`;
  return new ClimodesError("FILE_DAMAGED", `${fileName} is truncated: ${cause}. Download or copy it again.`);
}
