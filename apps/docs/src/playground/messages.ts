export const SAMPLES = { ocean: "Synthetic ocean temperatures", waves: "Synthetic daily sea states" } as const;
export const ANALYSES = { eof: "EOFs", clusters: "Clusters", levels: "Return levels" } as const;

export type Sample = keyof typeof SAMPLES;

export interface Question {
  readonly analysis: keyof typeof ANALYSES;
  readonly variables: readonly string[];
  /** Modes or clusters. */
  readonly count: number;
}

export interface Contents {
  readonly name: string;
  readonly variables: readonly { name: string; shape: readonly number[] }[];
}

export interface Answer {
  readonly headline: string;
  readonly svgs: readonly string[];
  readonly warnings: readonly string[];
}

/** What the page sends to its worker, and what it gets back. */
export type Order = { open: File | Sample } | { ask: Question };
export type Reply = { contents: Contents } | { answer: Answer } | { error: string };
