import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ClimodesError, createField, createRandom, readDataset } from "@climodes/core";
import { describeIf, failure, temporaryFolder } from "@climodes/testing";
import { describe, expect, it } from "vitest";
import { formatNpy, formatNpz, openNumpy, parseNpy, parseNpz } from "../index";
import { writeNpz } from "../node";

const MATRIX = { shape: [2, 3], values: Float64Array.of(1, 2, 3, 4, 5, 6) };
const python = ["python3", "/usr/bin/python3"].find(
  (program) => spawnSync(program, ["-c", "import numpy"]).status === 0,
);
const run = (folder: string, script: string) =>
  execFileSync(python!, ["-c", `import numpy as np\n${script}`], { cwd: folder, encoding: "utf8" });

describeIf(python !== undefined, "Python lacks numpy", "beside NumPy", () => {
  it("reads every type, byte order and memory order that it writes, stored or compressed", async () => {
    const folder = temporaryFolder();
    run(
      folder,
      `
cube = np.arange(24).reshape(2, 3, 4)
arrays = {f"{order}{kind}": np.asarray(cube, order[1] + kind, order[0]) for order in ("C<", "F>", "F<")
          for kind in "f2 f4 f8 i1 i2 i4 i8 u1 u2 u4 u8 m8[s]".split()}
for unit in "Y M D h s ms ns".split():
    arrays[unit] = np.array(["1979-01-01", "NaT"], f"M8[{unit}]")
arrays.update(text=np.array([["a", "é😀"], ["", "d"]]).T, flags=np.array([True, False]), lone=np.float64(-2.5), none=np.zeros((0, 3)))
np.savez("stored", **arrays)
np.savez_compressed("compressed", **arrays)`,
    );
    for (const file of ["stored.npz", "compressed.npz"]) {
      const { text, flags, lone, none, ...rest } = await parseNpz(readFileSync(join(folder, file)));
      expect(Object.keys(rest)).toHaveLength(43);
      for (const [name, { values }] of Object.entries(rest)) {
        expect([...values], name).toEqual(
          /[<>]/.test(name) ? [...Array(24).keys()] : [Date.UTC(1979, 0, 1) / 1000, NaN],
        );
      }
      expect([text.values, [...flags.values], lone.shape, lone.values[0], none.shape]).toEqual([
        ["a", "", "é😀", "d"],
        [1, 0],
        [],
        -2.5,
        [0, 3],
      ]);
    }
  });

  it.each([false, true])("writes what it reads (compressed: %s)", (compress) => {
    const folder = temporaryFolder();
    const arrays = {
      a: MATRIX,
      b: { shape: [2], values: Float64Array.of(-3, 70000), dtype: "int32" },
      c: { shape: [2], values: Float64Array.of(86400, NaN), dtype: "datetime64[D]" },
      é: { shape: [], values: ["ü"] },
    };
    writeFileSync(join(folder, "x.npz"), formatNpz(arrays, { compress }));
    expect(
      run(
        folder,
        "print(ascii([(k, str(v.dtype), v.astype(str).tolist()) for k, v in np.load('x.npz').items()]))",
      ).trim(),
    ).toBe(
      "[('a', 'float64', [['1.0', '2.0', '3.0'], ['4.0', '5.0', '6.0']]), ('b', 'int32', ['-3', '70000']), " +
        "('c', 'datetime64[D]', ['1970-01-02', 'NaT']), ('\\xe9', '<U1', '\\xfc')]",
    );
  });
});

describe("as a data source", () => {
  it("finds coordinates by their names and lengths", async () => {
    const time = { shape: [2], values: Float64Array.of(0, 86400), dtype: "datetime64[D]" };
    const source = await openNumpy(
      formatNpz({ sst: MATRIX, when: time, lat: { shape: [3], values: Float64Array.of(-5, 0, 5) } }),
    );
    expect(source.variables.map(({ name, dims }) => [name, dims])).toEqual([["sst", ["when", "lat"]]]);
    expect([...(await source.read("sst", { lat: [0, 5], time: ["1970-01-02", ""] })).data]).toEqual([5, 6]);
  });

  it.each(["standard", "360_day"] as const)("gives back a data set on the %s calendar", async (calendar) => {
    const coords = { time: { values: Float64Array.of(0, 59 * 86400), calendar }, x: [1, 2, 3] };
    const field = createField({
      name: "t",
      dims: ["time", "x"],
      data: Float32Array.from(MATRIX.values),
      coords,
      attrs: { units: "K" },
    });
    const path = join(temporaryFolder(), "x.npz");
    await writeNpz(path, { fields: [field], attrs: { title: "A" } });
    expect(await readDataset(await openNumpy(readFileSync(path)))).toEqual({ fields: [field], attrs: { title: "A" } });
  });
});

describe("bad input", () => {
  const edited = (from: string, to: string) =>
    Buffer.from(Buffer.from(formatNpy(MATRIX)).toString("latin1").replace(from, to), "latin1");

  it("names the cause", async () => {
    expect(() => parseNpy(formatNpy(MATRIX).subarray(0, -1))).toThrow(failure("FILE_DAMAGED", /truncated/));
    expect(() => parseNpy(edited("(2, 3)", "(99999999999, 3)"))).toThrow(failure("FILE_DAMAGED", /99999999999 × 3/));
    expect(() => parseNpy(edited("<f8", "|O"))).toThrow(failure("FORMAT_UNSUPPORTED", /pickled/));
    expect(() => formatNpy({ ...MATRIX, values: MATRIX.values.map((x) => x / 2), dtype: "int8" })).toThrow(
      failure("INVALID_DATA", /0.5/),
    );
    const archive = formatNpz({ a: MATRIX });
    await expect(parseNpz(archive.subarray(0, 200))).rejects.toThrow(failure("FILE_DAMAGED", /truncated/));
    archive[200] ^= 1;
    await expect(parseNpz(archive)).rejects.toThrow(failure("FILE_DAMAGED", /checksum/));
  });

  it("answers each mutation with arrays or a ClimodesError", async () => {
    const random = createRandom(7);
    const arrays = { a: MATRIX, time: { shape: [2], values: Float64Array.of(0, 1), dtype: "datetime64[s]" } };
    const seeds = [formatNpy(MATRIX), formatNpz(arrays), formatNpz(arrays, { compress: true })];
    const outcomes = { read: 0, refused: 0 };
    for (let trial = 0; trial < 4500; trial++) {
      const bytes = seeds[trial % 3].slice();
      for (let i = random.integer(3); i >= 0; i--)
        bytes[random.integer(bytes.length)] = [0, 255, 57, random.integer(256)][random.integer(4)];
      try {
        await readDataset(await openNumpy(bytes));
        outcomes.read++;
      } catch (error) {
        if (!(error instanceof ClimodesError)) throw new Error(`Trial ${trial}`, { cause: error });
        outcomes.refused++;
      }
    }
    expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(300);
  });
});
