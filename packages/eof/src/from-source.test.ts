import { datasetSource, sizeOf, transposeField, type DataSource, type Field } from "@climodes/core";
import { expectClose, failure } from "@climodes/testing";
import { describe, expect, it } from "vitest";
import { eof, eofFromSource, projectSource, type EofOptions } from "./index";
import { changed, redField } from "./test-fields";

const steps = (count: number, size: number) => Array.from({ length: count }, (_, i) => i * size);
const whole = redField({ steps: 360, lat: steps(12, 5), lon: steps(15, 10), rank: 8 });
const gappy = changed(whole, (value, step, cell) =>
  step === 100 || cell === 4 || (step + 7 * cell) % 97 === 0 ? NaN : value,
);
const memory = 0.001;

/** A source that notes the size of each read. */
function watched(...fields: Field[]): DataSource & { sizes: number[] } {
  const source = datasetSource({ fields, attrs: {} }, "test.nc");
  const sizes: number[] = [];
  const read: DataSource["read"] = async (name, selection) => {
    const field = await source.read(name, selection);
    sizes.push(sizeOf(field.shape));
    return field;
  };
  return { ...source, read, sizes };
}

describe("data beyond the memory budget", () => {
  it.each<[string, Field, EofOptions]>([
    [
      "by the Gram matrix",
      transposeField(whole, ["lon", "time", "lat"]),
      { lat: [0, 40], method: "gram" } as EofOptions,
    ],
    ["by iteration", whole, { method: "krylov" }],
    ["with gaps and scaling", gappy, { standardize: true, rotate: "varimax" }],
    ["with a seasonal cycle and a trend", gappy, { anomalies: true, detrend: true }],
    ["with lags", gappy, { lags: [2], lat: [0, 25] } as EofOptions],
  ])("gives the modes that it gives in memory, %s", async (_, field, given) => {
    const options = { modes: 3, tolerance: 1e-10, ...given };
    const source = watched(field);
    const streamed = await eofFromSource(source, { ...options, memory });
    const held = await eofFromSource(watched(field), options);
    expect(Math.max(...source.sizes)).toBeLessThan(field.data.length / 4);
    expectClose(streamed.eigenvalues, held.eigenvalues, { relative: 1e-11 });
    expectClose(streamed.eofs().data, held.eofs().data, { absolute: 1e-9 });
    expectClose(streamed.pcs().data, held.pcs().data, { absolute: 1e-8 });
    expect(streamed.gaps).toEqual(held.gaps);
    expectClose((await projectSource(streamed, source, { memory })).data, held.pcs().data, { absolute: 1e-8 });
  });

  it("iterates over the times where the cells' vectors would not fit", async () => {
    const wide = redField({ steps: 150, lat: steps(30, 2), lon: steps(40, 5), rank: 4 });
    const source = watched(wide);
    const model = await eofFromSource(source, { modes: 2, memory: 0.0013 });
    expect(Math.max(...source.sizes)).toBeLessThan(wide.data.length / 4);
    expectClose(model.pcs().data, eof(wide, { modes: 2, method: "gram" }).pcs().data, { absolute: 1e-6 });
  });

  it("is refused at the start, with the memory that it would need", async () => {
    for (const options of [{ modes: "all" }, { missing: "fill" }] as const) {
      const source = watched(gappy);
      await expect(eofFromSource(source, { ...options, memory })).rejects.toThrow(
        failure("TOO_LARGE", /would need 0\.00\d+ GiB/),
      );
      expect(source.sizes).toEqual([180]);
    }
  });

  it("stops when cancelled", async () => {
    const controller = new AbortController();
    const options = { memory, modes: 2, signal: controller.signal, onProgress: () => controller.abort() };
    await expect(eofFromSource(watched(whole), options)).rejects.toThrow(failure("CANCELLED"));
  });
});
