import { ClimodesError, findTimeDimension, findVariable, requireAxis, type Field, type Variable } from "@climodes/core";
import { variableLabel } from "@climodes/plotting";
import { selectionOf } from "../../input/options";
import { readAverage } from "./average";
import { degreesCovered, firstPositions, spaceDims } from "./positions";
import { colorScaleOf, lengthAlong, selected, type Drawn, type Request } from "./request";

export async function drawHovmoller({ source, options, context }: Request, variable: Variable): Promise<Drawn> {
  const { along = "lon" } = options;
  const whole = selected(variable, options);
  const axis = requireAxis(whole, along);
  if (axis.dims.length !== 1) {
    const message = `${variable.name} is not on a latitude-longitude grid. Regrid it first, with climodes convert --regrid.`;
    throw new ClimodesError("GRID_MISMATCH", message);
  }
  const space = spaceDims(whole);
  const others = whole.dims.filter((dim) => !space.includes(dim) && lengthAlong(whole, dim) > 1);
  const down = others.find((dim) => dim === findTimeDimension(whole)) ?? others[0];
  if (down === undefined) {
    const message = `${variable.name} has a single step within the selection, and a Hovmöller diagram needs several. Use --kind map.`;
    throw new ClimodesError("TOO_FEW_VALUES", message);
  }
  const unshown = others.filter((dim) => dim !== down);
  const selection = { ...selectionOf(options), indices: firstPositions(whole, unshown, context) };
  const read = (layer: Variable): Promise<Field> => {
    const over = layer.dims.filter((dim) => dim !== down && dim !== axis.dims[0]);
    return readAverage(source, layer, selection, over, context);
  };

  const field = await read(variable);
  const contours = options.contours === undefined ? undefined : await read(findVariable(source, options.contours));
  const band = degreesCovered(whole, along === "lon" ? "lat" : "lon");
  const title = band.includes(" to ") ? `Mean over ${band}` : band;
  return {
    figure: { kind: "hovmoller", title, field, contours, color: colorScaleOf(options) },
    description: `A Hovmöller diagram of ${variableLabel(variable)}${band && `, ${band}`}`,
  };
}
