import type { Composite } from "@climodes/clustering";
import { findAxis, squeeze, take, textAttribute, type Field } from "@climodes/core";
import type { ColorScale, Figure } from "@climodes/plotting";
import type { ReportFigure } from "../../report/content";
import { withUnits } from "../../report/with-units";
import { countTo } from "../cluster/tables";
import type { Composites } from "./composites";

/** One map of a stack, by its place from 0. */
export function mapAt(stack: Field, place: number): Field {
  return squeeze(take(stack, new Map([["type", [place]]])));
}

export function anomalyScale({ name, attrs }: Field): ColorScale {
  const [what, units] = [textAttribute(attrs, "long_name") ?? name, textAttribute(attrs, "units")];
  const isWater = /precip|rain|^(pr|tp|prate|ppt)\b/i.test(`${name} ${what}`);
  const label = what.replace(/^[a-z](?=[a-z-]{4}|[a-z]+ .+ )/, (letter) => letter.toUpperCase());
  return { label: withUnits(label, units), midpoint: 0, ...(isWater && { scheme: "brown-teal" }) };
}

/** Whether each type of the stack is a map: two dimensions, both of them horizontal. */
function isMapped(stack: Field): boolean {
  const horizontal = (["lat", "lon"] as const).map((kind) => findAxis(stack, kind)?.dims ?? []);
  const own = squeeze(stack).dims.filter((dim) => dim !== "type");
  return (
    own.length === 2 &&
    horizontal.every((dims) => dims.length > 0) &&
    own.every((dim) => horizontal.flat().includes(dim))
  );
}

function figureName(prefix: string, { name }: Field): string {
  return `${prefix}-${name.replace(/\W+/g, "-").toLowerCase()}`;
}

function typeTitles(frequencies: readonly number[]): string[] {
  return frequencies.map((frequency, i) => `Type ${i + 1} (${(100 * frequency).toFixed(1)} %)`);
}

/** Maps where the variable has a grid, and otherwise its values side by side. */
function stackFigure(
  stack: Field,
  titles: readonly string[],
  overlays: { significant?: Field; wind?: Composites["wind"]; contours?: Field },
): Figure {
  const { significant, wind, contours } = overlays;
  const color = anomalyScale(stack);
  if (isMapped(stack)) {
    const [u, v] = wind?.every(({ anomaly }) => isMapped(anomaly)) ? wind.map(({ anomaly }) => anomaly) : [];
    const panels = titles.map((title, i) => ({
      title,
      field: mapAt(stack, i),
      stippling: significant && mapAt(significant, i),
      contours: contours && mapAt(contours, i),
      vectors: u && { u: mapAt(u, i), v: mapAt(v, i) },
    }));
    return { kind: "map", panels, color };
  }
  const cells = stack.data.length / titles.length;
  if (cells > 1)
    return {
      kind: "heatMap",
      rows: titles,
      columns: countTo(cells).map(String),
      values: stack.data,
      xLabel: "Position",
      color,
    };
  const places = titles.map((_, i) => i);
  const categories = titles.map((title, i) => (significant?.data[i] === 1 ? `${title} *` : title));
  return {
    kind: "chart",
    aspect: 0.35,
    x: { categories },
    y: { label: color.label },
    layers: [{ type: "bars", x: places, y: stack.data, groups: places }],
  };
}

export function typeFigures(
  maps: readonly Field[],
  frequencies: readonly number[],
  wind?: Composites["wind"],
): ReportFigure[] {
  const titles = typeTitles(frequencies);
  if (maps.length > 1 && maps.every(({ data }) => data.length === titles.length)) {
    const values = titles.flatMap((_, type) => maps.map(({ data }) => data[type]));
    const color = { label: "Mean anomaly", midpoint: 0 };
    const figure = { kind: "heatMap", rows: titles, columns: maps.map(({ name }) => name), values, color } as const;
    return [
      {
        name: "types",
        caption: "The mean anomaly of each column during each type, with the type's frequency.",
        figure,
      },
    ];
  }
  return maps.map((stack, i) => ({
    name: i === 0 ? "types" : figureName("types", stack),
    caption: `The mean anomaly of ${stack.name} during each type, with the type's frequency.${wind && isMapped(stack) ? " Arrows show the mean wind anomaly." : ""}`,
    figure: stackFigure(stack, titles, { wind }),
  }));
}

export function compositeFigures(
  { all, wind }: Composites,
  types: Field,
  frequencies: readonly number[],
  test: string,
): ReportFigure[] {
  const isDrawnAsArrows = (each: Composite): boolean =>
    Boolean(wind?.includes(each)) && isMapped(types) && isMapped(each.anomaly);
  return all
    .filter((each) => !isDrawnAsArrows(each))
    .map(({ anomaly, significant }) => {
      const contours = isMapped(anomaly) && isMapped(types) ? types : undefined;
      const marks = [
        isMapped(anomaly) && `Dots mark anomalies that are significant ${test}.`,
        anomaly.data.length === frequencies.length && `A star marks an anomaly that is significant ${test}.`,
        contours && `Lines show the anomaly of ${types.name}, dashed where negative.`,
      ];
      return {
        name: figureName("composite", anomaly),
        caption: [`The mean anomaly of ${anomaly.name} during each type.`, ...marks].filter(Boolean).join(" "),
        figure: stackFigure(anomaly, typeTitles(frequencies), { significant, contours }),
      };
    });
}
