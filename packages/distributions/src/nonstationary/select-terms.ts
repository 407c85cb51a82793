import { ClimodesError, reportProgress, type ProgressOptions } from "@climodes/core";
import type { Regression } from "./regression";
import { harmonicOrder, type Parameter, type Terms } from "./terms";

/** A term that was added, and the AIC that it reached. */
export interface SelectionStep {
  readonly parameter: Parameter;
  readonly term: string;
  readonly aic: number;
}

export interface Candidates {
  readonly parameters: readonly Parameter[];
  readonly covariates: readonly string[];
  readonly harmonics: number;
}

/** Adds, one at a time, the term that lowers AIC most, until none does (Mínguez et al. 2010). */
export function selectTerms(
  start: Regression,
  candidates: Candidates,
  fit: (terms: Terms) => Regression,
  progress: ProgressOptions,
): { best: Regression; steps: SelectionStep[]; warnings: string[] } {
  const steps: SelectionStep[] = [];
  const failures = new Set<string>();
  for (let best = start; ;) {
    const { terms } = best;
    const additions = candidates.parameters.flatMap((parameter) =>
      nextTerms(terms[parameter], candidates).map((term) => ({ parameter, term })),
    );
    let step: SelectionStep | undefined;
    for (const [done, { parameter, term }] of additions.entries()) {
      reportProgress(progress, `Choosing term ${steps.length + 1}`, done, additions.length);
      try {
        const trial = fit({ ...terms, [parameter]: [...terms[parameter], term] });
        if (trial.aic < best.aic) [best, step] = [trial, { parameter, term, aic: trial.aic }];
        failures.delete(`${term} in the ${parameter}`);
      } catch (error) {
        if (!(error instanceof ClimodesError)) throw error;
        if (error.code === "NOT_CONVERGED") failures.add(`${term} in the ${parameter}`);
      }
    }
    if (step) steps.push(step);
    else
      return {
        best,
        steps,
        warnings: failures.size > 0 ? [`Passed over because the fit failed: ${[...failures].join(", ")}.`] : [],
      };
  }
}

function nextTerms(present: readonly string[], { covariates, harmonics }: Candidates): string[] {
  const order = Math.max(0, ...present.map(harmonicOrder)) + 1;
  return [...(order <= harmonics ? [`harmonic${order}`] : []), "trend", ...covariates].filter(
    (term) => !present.includes(term),
  );
}
