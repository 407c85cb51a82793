import { join } from "node:path";
import {
  configureCompute,
  describeOptions,
  parseOptions,
  readConfig,
  runWorkflow,
  settingsSchema,
} from "@climodes/workflows";
import type { RunResult, Workflow } from "@climodes/workflows";
import { Option, type Command } from "commander";
import { addExamples, addFlags, typedValues } from "./flags";
import { createProgressDisplay } from "./progress-display";
import { printable, type Terminal } from "./terminal";
import { formatTable } from "./text-table";

const SETTINGS_HEADING = "Output and computing:";

/** Only the commands that `args` can mean get their flags, which takes time. */
export function addWorkflowCommand(
  program: Command,
  workflow: Workflow,
  args: readonly string[],
  terminal: Terminal,
): void {
  const command = commandAt(program, workflow.name).description(workflow.description);
  if (!args.includes(workflow.name.split(" ")[0])) return;
  const options = describeOptions(workflow.schema);
  const usage = options.flatMap(({ positional, placeholder, variadic }) =>
    positional ? [`${placeholder}${variadic ? "..." : ""}`] : [],
  );
  command.usage([...usage, "[options]"].join(" "));
  addExamples(command, workflow.examples);
  addFlags(
    command,
    options.filter(({ reading }) => !reading),
    "Options:",
  );
  addFlags(command, describeOptions(settingsSchema), SETTINGS_HEADING);
  command
    .addOption(
      new Option("--config <FILE>", "Options in JSON or YAML, which flags override").helpGroup(SETTINGS_HEADING),
    )
    .action(() => run(workflow, typedValues(command, options), terminal));
  addFlags(
    command,
    options.filter(({ reading }) => reading),
    "Reading tables and URLs:",
  );
}

/** "lim train" is the command `train` in the group `lim`. */
function commandAt(program: Command, name: string): Command {
  const [first, second] = name.split(" ");
  if (second === undefined) return program.command(first);
  const group = program.commands.find((command) => command.name() === first) ?? program.command(first);
  const command = group.command(second);
  group.description(group.commands.map((member) => member.name()).join(" | "));
  return command;
}

async function run(
  workflow: Workflow,
  { config, ...typed }: Record<string, unknown>,
  terminal: Terminal,
): Promise<void> {
  const given = Object.entries({ ...(config === undefined ? {} : await readConfig(String(config))), ...typed });
  const isSetting = ([name]: [string, unknown]): boolean => Object.hasOwn(settingsSchema.shape, name);
  const settings = parseOptions(settingsSchema, Object.fromEntries(given.filter(isSetting)));
  const options = Object.fromEntries(given.filter((entry) => !isSetting(entry)));
  const out = settings.out ?? workflow.defaultOut;
  await configureCompute(settings);

  const display = createProgressDisplay(terminal.stderr);
  const result = await runWorkflow(workflow.name, options, {
    out,
    report: settings.report,
    onProgress: display.show,
    onWarning: (message) => display.say(`warning: ${printable(message)}`),
  }).finally(display.clear);

  terminal.stdout.write(settings.json ? `${JSON.stringify(result.summary, null, 2)}\n` : printable(readable(result)));
  if (out !== undefined) (settings.json ? terminal.stderr : terminal.stdout).write(whereFilesAre(out, result));
}

function readable({ headline, tables }: RunResult): string {
  return `${[headline, ...tables.map(formatTable)].join("\n\n")}\n`;
}

function whereFilesAre(out: string, { files }: RunResult): string {
  const report = files.includes("report.html") ? ` The report is ${join(out, "report.html")}` : "";
  return `\nWrote ${files.length} ${files.length === 1 ? "file" : "files"} to ${out}.${report}\n`;
}
