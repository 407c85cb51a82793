/** What one side of a comparison reports. A peer script prints it as JSON, on its last line. */
export interface Measurement {
  /** The time of the job itself, without making or loading its input unless that is the job. */
  readonly seconds: number;
  /** A few numbers of the result, by which the two sides are checked against each other. */
  readonly answer: readonly number[];
}

/** Where a case keeps its input, and how large it is. */
export interface Setting {
  readonly folder: string;
  /** 1 for the usual size, 10 for ten times as much. */
  readonly scale: number;
}

export interface Peer {
  readonly name: string;
  /** A script of `peers/` (.py or .R) and its arguments; or a function, which gets a process of its own. */
  readonly run: ((setting: Setting) => Promise<Measurement>) | { script: string; args(setting: Setting): string[] };
  /** How many times faster climodes is meant to be; 0.5 allows twice the peer's time. */
  readonly target?: number;
  /** The largest relative difference between the answers; the case's own unless given. */
  readonly tolerance?: number;
}

/** Each file of `cases/` exports a list of these as its default. */
export interface BenchCase {
  /** What selects it on the command line: "eof-leading". */
  readonly id: string;
  /** The job, as the table shows it. */
  readonly title: string;
  /** Writes the seeded input that both sides read. */
  prepare?(setting: Setting): Promise<void>;
  /** Runs in a process of its own, whose peak memory is measured. */
  run(setting: Setting): Promise<Measurement>;
  readonly peers: readonly Peer[];
  /** The largest difference between the answers, relative to the largest value in the peer's. */
  readonly tolerance: number;
  readonly memoryTargetGiB?: number;
  /** Whether the job honours `scale`, and so takes part in the check of growth. */
  readonly scales?: boolean;
  /** The peers are timed from the start of their process to its end. */
  readonly wholeProcess?: boolean;
}

export async function timed(job: () => ArrayLike<number> | Promise<ArrayLike<number>>): Promise<Measurement> {
  const start = performance.now();
  const answer = await job();
  return { seconds: (performance.now() - start) / 1000, answer: Array.from(answer) };
}
