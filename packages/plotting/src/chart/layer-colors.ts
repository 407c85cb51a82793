import type { Layer } from "../figure/chart";
import { cssColor } from "../scale/palette";

const ANNOTATION = "#444444";

/** The colour of each layer: its own, its namesake's, grey for annotations, or the next one of the palette not in use. */
export function layerColors(layers: readonly Layer[]): string[] {
  const styled = layers.map((layer) =>
    layer.type === "surface" ? { type: layer.type, name: undefined, color: "white" } : layer,
  );
  const taken = new Set(styled.map(({ color }) => color));
  const byName = new Map(
    styled.map(({ name, color }) => [name, color] as const).filter(([, color]) => color !== undefined),
  );
  const nextFree = (): number => {
    let position = 0;
    while (taken.has(position)) position++;
    return position;
  };
  const isData = ({ type }: { type: string }): boolean => ["line", "points", "bars", "density"].includes(type);

  const colors = styled.map((layer) => {
    const { name } = layer;
    const known = layer.color ?? (name === undefined ? undefined : byName.get(name));
    if (known !== undefined) return known;
    const isSeries =
      isData(layer) || (name !== undefined && styled.some((other) => other.name === name && isData(other)));
    if (!isSeries && (name === undefined || layer.type === "band" || layer.type === "errorBars")) return undefined;
    const position = nextFree();
    taken.add(position);
    byName.set(name, position);
    return position;
  });
  // A band takes the colour of the series that it lies under.
  const seriesNear = (i: number): string | number | undefined =>
    colors.find((_, k) => k > i && isData(styled[k])) ?? colors.findLast((_, k) => isData(styled[k]));
  return colors.map((color, i) => cssColor(color ?? (styled[i].type === "band" ? (seriesNear(i) ?? 0) : ANNOTATION)));
}
