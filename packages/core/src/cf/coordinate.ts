import type { FloatArray } from "../allocate";
import { ClimodesError } from "../error";
import { sizeOf, textAttribute, type Coordinate } from "../field";
import { parseCalendar } from "../time/calendar";
import { decodeTimes, isTimeUnits } from "../time/units";
import { decodeAttributes } from "./attributes";
import { isText, type RawDataset, type RawVariable } from "./raw";
import { readTexts, readValues } from "./read-values";
import { valueDims, type Roles } from "./roles";
import { createUnpacker } from "./unpack";

/** Coordinates are read whole on opening, so a damaged header must not make them as large as it likes. */
const MOST_VALUES = 2 ** 28;
const MOST_LABELS = 2 ** 24;
/** Deflate packs no more Float32 values than this into a byte. */
const MOST_VALUES_IN_A_BYTE = 258;

/** Reads a coordinate with its bounds and labels. Dates that cannot be decoded stay numbers, with a warning. */
export async function readCoordinate(
  file: RawDataset,
  variable: RawVariable,
  roles: Roles,
  warnings: string[],
): Promise<Coordinate> {
  const dims = valueDims(variable);
  const attrs = decodeAttributes(variable.attrs);
  if ("grid_mapping_name" in attrs && isText(variable)) return { dims: [], values: Float64Array.of(0), attrs };
  if (isText(variable)) {
    const labels = await readTexts(checkSize(file, variable));
    return { dims, values: Float64Array.from(labels, (_, position) => position), attrs, labels };
  }

  const stored = await readWhole(file, variable);
  const size = stored.length;
  const edges = [...roles.named(variable, "bounds"), ...roles.named(variable, "climatology")].find(
    (other) => dims.length <= 1 && !isText(other) && other.shape.at(-1) === 2 && sizeOf(other.shape) === 2 * size,
  );
  const bounds = edges && (await readWhole(file, edges));
  const texts = roles.named(variable, "climodes_labels").find(isText);
  const labels = texts && (await readTexts(checkSize(file, texts)));
  const common = { dims, ...(labels?.length === size && { labels }) };

  const units = textAttribute(variable.attrs, "units") ?? "";
  try {
    if (isTimeUnits(units)) {
      const calendar = parseCalendar(
        textAttribute(variable.attrs, "calendar") ?? textAttribute(attrs, "calendar_type"),
      );
      const ownUnits = edges && textAttribute(edges.attrs, "units");
      return {
        ...common,
        values: decodeTimes(stored, units, calendar),
        calendar,
        attrs: decodeAttributes(variable.attrs, ["units", "calendar", "actual_range"]),
        ...(bounds && { bounds: decodeTimes(bounds, ownUnits && isTimeUnits(ownUnits) ? ownUnits : units, calendar) }),
      };
    }
  } catch (cause) {
    if (!(cause instanceof ClimodesError)) throw cause;
    warnings.push(`${file.name}: ${variable.name} is left as plain numbers, without dates. ${cause.message}`);
  }
  return { ...common, values: Float64Array.from(stored), attrs, ...(bounds && { bounds: Float64Array.from(bounds) }) };
}

/** Valid ranges are left aside: files often give -180..180 for longitudes that run to 360. */
function readWhole(file: RawDataset, variable: RawVariable): Promise<FloatArray> {
  const attrs = Object.fromEntries(Object.entries(variable.attrs).filter(([name]) => !name.startsWith("valid_")));
  const unpacker = createUnpacker({ ...variable, attrs }, file.defaultFill ?? false);
  return readValues(checkSize(file, variable), unpacker, new Map());
}

function checkSize(file: RawDataset, variable: RawVariable): RawVariable {
  const [size, most] = [sizeOf(variable.shape), variable.type === "string" ? MOST_LABELS : MOST_VALUES];
  const pieces = sizeOf(
    variable.shape.map((length, axis) => Math.ceil(length / (variable.chunks?.[axis] ?? (length || 1)))),
  );
  if (file.size !== undefined && (size > file.size * MOST_VALUES_IN_A_BYTE || pieces > file.size)) {
    const cause = `its header promises ${size} values of ${variable.name}, which its ${file.size} bytes cannot hold`;
    throw new ClimodesError("FILE_DAMAGED", `${file.name} is damaged: ${cause}. Download or copy it again.`);
  }
  if (size <= most) return variable;
  const cause = `gives its coordinate ${variable.name} ${size} values, and at most ${most} can be read`;
  throw new ClimodesError("TOO_LARGE", `${file.name} ${cause}. Check that the file is not damaged, or split it.`);
}
