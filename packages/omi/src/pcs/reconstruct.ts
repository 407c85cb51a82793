import { allocate, type Field } from "@climodes/core";
import { checkEofs } from "../eofs/eof-set";
import type { OmiModel } from "../model";
import { cellCount, toField } from "../olr/maps";
import { blend } from "../vectors";
import type { Pcs } from "./mjo-index";
import { pairsOfDays } from "./project";

/**
 * The anomalies that an index stands for, PC1·EOF1 + PC2·EOF2, as time × latitude × longitude. They are in the data's
 * units and sign where the model has its divisor, and otherwise on the scale of the PCs.
 */
export function reconstructOlr({ time, pc1, pc2 }: Pcs, model: OmiModel): Field {
  checkEofs(model);
  const { lat, lon, pairs, divisor, settings = {} } = model;
  const isRain = settings.quantity === "precipitation";
  const factor = (divisor ?? 1) * (isRain ? -1 : 1);
  const data = allocate(Float32Array, pc1.length * cellCount(model));
  pairsOfDays(time, pairs.length).forEach((pair, day) => {
    const { eof1, eof2 } = pairs[pair];
    data.set(blend(factor * pc1[day], eof1, factor * pc2[day], eof2), day * eof1.length);
  });
  const units = (divisor !== undefined && settings.units) || "1";
  const attrs = { long_name: `${isRain ? "Precipitation" : "OLR"} anomaly of the MJO`, units };
  return toField({ name: isRain ? "precipitation" : "olr", attrs, time, lat, lon, data });
}
