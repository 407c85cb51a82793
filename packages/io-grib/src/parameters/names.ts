import { ECMWF_1, WMO_1 } from "./edition1";
import { ECMWF_2, NCEP_2, WMO_2 } from "./edition2";
import type { Level } from "./levels";
import type { Parameter } from "./table";

const [NCEP, ECMWF] = [7, 98];

/** Tables from 128 on are a centre's own. */
export function parameterOfEdition1(centre: number, table: number, code: number, level: Level): Parameter {
  const own = centre === ECMWF ? ECMWF_1.get(`${table}.${code}`) : undefined;
  const standard = table < 128 ? (WMO_1.get(`${code} ${placeOf(level)}`) ?? WMO_1.get(String(code))) : undefined;
  return own ?? standard ?? { name: `var${table}_${code}`, description: `Parameter ${code} of GRIB 1 table ${table}` };
}

/** `code` is "discipline.category.number". Some names also depend on the level, or on the statistic over time. */
export function parameterOfEdition2(centre: number, code: string, level: Level, stepType: string): Parameter {
  const keys = [`${code} ${placeOf(level)} ${stepType}`, `${code} ${placeOf(level)}`, `${code} ${stepType}`, code];
  for (const table of [...(centre === NCEP ? [NCEP_2] : []), ...(centre === ECMWF ? [ECMWF_2] : []), WMO_2]) {
    const key = keys.find((candidate) => table.has(candidate));
    if (key) return table.get(key) as Parameter;
  }
  // ECMWF carries its GRIB 1 tables over as discipline 192.
  const carried = centre === ECMWF && code.startsWith("192.") ? ECMWF_1.get(code.slice(4)) : undefined;
  return carried ?? { name: `var${code.replaceAll(".", "_")}`, description: `GRIB 2 parameter ${code}` };
}

function placeOf({ type, value }: Level): string {
  return type === "heightAboveGround" ? `${value}m` : type;
}
