import { listNames } from "@climodes/core";
import type { Dynamics } from "./dynamics";

const SOUND_PAIRS_PER_STATE = 5;

interface Fault {
  /** What the system has, in a few words; or false. */
  find(dynamics: Dynamics): string | false;
  readonly advice: string;
}

const several = (count: number, one: string): string => (count === 1 ? `a ${one}` : `${count} ${one}s`);

const FAULTS: readonly Fault[] = [
  {
    find(dynamics) {
      const growing = dynamics.modes().filter(({ decay }) => decay < 0);
      const rate = growing.length > 0 && `by a factor of e in ${Number((-growing[0].decay).toPrecision(3))} steps`;
      return rate && `${several(growing.length, "growing mode")} (unstable: ${rate})`;
    },
    advice:
      "Its forecasts grow without limit and their spread is too small. Remove the trend or the seasonal cycle, or try another --tau or fewer modes.",
  },
  {
    find(dynamics) {
      const count = dynamics.modes().filter(({ nyquist }) => nyquist).length;
      return count > 0 && `${several(count, "Nyquist mode")} (a negative eigenvalue of G)`;
    },
    advice:
      "Such a mode changes sign within the lag, so L cannot tell its period, and its forecast holds only at multiples of the lag. Try a shorter --tau or fewer modes.",
  },
  {
    find: ({ negativeNoiseEigenvalues: count }) =>
      count > 0 && `a noise covariance Q that is not positive (${several(count, "negative eigenvalue")})`,
    advice:
      "Negative eigenvalues were dropped, and the rest rescaled. A few are usual; if there are many, try another --tau, fewer modes or a longer record.",
  },
  {
    find: ({ pairs, G }) => pairs < SOUND_PAIRS_PER_STATE * G.rows && `only ${pairs} pairs for ${G.rows} states`,
    advice: "So few will fit noise. Use fewer modes or a longer record.",
  },
];

/** What is wrong with one system or with those of the twelve months, in plain words. */
export function diagnose(systems: readonly Dynamics[]): string[] {
  return FAULTS.flatMap(({ find, advice }) => {
    const found = systems.map(find);
    const months = found.flatMap((fault, i) => (fault ? [String(i + 1)] : []));
    if (months.length === 0) return [];
    const subject = systems.length === 1 ? "The model" : `The model of month ${months[0]}`;
    const others = months.length > 1 ? `. The same fault is in the months ${listNames(months.slice(1))}` : "";
    return [`${subject} has ${found.find(Boolean)}${others}. ${advice}`];
  });
}
