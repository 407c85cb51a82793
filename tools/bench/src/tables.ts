import type { Comparison, Cost, PeerResult } from "./compare";

const short = (value: number): string => String(Number(value.toPrecision(3)));
const time = ({ seconds }: Cost): string => `${short(seconds)} s`;
const memory = ({ peakBytes }: Cost): string => `${(peakBytes / 2 ** 30).toFixed(2)} GiB`;
const verdict = (isMet: boolean): string => (isMet ? "met" : "**missed**");

export function speedTable(comparisons: readonly Comparison[]): string {
  const rows = comparisons.flatMap(({ benchCase: { title, memoryTargetGiB }, own, peers }) => {
    const limit = memoryTargetGiB
      ? ` (at most ${memoryTargetGiB}: ${verdict(own.peakBytes <= memoryTargetGiB * 2 ** 30)})`
      : "";
    const ours = [title, `${time(own)}, ${memory(own)}${limit}`];
    if (peers.length === 0) return [[...ours, "", "", "", "", ""]];
    return peers.map((peer, i) => [...(i === 0 ? ours : ["", ""]), ...peerCells(peer)]);
  });
  return markdown(["Job", "climodes", "Peer", "Peer's cost", "Speed-up", "Target", "Answers differ by"], rows);
}

function peerCells({ peer: { name, target }, measured }: PeerResult): string[] {
  if (!measured) return [name, "could not run", "", "", ""];
  const { ratio, difference, agrees } = measured;
  return [
    name,
    `${time(measured)}, ${memory(measured)}`,
    `**${short(ratio)}×**`,
    target ? `${short(target)}×: ${verdict(ratio >= target)}` : "",
    `${difference === 0 ? "0" : difference.toExponential(0)}${agrees ? "" : " **too much**"}`,
  ];
}

export function growthTable(pairs: readonly [usual: Comparison, large: Comparison][]): string {
  const rows = pairs.map(([usual, large]) => [
    usual.benchCase.title,
    `${time(usual.own)}, ${memory(usual.own)}`,
    `${time(large.own)}, ${memory(large.own)}`,
    `${short(large.own.seconds / usual.own.seconds)}×`,
    `${short(large.own.peakBytes / usual.own.peakBytes)}×`,
  ]);
  return markdown(["Job", "Usual size", "Ten times the size", "Time grows", "Memory grows"], rows);
}

function markdown(header: readonly string[], rows: readonly string[][]): string {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
