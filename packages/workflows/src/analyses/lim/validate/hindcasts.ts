import { allocateLike, planSelection, findVariable, type DataSource, type Field, type Variable } from "@climodes/core";

/** Sources of the same variables at successive times, whose first dimension is `time`, as one. */
export function oneAfterAnother(parts: readonly DataSource[]): DataSource {
  const variables = parts[0].variables.map((_, i) => joined(parts.map((part) => part.variables[i])));
  const places = parts.flatMap((part) =>
    Array.from({ length: part.variables[0].shape[0] }, (_, row) => ({ part, row })),
  );
  const source = { ...parts[0], variables };
  return {
    ...source,
    async read(name, selection = {}) {
      const { picks, variable } = planSelection(findVariable(source, name), selection);
      const wanted = Array.from(picks.get("time") ?? places.keys(), (at) => places[at]);
      const pieces: Field[] = [];
      for (const part of new Set(wanted.map((place) => place.part))) {
        const time = wanted.filter((place) => place.part === part).map(({ row }) => row);
        pieces.push(await part.read(name, { indices: { ...Object.fromEntries(picks), time } }));
      }
      return { ...variable, data: concatenate(pieces.map(({ data }) => data)) };
    },
  };
}

function joined(all: readonly Variable[]): Variable {
  const [first] = all;
  const coords = Object.entries(first.coords).map(([name, coordinate]) => {
    if (coordinate.dims[0] !== "time") return [name, coordinate];
    return [name, { ...coordinate, values: concatenate(all.map((one) => one.coords[name].values)) }];
  });
  const shape = [all.reduce((sum, one) => sum + one.shape[0], 0), ...first.shape.slice(1)];
  return { ...first, shape, coords: Object.fromEntries(coords) };
}

function concatenate(pieces: readonly Field["data"][]): Field["data"] {
  const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  const whole = allocateLike(pieces[0], length);
  pieces.reduce((offset, piece) => (whole.set(piece, offset), offset + piece.length), 0);
  return whole;
}
