import { flagOf, type OptionInfo } from "@climodes/workflows";
import { Option, type Command } from "commander";

/** Declares options on a command. Commander only collects the words: the schema reads and checks them. */
export function addFlags(command: Command, options: readonly OptionInfo[], heading: string): void {
  for (const { name, positional, variadic, placeholder, description, defaultValue, required } of options) {
    if (positional) {
      // A config file may supply it, so the schema decides whether it is missing.
      command.argument(`[${placeholder}${variadic ? "..." : ""}]`, description);
    } else if (placeholder) {
      const usual = defaultValue === undefined ? "" : ` (default: ${[defaultValue].flat().join(",")})`;
      const help = `${description}${required ? " (required)" : usual}`;
      command.addOption(new Option(`${flagOf(name)} <${placeholder}>`, help).helpGroup(heading));
    } else {
      const flag = defaultValue === true ? flagOf(name).replace("--", "--no-") : flagOf(name);
      command.addOption(new Option(flag, description).helpGroup(heading));
    }
  }
}

/** Only what was typed, so that defaults do not override a config file. */
export function typedValues(command: Command, options: readonly OptionInfo[]): Record<string, unknown> {
  const flags = Object.entries(command.opts()).filter(([name]) => command.getOptionValueSource(name) === "cli");
  const positionals = options
    .filter(({ positional }) => positional)
    .map(({ name }, i): [string, string | string[] | undefined] => [name, command.processedArgs[i]])
    .filter(([, words]) => words !== undefined && String(words) !== "");
  return Object.fromEntries([...positionals, ...flags]);
}

export function addExamples(command: Command, examples: readonly string[]): Command {
  return command.addHelpText("after", `\nExamples:\n${examples.map((example) => `  ${example}`).join("\n")}`);
}
