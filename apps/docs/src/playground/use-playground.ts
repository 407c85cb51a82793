import { onUnmounted, reactive } from "vue";
import type { Answer, Contents, Order, Question, Reply, Sample } from "./messages";

interface State {
  contents?: Contents;
  analysis: Question["analysis"];
  variables: string[];
  count: number;
  isBusy: boolean;
  answer?: Answer;
  error?: string;
}

export interface Playground {
  readonly state: State;
  open(input: File | Sample | undefined): void;
  run(): void;
}

const MOST_CHOSEN_AT_FIRST = 4;

/** The page's state. All reading and computing happens in a Web Worker, so the page stays alive. */
export function usePlayground(): Playground {
  const state = reactive<State>({ analysis: "eof", variables: [], count: 4, isBusy: false });
  let worker: Worker | undefined;
  onUnmounted(() => worker?.terminate());

  function send(order: Order): void {
    if (state.isBusy) return;
    Object.assign(state, { isBusy: true, answer: undefined, error: undefined });
    worker ??= new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Reply>): void => receive(data);
    worker.onerror = (): void =>
      receive({ error: "The computation stopped, most likely for lack of memory. Try a smaller file." });
    worker.postMessage(order);
  }

  function receive(reply: Reply): void {
    Object.assign(state, reply, { isBusy: false });
    if (!("contents" in reply)) return;
    const { variables } = reply.contents;
    const grid = variables.find(({ shape }) => shape.length > 2);
    state.analysis = grid ? "eof" : "clusters";
    state.variables = (grid ? [grid] : variables.slice(0, MOST_CHOSEN_AT_FIRST)).map(({ name }) => name);
  }

  return {
    state,
    open: (input) => input && send({ open: input }),
    run: () => send({ ask: { analysis: state.analysis, variables: [...state.variables], count: state.count } }),
  };
}
