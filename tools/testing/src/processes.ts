import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

/** The built command, which `npm test` makes first. */
export const COMMAND: string = fileURLToPath(new URL("../../../dist/climodes.js", import.meta.url));

export interface Finished {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export function runCommand(args: readonly string[], cwd?: string, env: NodeJS.ProcessEnv = {}): Finished {
  return spawnSync(process.execPath, [COMMAND, ...args], {
    cwd,
    encoding: "utf8",
    env: { ...process.env, ...env },
    maxBuffer: 1 << 28,
  });
}

export interface Started {
  /** The first group of the line that said it was ready. */
  readonly url: string;
  /** All that it has written to standard error. */
  log(): string;
  stop(signal?: NodeJS.Signals): Promise<void>;
}

const running = new Set<ChildProcess>();

async function start(program: string, args: readonly string[], ready: RegExp): Promise<Started> {
  const child = spawn(program, args, { stdio: ["ignore", "pipe", "pipe"] });
  running.add(child.on("exit", () => running.delete(child)));
  let [output, log] = ["", ""];
  child.stdout.on("data", (text) => (output += text));
  child.stderr.on("data", (text) => (log += text));
  await until(() => ready.test(output) || !running.has(child));
  if (!running.has(child)) throw new Error(`${args.join(" ")} ended at once:\n${output}${log}`);
  return { url: ready.exec(output)?.[1] ?? "", log: () => log, stop: (signal) => stop(child, signal) };
}

async function stop(child: ChildProcess, signal: NodeJS.Signals = "SIGTERM"): Promise<void> {
  if (running.has(child) && child.kill(signal)) await once(child, "exit");
}

/** Ends every process that was started here. */
export async function stopAll(): Promise<void> {
  for (const child of [...running].reverse()) await stop(child);
}

export function startServe(dataDir: string, ...flags: string[]): Promise<Started> {
  return start(
    process.execPath,
    [COMMAND, "serve", "--port", "0", "--data-dir", dataDir, ...flags],
    /serving on (\S+)\n/,
  );
}

export function startWorker(dataDir: string, redis: string, ...flags: string[]): Promise<Started> {
  return start(process.execPath, [COMMAND, "worker", "--data-dir", dataDir, "--redis", redis, ...flags], /is working/);
}

/** A Redis on loopback that keeps nothing on disk, at a free port or again at an earlier one's URL. */
export async function startRedis(url?: string): Promise<Started> {
  const port = url ? new URL(url).port : String(await freePort());
  const redis = await start("redis-server", ["--bind", "127.0.0.1", "--port", port, "--save", ""], /Ready to accept/);
  return { ...redis, url: `redis://127.0.0.1:${port}` };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

const PATIENCE_MS = 150_000;

/** Asks again and again until the answer is truthy, and returns it. */
export async function until<Answer>(ask: () => Answer | Promise<Answer>): Promise<NonNullable<Exclude<Answer, false>>> {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(25)) {
    const answer = await ask();
    if (answer) return answer as NonNullable<Exclude<Answer, false>>;
  }
  throw new Error(`This never came true: ${ask}`);
}
