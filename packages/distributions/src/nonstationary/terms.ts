import { ClimodesError, listNames } from "@climodes/core";

export const PARAMETERS = ["location", "scale", "shape"] as const;
export type Parameter = (typeof PARAMETERS)[number];

/** What each parameter has besides its intercept: "trend", "harmonic1", "harmonic2", … and covariates by name. */
export type Terms = Readonly<Record<Parameter, readonly string[]>>;

/** The conditions of some blocks. */
export interface Conditions {
  /** In years, such as 1980.5. */
  readonly time: Float64Array;
  readonly covariates: Readonly<Record<string, Float64Array>>;
}

export interface Column {
  readonly name: string;
  readonly values: Float64Array;
}

const HARMONIC = /^harmonic([1-9]\d*)$/;

/** 2 for "harmonic2", and 0 for a term that is no harmonic. */
export function harmonicOrder(term: string): number {
  return Number(HARMONIC.exec(term)?.[1] ?? 0);
}

export function checkTerms(given: Partial<Terms>, covariates: readonly string[]): Terms {
  const clash = covariates.find((name) => ["intercept", "none", "trend"].includes(name) || harmonicOrder(name) > 0);
  if (clash)
    throw new ClimodesError("INVALID_OPTION", `A covariate is called "${clash}", which is a term's name. Rename it.`);
  const check = (parameter: Parameter): string[] => {
    const terms = [...new Set(given[parameter])].filter((term) => term !== "intercept" && term !== "none");
    const unknown = terms.find((term) => term !== "trend" && harmonicOrder(term) === 0 && !covariates.includes(term));
    if (unknown === undefined) return terms;
    const choices = listNames(["trend", "harmonic1", "harmonic2", ...covariates]);
    throw new ClimodesError(
      "INVALID_OPTION",
      `The ${parameter} has the unknown term "${unknown}". Choose from ${choices}.`,
    );
  };
  return { location: check("location"), scale: check("scale"), shape: check("shape") };
}

/** The intercept, and a column for each term; a harmonic has two. The trend counts years from `firstYear`. */
export function columnsOf(terms: readonly string[], { time, covariates }: Conditions, firstYear: number): Column[] {
  const columns = terms.flatMap((name): Column[] => {
    const order = harmonicOrder(name);
    if (order === 0)
      return [{ name, values: name === "trend" ? time.map((year) => year - firstYear) : covariates[name] }];
    const phases = time.map((year) => 2 * Math.PI * order * (year - Math.floor(year)));
    return [
      { name: `${name}.cos`, values: phases.map(Math.cos) },
      { name: `${name}.sin`, values: phases.map(Math.sin) },
    ];
  });
  return [{ name: "intercept", values: time.map(() => 1) }, ...columns];
}
