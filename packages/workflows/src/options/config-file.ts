import { readFile } from "node:fs/promises";
import { ClimodesError, messageOf } from "@climodes/core";
import { readFailure } from "@climodes/core/node";

/** The options in a JSON or YAML file. */
export async function readConfig(path: string): Promise<Record<string, unknown>> {
  const text = await readFile(path, "utf8").catch((cause: unknown) => {
    throw readFailure(path, cause);
  });
  const { default: yaml } = await import("yaml");
  let config: unknown;
  try {
    // JSON is YAML too.
    config = yaml.parse(text.replace(/^\uFEFF/, ""), { logLevel: "error" }) ?? {};
  } catch (cause) {
    const where = messageOf(cause).split("\n")[0].replace(/:$/, "");
    throw new ClimodesError("INVALID_OPTION", `${path} is neither JSON nor YAML (${where}). Correct it.`, { cause });
  }
  if (typeof config === "object" && !Array.isArray(config)) return config as Record<string, unknown>;
  throw new ClimodesError("INVALID_OPTION", `${path} holds no options. Write them as names and values: "modes: 3".`);
}
