import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { messageOf } from "@climodes/core";
import type { Peer, Setting } from "./case";
import type { FoundCase } from "./find-cases";
import { measurePeer, measureStep, type Sample } from "./measure";

/** The median time and the highest peak of several runs. */
export interface Cost {
  readonly seconds: number;
  readonly peakBytes: number;
}

export interface PeerResult {
  readonly peer: Peer;
  /** Absent where the peer could not run. */
  readonly measured?: Cost & { readonly ratio: number; readonly difference: number; readonly agrees: boolean };
}

export interface Comparison {
  readonly benchCase: FoundCase;
  readonly own: Cost;
  readonly peers: readonly PeerResult[];
}

/** Runs climodes and each peer in turn, so that a slow spell of the machine falls on all alike. */
export function compare(benchCase: FoundCase, runs: number, scale: number = 1): Comparison {
  const setting: Setting = { folder: mkdtempSync(join(tmpdir(), "climodes-bench-")), scale };
  try {
    measureStep(benchCase, "prepare", setting);
    const own: Sample[] = [];
    const theirs = new Map(benchCase.peers.map((peer) => [peer, [] as Sample[]]));
    for (let run = 1; run <= runs; run++) {
      console.error(`${benchCase.id}: run ${run} of ${runs}`);
      own.push(measureStep(benchCase, "climodes", setting));
      for (const [peer, samples] of theirs) {
        try {
          samples.push(measurePeer(benchCase, peer, setting));
        } catch (error) {
          console.error(`${peer.name} could not run:\n${messageOf(error)}`);
          theirs.delete(peer);
        }
      }
    }
    const peers = benchCase.peers.map((peer) =>
      judge(peer, own, theirs.get(peer), peer.tolerance ?? benchCase.tolerance),
    );
    return { benchCase, own: costOf(own), peers };
  } finally {
    rmSync(setting.folder, { recursive: true, force: true });
  }
}

function judge(peer: Peer, own: Sample[], theirs: Sample[] | undefined, tolerance: number): PeerResult {
  if (!theirs) return { peer };
  const ratio = median(theirs.map(({ seconds }, run) => seconds / own[run].seconds));
  const difference = Math.max(...theirs.map(({ answer }, run) => relativeDifference(own[run].answer, answer)));
  return { peer, measured: { ...costOf(theirs), ratio, difference, agrees: difference <= tolerance } };
}

export function relativeDifference(own: readonly number[], theirs: readonly number[]): number {
  const comparable = own.length === theirs.length && own.length > 0 && [...own, ...theirs].every(Number.isFinite);
  if (!comparable) return Infinity;
  const largest = (values: readonly number[]): number =>
    values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return largest(own.map((value, i) => value - theirs[i])) / (largest(theirs) || 1);
}

function costOf(samples: readonly Sample[]): Cost {
  return {
    seconds: median(samples.map(({ seconds }) => seconds)),
    peakBytes: Math.max(...samples.map(({ peakBytes }) => peakBytes)),
  };
}

function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
