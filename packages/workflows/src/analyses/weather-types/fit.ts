import { weatherTypes, type WeatherTypes, type WeatherTypesOptions } from "@climodes/clustering";
import type { Field } from "@climodes/core";
import type { InputSource } from "../../input/open";
import { readFields, type Choice } from "../../input/read";
import type { RunContext } from "../../workflow";

/** The chosen variables; of a table, all its columns unless some are named. */
export function readVariables(source: InputSource, choice: Choice): Promise<Field[]> {
  const columns = source.table && source.variables.filter(({ attrs }) => !attrs.date_part).map(({ name }) => name);
  return readFields(source, { ...choice, var: choice.var ?? (columns?.length ? columns : undefined) });
}

export async function fitTypes(
  source: InputSource,
  options: Choice & WeatherTypesOptions,
  context: RunContext,
): Promise<{ fields: Field[]; types: WeatherTypes }> {
  // A running mean reaches into the months on either side of the season.
  const fields = await readVariables(source, options.runningMean ? { ...options, months: undefined } : options);
  const types = weatherTypes(fields, { ...options, onProgress: context.onProgress, signal: context.signal });
  types.warnings.forEach(context.warn);
  return { fields, types };
}
