import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { findAxis } from "../axes";
import { sizeOf, type Attributes } from "../field";
import { take } from "../reshape";
import { formatTime } from "../time/date";
import { readBlocks } from "./blocks";
import { RAW_ARRAYS, type RawVariable } from "./raw";
import { cfSource } from "./source";

type Plain = "int16" | "int32" | "float32" | "float64";

/** A variable whose stored value at each place follows from the place's number. */
function raw(
  name: string,
  shape: Record<string, number>,
  value: (at: number) => number,
  more: Partial<RawVariable> & { type?: Plain } = {},
): RawVariable {
  const lengths = Object.values(shape);
  const Numbers = RAW_ARRAYS[more.type ?? "float32"];
  const read: RawVariable["read"] = async (start, count, scratch) => {
    const bytes = scratch(sizeOf(count) * Numbers.BYTES_PER_ELEMENT);
    const values = new Numbers(bytes.buffer as ArrayBuffer, bytes.byteOffset, sizeOf(count));
    let next = 0;
    const walk = (axis: number, base: number): void => {
      if (axis === count.length) values[next++] = value(base);
      else for (let i = 0; i < count[axis]; i++) walk(axis + 1, base * lengths[axis] + start[axis] + i);
    };
    walk(0, 0);
    return values;
  };
  return { name, dims: Object.keys(shape), shape: lengths, type: "float32", attrs: {}, read, ...more };
}

const open = (...variables: RawVariable[]) => cfSource({ name: "test", format: "test", attrs: {}, variables });
const axis = (name: string, values: number[], attrs: Attributes = {}) =>
  raw(name, { [name]: values.length }, (at) => values[at], { attrs, type: "float64" });

describe("reading a selection", () => {
  it("gives what picking from the whole gives, however the variable is chunked", async () => {
    const shape = { t: 6, y: 300, x: 400 };
    const whole = {
      name: "v",
      dims: ["t", "y", "x"],
      shape: [6, 300, 400],
      coords: {},
      attrs: {},
      data: new Float32Array(720_000).map((_, at) => at),
    };
    const picksOf = (length: number) => {
      const position = fc.nat(length - 1);
      const stretch = fc
        .tuple(position, position)
        .map(([a, b]) => Array.from({ length: Math.abs(a - b) + 1 }, (_, i) => a + Math.sign(b - a) * i));
      return fc.oneof(fc.array(position, { minLength: 1 }), stretch);
    };
    const indices = fc.record({ t: picksOf(6), y: picksOf(300), x: picksOf(400) }, { requiredKeys: [] });
    const chunks = fc.option(fc.tuple(...[7, 310, 410].map((max) => fc.integer({ min: 1, max }))), { nil: undefined });
    await fc.assert(
      fc.asyncProperty(indices, chunks, fc.constantFrom<Plain>("float32", "int32"), async (indices, chunks, type) => {
        const { data } = await (await open(raw("v", shape, (at) => at, { chunks, type }))).read("v", { indices });
        const expected = take(whole, new Map(Object.entries(indices))).data;
        expect(data.length).toBe(expected.length);
        expect(data.findIndex((value, i) => value !== expected[i])).toBe(-1);
      }),
    );
  });

  it("crosses the seam of the longitudes, on axes known by their units alone", async () => {
    const source = await open(
      raw("v", { a: 4, b: 2 }, (at) => at),
      axis("a", [0, 90, 180, 270], { units: "degrees_E" }),
      axis("b", [10, -10], { units: "degrees_north" }),
    );
    const field = await source.read("v", { lon: [-90, 0], lat: [-20, 0] });
    expect([Array.from(field.coords.a.values), Array.from(field.data)]).toEqual([
      [-90, 0],
      [7, 1],
    ]);
  });

  it("streams a variable in order, in blocks far smaller than itself", async () => {
    const source = await open(raw("v", { member: 2, level: 3, cell: 1_500_000 }, (at) => at));
    let next = 0;
    for await (const { start, field } of readBlocks(source, source.variables[0])) {
      expect([start[0] * 4_500_000 + start[1] * 1_500_000, field.data[0], field.data.at(-1)]).toEqual([
        next,
        next,
        next + field.data.length - 1,
      ]);
      expect(field.data.length).toBeLessThanOrEqual(2 ** 22);
      next += field.data.length;
    }
    expect(next).toBe(9_000_000);
  });
});

describe("decoding", () => {
  it("gives packed values the precision of their attributes", async () => {
    const packed = (type: "float32" | "float64") =>
      raw(type, { n: 1 }, () => 3, {
        type: "int16",
        attrs: { scale_factor: 0.5, add_offset: 2 ** 24 },
        attributeTypes: { scale_factor: type, add_offset: type },
      });
    const source = await open(packed("float32"), packed("float64"));
    expect((await source.read("float64")).data).toEqual(Float64Array.of(16777217.5));
    expect(await source.read("float32")).toMatchObject({ data: Float32Array.of(16777218), attrs: {} });
  });

  it("decodes the IRI library's months", async () => {
    const source = await open(
      raw("v", { T: 1 }, () => 0),
      axis("T", [13.5], { units: "months since 1960-01-01", calendar: "360" }),
    );
    const { values, calendar } = findAxis(source.variables[0], "time")!;
    expect(formatTime(values[0], calendar!)).toBe("1961-02-16T00:00:00");
  });

  it("leaves times that it cannot decode as numbers, and says so", async () => {
    const source = await open(
      raw("v", { time: 1 }, () => 0),
      axis("time", [5], { units: "days since 2000-01-01", calendar: "martian" }),
    );
    expect(source.variables[0].coords.time).toMatchObject({
      values: Float64Array.of(5),
      attrs: { calendar: "martian" },
    });
    expect(source.warnings).toEqual([expect.stringMatching(/time is left as plain numbers.*martian/)]);
  });

  it("gives a file's one date to variables without the dimension only where none has it", async () => {
    const [time, mask] = [axis("time", [0], { units: "days since 2000-01-01" }), raw("mask", { y: 2 }, () => 1)];
    expect((await open(time, mask)).variables[0].coords.time.dims).toEqual([]);
    expect(
      (
        await open(
          time,
          mask,
          raw("v", { time: 1, y: 2 }, () => 1),
        )
      ).variables[0].coords,
    ).toEqual({});
  });

  it("takes unmarked latitudes and longitudes for coordinates", async () => {
    const { variables } = await open(
      ...["nav_lat", "nav_lon", "depth_of_sea"].map((name) => raw(name, { y: 2, x: 2 }, (at) => at)),
    );
    expect(variables.map(({ name, coords }) => [name, Object.keys(coords)])).toEqual([
      ["depth_of_sea", ["nav_lat", "nav_lon"]],
    ]);
  });
});
