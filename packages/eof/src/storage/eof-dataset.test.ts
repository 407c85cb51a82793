import { expectClose, failure } from "@climodes/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { eof, eofFromDataset } from "../index";
import { changed, redField } from "../test-fields";

const sst = changed(redField({ steps: 48 }), (value, step, cell) => (cell === 5 || step === 3 * cell ? NaN : value));
const wind = redField({ name: "wind speed (m/s)", steps: 48, lat: [5, 15], seed: 2 });

describe("a stored EOF model", () => {
  it("gives what the live one gives", () => {
    const options = fc.record({
      anomalies: fc.boolean(),
      detrend: fc.boolean(),
      standardize: fc.boolean(),
      missing: fc.constantFrom("drop", "fill"),
      rotate: fc.constantFrom("none", "varimax", "promax"),
      lags: fc.constantFrom([], [1], { sst: [2] }),
    });
    fc.assert(
      fc.property(options, fc.constantFrom("", "a_"), (settings, prefix) => {
        const live = eof([sst, wind], { ...settings, modes: 3 });
        const saved = eofFromDataset(live.toDataset({ prefix }), { prefix });
        expect(saved.project([wind, sst])).toEqual(live.project([sst, wind]));
        expectClose(saved.project([sst, wind]).data, live.pcs().data, { absolute: 1e-9 });
        for (const variable of live.variables) {
          expect(saved.reconstruct({ variable })).toEqual(live.reconstruct({ variable }));
          expect(saved.correlationMaps({ variable })).toEqual(live.correlationMaps({ variable }));
        }
      }),
      { numRuns: 10 },
    );
  });

  it("keeps apart the axes of different grids, and shares a Dataset under a prefix", () => {
    const { fields } = eof([sst, wind]).toDataset();
    expect(fields.find(({ name }) => name === "wind_speed__m_s__eof")?.dims).toEqual([
      "mode",
      "wind_speed__m_s__lat",
      "lon",
    ]);
    const [a, b] = [
      eof(sst, { modes: 2 }).toDataset({ prefix: "a_" }),
      eof(wind, { modes: 3 }).toDataset({ prefix: "b_" }),
    ];
    const both = { fields: [...a.fields, ...b.fields], attrs: { ...a.attrs, ...b.attrs } };
    expect(["a_", "b_"].map((prefix) => eofFromDataset(both, { prefix }).modes)).toEqual([2, 3]);
  });

  it("records only the options that shape it", () => {
    const options = { modes: 2, weights: new Float64Array(16).fill(2), accessKey: "secret" };
    expect(JSON.parse(String(eof(sst, options).toDataset().attrs.climodes_options))).toEqual({
      modes: 2,
      weights: "custom",
    });
  });

  it("is refused where damaged", () => {
    const { fields, attrs } = eof(sst).toDataset();
    expect(() => eofFromDataset({ attrs, fields: fields.filter(({ name }) => name !== "sst_mean") })).toThrow(
      failure("MODEL_INVALID", /sst_mean/),
    );
    expect(() => eofFromDataset({ fields, attrs: { ...attrs, climodes_layout: "{}" } })).toThrow(
      failure("MODEL_INVALID"),
    );
    expect(() => eofFromDataset({ fields, attrs: {} })).toThrow(failure("MODEL_INVALID"));
  });
});
