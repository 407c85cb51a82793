import type { Description } from "./dataset-arrays";
import type { NpyHeader } from "./parse-npy";

/** In the order in which dimensions usually come, which settles those of equal length. */
const AXIS_NAMES = [
  /^(times?|dates?)$/i,
  /^(lev|levels?|plev|depth)$/i,
  /^(lats?|latitudes?)$/i,
  /^(lons?|long|longitudes?)$/i,
];

/** Names the dimensions of bare arrays after the coordinate arrays of the same length. */
export function guessDescription(headers: ReadonlyMap<string, NpyHeader>): Description {
  const numeric = [...headers].filter(([, { dtype }]) => !"US".includes(dtype.kind));
  const lists = numeric.filter(([, { shape }]) => shape.length === 1);
  const hasGrids = numeric.some(([, { shape }]) => shape.length > 1);
  const axes = AXIS_NAMES.flatMap((spelling, kind) => {
    const dates = kind === 0 ? lists.find(([, { dtype }]) => dtype.kind === "M") : undefined;
    const found = dates ?? (hasGrids || kind === 0 ? lists.find(([name]) => spelling.test(name)) : undefined);
    return found && numeric.length > 1 ? [{ name: found[0], length: found[1].shape[0], isDates: found === dates }] : [];
  });
  const unnamed = new Map<string, number>();
  const variables = numeric
    .filter(([name]) => !axes.some((axis) => axis.name === name))
    .map(([name, { shape }]) => {
      const dims: string[] = [];
      for (const [i, length] of shape.entries()) {
        const axis = axes.find((candidate) => candidate.length === length && !dims.includes(candidate.name));
        // Dimensions of one name must have one length.
        const usual = i === 0 ? "row" : (shape.length === 2 && "column") || `dim_${i}`;
        if (!axis && !unnamed.has(usual)) unnamed.set(usual, length);
        dims.push(axis?.name ?? (unnamed.get(usual) === length ? usual : `${usual}_${length}`));
      }
      return [name, { dims, attrs: {}, coords: dims }] as const;
    });
  const coords = axes.map(({ name, isDates }) => [
    name,
    { dims: [name], attrs: {}, ...(isDates && { calendar: "proleptic_gregorian" }) },
  ]);
  return { attrs: {}, variables: Object.fromEntries(variables), coords: Object.fromEntries(coords) };
}
