import { ClimodesError, datasetSource, listNames } from "@climodes/core";
import { chooseVariables } from "../../input/read";
import { chosenView } from "../../input/view";
import { checkDataPath, writeDataFile } from "../../output/data-file";
import { datasetOfTable } from "../../output/tabulate";
import type { OptionsOf, Outcome, RunContext } from "../../workflow";
import type { convertSchema } from "./index";

type Options = OptionsOf<typeof convertSchema>;

export async function run(options: Options, context: RunContext): Promise<Outcome> {
  checkOptions(options);
  const input = await context.open(options.files);
  // With no variable at all, this says so.
  if (input.variables.length === 0) chooseVariables(input);
  const whole = input.table ? datasetSource(datasetOfTable(input.table), input.name) : input;
  let source = chosenView(whole, options, context);
  if (options.regrid !== undefined) {
    const { regriddedSource } = await import("./regridded");
    source = await regriddedSource(source, { step: options.regrid, method: options.regridMethod });
  }
  const { netcdf4, split } = options;
  const written = await writeDataFile(options.to, source, {
    netcdf4,
    split,
    onProgress: context.onProgress,
    signal: context.signal,
  });

  const variables = source.variables.map(({ name, dims, shape }) => ({ name, dims, shape }));
  const where = written.length === 1 ? written[0] : `${written.length} files, ${written[0]} to ${written.at(-1)}`;
  const rows = variables.map(({ name, dims, shape }) => [
    name,
    dims.map((dim, axis) => `${dim} ${shape[axis]}`).join(" × "),
  ]);
  return {
    headline: `Wrote ${listNames(variables.map(({ name }) => name))} to ${where}.`,
    summary: { written, variables },
    tables: [{ title: "Variables", columns: ["name", "dimensions"], rows }],
  };
}

function checkOptions({ to, netcdf4, regrid, regridMethod }: Options): void {
  checkDataPath(to);
  if (netcdf4 && !/\.nc4?$/i.test(to)) {
    throw new ClimodesError(
      "INVALID_OPTION",
      `--netcdf4 is given, but ${to} is not NetCDF. End the path in .nc, or drop the flag.`,
    );
  }
  if (regridMethod && regrid === undefined) {
    throw new ClimodesError(
      "INVALID_OPTION",
      `--regrid-method is ${regridMethod}, but there is no new grid. Add --regrid DEGREES.`,
    );
  }
}
