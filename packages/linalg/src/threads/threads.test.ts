import { ClimodesError } from "@climodes/core";
import { expectClose, failure } from "@climodes/testing";
import { afterEach, expect, test } from "vitest";
import { flipped, plainProduct, randomMatrix } from "../conformance/matrices";
import { gram, multiply, multiplyGram } from "../products";
import { parallelFor, type Task } from "./parallel-for";
import { setThreads, startThreads } from "./pool";

afterEach(() => setThreads());

async function withThreads(count: number) {
  setThreads(count);
  await startThreads();
}

/** The caller holds on to its chunk until a worker has taken the other one, and then the worker does `inWorker`. */
function runBesideWorker(inWorker: string) {
  const job = { marks: new Int32Array(2) };
  const task: Task<typeof job> = {
    id: inWorker,
    run: ({ marks }) => void Atomics.wait(marks, 0, 0, 60_000),
    source: `var task = { default({ marks }) { Atomics.store(marks, 0, 1); Atomics.notify(marks, 0); ${inWorker} } }`,
  };
  parallelFor(task, job, { chunks: 2, writes: ["marks"], milliseconds: 100 });
  return [...job.marks];
}

test("products are the same to the last bit on any number of threads", async () => {
  const [square, tall, few] = [randomMatrix(530, 530), randomMatrix(9000, 90), randomMatrix(5, 90)];
  const products = () =>
    [multiply(square, square), gram(square), gram(tall), multiplyGram(few, tall)].map(({ data }) => data);
  await withThreads(1);
  const alone = products();
  await withThreads(3);
  products().forEach((data, i) => expectClose(data, alone[i], {}));
  expectClose(alone[2], plainProduct(flipped(tall), tall).data, { absolute: 1e-9 });
  expectClose(alone[3], plainProduct(few, gram(tall)).data, { absolute: 1e-9 });
});

test("what a worker writes to an ordinary array reaches the caller", async () => {
  await withThreads(2);
  expect(runBesideWorker("marks[1] = 42")).toEqual([1, 42]);
});

test("a worker that throws or dies fails the job, and the next job runs", async () => {
  await withThreads(2);
  expect(() => runBesideWorker("throw new Error('broken')")).toThrow(failure("WORKER_FAILED", /broken/));
  expect(() => runBesideWorker("process.exit(1)")).toThrow(failure("WORKER_FAILED", /died/));
  const refusal = "throw { name: 'ClimodesError', code: 'TOO_LARGE', message: 'Too large.' }";
  expect(() => runBesideWorker(refusal)).toThrow(new ClimodesError("TOO_LARGE", "Too large."));
  expect(runBesideWorker("marks[1] = 7")).toEqual([1, 7]);
});

test("aborting from the progress callback stops the work", () => {
  setThreads(1);
  const controller = new AbortController();
  const job = { done: new Int32Array(1) };
  const task: Task<typeof job> = { id: "count", run: ({ done }) => void done[0]++, source: "" };
  const options = { chunks: 10, writes: [], milliseconds: 0, signal: controller.signal };
  const onProgress = ({ done }: { done: number }) => done === 3 && controller.abort();
  expect(() => parallelFor(task, job, { ...options, onProgress })).toThrow(failure("CANCELLED"));
  expect(job.done[0]).toBe(3);
});
