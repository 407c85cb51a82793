import { ClimodesError, listNames, type Field, type Variable } from "@climodes/core";
import { variableLabel } from "@climodes/plotting";
import { readFields } from "../../input/read";
import type { Drawn, Request } from "./request";

export async function drawHistogram({ source, options }: Request, { name }: Variable): Promise<Drawn> {
  const [field] = await readFields(source, { ...options, var: [name] });
  const label = variableLabel(field);
  return { figure: { kind: "histogram", values: field.data, label }, description: `A histogram of ${label}` };
}

export async function drawScatter(request: Request): Promise<Drawn> {
  if (request.variables.length < 2) {
    const message = `A scatter plot needs two or more variables, but has only ${request.variables[0].name}. Name them with --var.`;
    throw new ClimodesError("INVALID_OPTION", message);
  }
  const fields = await readPaired(request);
  const variables = fields.map(variableLabel);
  return {
    figure: {
      kind: "scatterMatrix",
      variables,
      sets: [{ name: "Values", columns: fields.map(({ data }) => data) }],
    },
    description: `A scatter plot of ${listNames(variables)}`,
  };
}

export async function drawRose(request: Request): Promise<Drawn> {
  const names = request.variables.map(({ name }) => name);
  if (names.length > 2 || (!request.options.var && names.length > 1)) {
    const message = `A rose takes a direction and perhaps a magnitude, in that order. Name them with --var, from ${listNames(names)}.`;
    throw new ClimodesError("VARIABLE_AMBIGUOUS", message);
  }
  const [directions, magnitudes] = await readPaired(request);
  const title = variableLabel(directions);
  const label = magnitudes && variableLabel(magnitudes);
  return {
    figure: { kind: "rose", title, directions: directions.data, magnitudes: magnitudes?.data, label },
    description: `A rose of ${title}${label ? `, by ${label}` : ""}`,
  };
}

async function readPaired({ source, variables, options }: Request): Promise<Field[]> {
  const odd = variables.find(({ dims }) => String(dims) !== String(variables[0].dims));
  if (odd) {
    const message = `${odd.name} and ${variables[0].name} have different dimensions, so their values do not pair. Choose others with --var.`;
    throw new ClimodesError("SHAPE_MISMATCH", message);
  }
  return readFields(source, { ...options, var: variables.map(({ name }) => name) });
}
