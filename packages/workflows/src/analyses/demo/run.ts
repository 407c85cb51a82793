import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checkChoice } from "@climodes/core";
import { findWorkflow } from "../../catalog";
import { analyses } from "../../generated/analyses";
import { describeOptions } from "../../options/option";
import { parseOptions } from "../../options/parse";
import { writeFolder } from "../../output/folder";
import type { ReportFigure } from "../../report/content";
import { execute } from "../../run/run-workflow";
import type { Demonstration, OptionsOf, Outcome, RunContext } from "../../workflow";
import type { demoSchema } from "./index";

interface Shown {
  readonly title: string;
  readonly folder: string;
  readonly headline: string;
  readonly command: string;
  readonly figure?: ReportFigure;
}

export async function run({ only, seed }: OptionsOf<typeof demoSchema>, context: RunContext): Promise<Outcome> {
  const demonstrations = await chooseDemonstrations(only, seed);
  const out = context.settings.out ?? (await mkdtemp(join(tmpdir(), "climodes-demo-")));
  const shown: Shown[] = [];
  try {
    for (const demonstration of demonstrations) {
      context.onProgress?.({ stage: demonstration.title, done: shown.length, total: demonstrations.length });
      shown.push(await demonstrate(demonstration, out, context));
    }
  } finally {
    if (context.settings.out === undefined) await rm(out, { recursive: true, force: true });
  }
  return {
    headline: `Ran ${shown.length} analyses on synthetic data. Each has a folder with its own report; the inputs are in data/.`,
    summary: {
      synthetic: true,
      analyses: shown.map(({ title, folder, headline, command }) => ({ title, folder, headline, command })),
    },
    tables: [
      {
        title: "Results",
        columns: ["folder", "result"],
        rows: shown.map(({ folder, headline }) => [folder, headline]),
      },
    ],
    report: () => ({
      title: "A tour of climodes, on synthetic data",
      figures: shown.flatMap(({ figure }) => figure ?? []),
      method: [
        "All data here is generated, and none of it describes the real climate. These commands made the results:",
        ...shown.map(({ command }) => command),
      ],
      references: [],
    }),
  };
}

async function chooseDemonstrations(only: readonly string[] | undefined, seed: number): Promise<Demonstration[]> {
  const commandOf = ({ workflows }: (typeof analyses)[number]): string => workflows[0].name.split(" ")[0];
  const available = analyses.filter(({ demo }) => demo);
  only?.forEach((name) => checkChoice("--only", name, available.map(commandOf)));
  const chosen = available.filter((analysis) => !only || only.includes(commandOf(analysis)));
  const modules = await Promise.all(chosen.map((analysis) => analysis.demo?.()));
  return modules.flatMap((module) => module?.demonstrations(seed) ?? []);
}

async function demonstrate({ title, data, ...given }: Demonstration, out: string, context: RunContext): Promise<Shown> {
  const workflow = findWorkflow(given.workflow);
  const folder =
    title
      .toLowerCase()
      .match(/[a-z0-9]+/g)
      ?.join("-") ?? "";
  await writeFolder(join(out, "data"), data);

  const options = parseOptions(workflow.schema, given.options);
  for (const { name, path, keywords = [] } of describeOptions(workflow.schema)) {
    const place = (file: string): string =>
      keywords.includes(file) ? file : join(out, path === "input" ? "data" : folder, file);
    const value = options[name] as string | string[] | undefined;
    if (path && value) options[name] = Array.isArray(value) ? value.map(place) : place(value);
  }
  const settings = { out: context.settings.out, report: context.settings.report, signal: context.signal };
  const { outcome, summary, files, content } = await execute(workflow, options, settings);
  await writeFolder(join(out, folder), files);
  const first = content?.figures[0];
  const figure = first && {
    ...first,
    name: folder,
    caption: `${title}. ${first.caption} More in ${folder}/report.html.`,
  };
  return { title, folder, headline: outcome.headline, command: String(summary.command), figure };
}
