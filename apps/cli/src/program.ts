import { ClimodesError } from "@climodes/core";
import { listWorkflows, version } from "@climodes/workflows";
import { Command, CommanderError } from "commander";
import { addExamples } from "./flags";
import { addServiceCommands } from "./service-commands";
import { printable, type Terminal } from "./terminal";
import { addWorkflowCommand } from "./workflow-command";

const EXAMPLES = [
  "climodes demo",
  "climodes inspect sst.nc --stats",
  "climodes eof sst.nc --lat -30/30 --anomalies --out enso",
  "climodes eof --help",
];

/** Runs one command line, and returns the exit status: 0 done, 2 bad input or usage, 1 anything else. */
export async function runCommandLine(args: readonly string[], terminal: Terminal): Promise<number> {
  const program = addExamples(new Command("climodes"), EXAMPLES)
    .description("Find, forecast and size the modes and extremes of climate and ocean data")
    .version(version)
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(text),
      writeErr: (text) => terminal.stderr.write(text),
      outputError: (text, write) =>
        write(
          `${printable(text)
            .trim()
            .replace(/^error/, "climodes")
            .replaceAll("\n", " ")}. See --help.\n`,
        ),
    });
  for (const workflow of listWorkflows()) addWorkflowCommand(program, workflow, args, terminal);
  addServiceCommands(program, terminal);

  try {
    await program.parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (error instanceof ClimodesError) {
      terminal.stderr.write(`climodes: ${printable(error.message)}\n`);
      return error.code === "WORKER_FAILED" ? 1 : 2;
    }
    const details = error instanceof Error ? error.stack : String(error);
    terminal.stderr.write(`climodes: an internal error occurred. Please report it, with this:\n${details}\n`);
    return 1;
  }
}
