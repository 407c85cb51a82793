import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  describeOptions,
  findWorkflow,
  flagOf,
  listWorkflows,
  settingsSchema,
  type OptionInfo,
  type Workflow,
} from "@climodes/workflows";
import { runCommand, startServe } from "../testing/src/processes";
import { code, plain, table } from "./markdown";

const CLI_INTRODUCTION = `Progress and warnings go to standard error. The exit status is 0 when done, 2 for bad input or usage, and 1 for anything else.

An option has the same name, in camelCase, in a \`--config\` file (JSON or YAML) and in the [HTTP API](./http.md). There it takes the form shown here (\`lat: -20/20\`) or its JSON form (\`lat: [-20, 20]\`). Flags override the file, and paths in it are relative to the folder in which the command runs.`;

export function commandLineReference(): string {
  const service = ["serve", "worker"].map(
    (name) => `## ${name}\n\n\`\`\`text\n${runCommand([name, "--help"]).stdout}\`\`\``,
  );
  const everywhere = `## Every analysis\n\n${optionTable(describeOptions(settingsSchema))}`;
  const readingOptions = describeOptions(findWorkflow("inspect").schema).filter(({ reading }) => reading);
  const reading = `## Every command that reads files\n\n${optionTable(readingOptions)}`;
  return [
    "# Command line",
    CLI_INTRODUCTION,
    everywhere,
    reading,
    ...listWorkflows().map(commandSection),
    ...service,
  ].join("\n\n");
}

function commandSection({ name, description, schema, examples }: Workflow): string {
  return `## ${name}\n\n${plain(description)}.\n\n\`\`\`sh\n${examples.join("\n")}\n\`\`\`\n\n${optionTable(describeOptions(schema).filter(({ reading }) => !reading))}`;
}

function optionTable(options: readonly OptionInfo[]): string {
  const rows = options.map(({ name, positional, variadic, placeholder, description, defaultValue }) => {
    const flag =
      defaultValue === true ? flagOf(name).replace("--", "--no-") : [flagOf(name), placeholder ?? []].flat().join(" ");
    const usual = defaultValue === undefined || typeof defaultValue === "boolean" ? "" : code(String(defaultValue));
    return [code(positional ? `${placeholder}${variadic ? "..." : ""}` : flag), code(name), plain(description), usual];
  });
  return table(["Flag", "Name", "Meaning", "Default"], rows);
}

interface Operation {
  readonly tags: readonly string[];
  readonly summary: string;
  readonly parameters: readonly { name: string; in: string }[];
}

/** From the OpenAPI document of a running service. */
export async function httpReference(): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), "climodes-docs-"));
  const server = await startServe(folder);
  const document = await fetch(`${server.url}/openapi.json`)
    .then((response) => response.json())
    .finally(server.stop);
  rmSync(folder, { recursive: true });

  const paths = Object.entries(document.paths as Record<string, Record<string, Operation>>);
  const operations = paths.flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ ...operation, route: `${method.toUpperCase()} ${path}` })),
  );
  const sections = [...new Set(operations.map(({ tags }) => tags[0]))].map((tag) => {
    const rows = operations
      .filter(({ tags }) => tags[0] === tag)
      .map(({ route, summary, parameters }) => [
        code(route),
        summary,
        parameters.flatMap((parameter) => (parameter.in === "path" ? [] : code(parameter.name))).join(", "),
      ]);
    return `## ${tag}\n\n${table(["Route", "What it does", "Parameters"], rows)}`;
  });
  const introduction =
    "An analysis takes the options of the [command](./cli.md) of that name as a JSON object. A running service has all the schemas at `/docs` and `/openapi.json`; [the service's guide](../service.md) shows a whole session.";
  return ["# HTTP API", introduction, ...sections].join("\n\n");
}
