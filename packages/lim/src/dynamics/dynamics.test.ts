import { createRandom } from "@climodes/core";
import { generalEigen, matrixExponential, multiply, symmetricEigen, toMatrix, toRows } from "@climodes/linalg";
import { expectClose, failure } from "@climodes/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { lim, linearSystem } from "../index";
import { knownRows, L, Q } from "../test-systems";
import { realLogarithm } from "./logarithm";
import { diagonalOf, plusTranspose, total } from "./matrices";

const exact = { absolute: 1e-11 };

function autoregression(factor: number, length: number, stream = 0) {
  const { normal } = createRandom(3, stream);
  let value = 0;
  return Array.from({ length }, () => (value = factor * value + normal()));
}

describe("a known system", () => {
  it("has the closed forms of an Ornstein-Uhlenbeck process", () => {
    const system = linearSystem({ L: [[-0.2]], Q: [[3]] });
    const [variance, g] = [3 / 0.4, (lead: number) => Math.exp(-0.2 * lead)];
    expectClose(system.C0.data, [variance], exact);
    expectClose(system.forecast([2], 2.5), [2 * g(2.5)], exact);
    const error = (lead: number) => variance * (1 - g(lead) ** 2);
    expectClose(system.errorCovariance(7).data, [error(7)], exact);
    // The error at lead 3 is still there at lead 7, damped by four steps.
    expectClose(system.errorCovariance([3, 7]).data, [(error(3) + error(7) + 2 * g(4) * error(3)) / 4], exact);
    expectClose(system.climateCovariance([3, 7]).data, [(variance * (1 + g(4))) / 2], exact);
  });

  it("lists a complex pair once, slowest first", () => {
    const modes = linearSystem({ L, Q }).modes();
    expectClose([modes[0].decay, modes[0].period!, modes[1].decay], [10, 20, 2.5], exact);
    expect(modes.map(({ period }) => period === null)).toEqual([false, true]);
  });

  it("turns a mode from its real part to minus its imaginary part in a quarter period", () => {
    const system = linearSystem({ L, Q });
    const [{ real, imaginary }] = system.modes();
    const expected = imaginary.map((value) => -value * Math.exp(-0.5));
    expectClose(system.forecast(real, 5), expected, exact);
  });

  it("finds the optimal growth of a shear", () => {
    // exp(L) is [[1, 4], [0, 1]]/e, whose largest singular value is (2 + √5)/e.
    const shear = linearSystem({
      L: toRows({ rows: 2, cols: 2, data: Float64Array.of(-1, 4, 0, -1) }),
      Q: [
        [1, 0],
        [0, 1],
      ],
    });
    const { growth, initial, final } = shear.optimal(1);
    expectClose([growth, Math.hypot(...initial)], [((2 + Math.sqrt(5)) / Math.E) ** 2, 1], exact);
    expectClose(Math.hypot(...final) ** 2, growth, exact);
  });

  it("balances LC0 + C0Lᵀ + Q = 0 for any stable L", () => {
    const entries = fc.array(fc.integer({ min: -100, max: 100 }), { minLength: 9, maxLength: 9 });
    fc.assert(
      fc.property(entries, (values) => {
        const stable = [0, 1, 2].map((i) => [0, 1, 2].map((j) => values[3 * i + j] / 100 - (i === j ? 3.1 : 0)));
        const { C0 } = linearSystem({ L: stable, Q });
        expectClose(plusTranspose(multiply(toMatrix(stable), C0), -1).data, Q.flat(), { absolute: 1e-10 });
      }),
      { numRuns: 25 },
    );
  });

  it("refuses an unstable L, and a state of the wrong size", () => {
    expect(() => linearSystem({ L: [[0.1]], Q: [[1]] })).toThrow(failure("INVALID_DATA", /unstable/));
    expect(() => linearSystem({ L, Q }).forecast([1, 2], 1)).toThrow(failure("SHAPE_MISMATCH", /3 states/));
  });
});

describe("the logarithm", () => {
  it.each([
    ["complex modes", L],
    [
      "a defective matrix",
      [
        [-0.3, 1],
        [0, -0.3],
      ],
    ],
  ])("undoes the exponential of %s", (_, operator) => {
    const G = matrixExponential(toMatrix(operator));
    expectClose(realLogarithm(G, generalEigen(G)).logarithm.data, operator.flat(), exact);
  });
});

describe("fitting", () => {
  const rows = knownRows(100_000);

  it.each([1, 3])("gives a long simulation's L and Q back at the lag %i", (tau) => {
    const { dynamics, warnings } = lim(rows, { tau });
    expectClose(dynamics.L.data, L.flat(), { absolute: 0.015 });
    expectClose(dynamics.Q.data, Q.flat(), { absolute: 0.05 });
    expect(warnings).toEqual([]);
  });

  it("passes the tau test on a linear system, and fails it on a running mean", () => {
    const differences = (runningMean: number) =>
      lim(rows.slice(0, 20_000), { runningMean })
        .tauTest({ taus: [1, 4] })
        .map(({ difference }) => difference);
    expectClose(differences(1), [0, 0], { absolute: 0.05 });
    expect(differences(7)[1]).toBeGreaterThan(0.15);
  });

  it("finds the same modes whatever the states' units", () => {
    const short = rows.slice(0, 500);
    const decays = (data: number[][]) =>
      lim(data)
        .dynamics.modes()
        .map(({ decay }) => decay);
    expectClose(decays(short.map(([a, b, c]) => [1e8 * a, b + 1e6, 1e-8 * c])), decays(short), { relative: 1e-8 });
  });

  it("names a Nyquist mode, and still forecasts G at the lag", () => {
    const [flipping, slow] = [autoregression(-0.7, 2000), autoregression(0.8, 2000, 1)];
    const { dynamics, warnings } = lim(flipping.map((value, t) => [value + slow[t], value - 2 * slow[t]]));
    expect(warnings.join()).toMatch(/Nyquist mode.*shorter --tau or fewer modes/);
    expect(dynamics.modes()[1]).toMatchObject({ nyquist: true, period: 2 });
    expectClose(dynamics.propagator(1).data, dynamics.G.data, exact);
    expectClose(dynamics.propagator(2).data, multiply(dynamics.G, dynamics.G).data, exact);
  });

  it("names a growing mode, and will not simulate it", () => {
    const model = lim(autoregression(1.05, 200));
    expect(model.warnings.join()).toMatch(/growing mode \(unstable.*Remove the trend/);
    expect(() => model.simulate()).toThrow(failure("INVALID_DATA", /growing/));
  });

  it("drops the negative eigenvalues of Q, and keeps its trace", () => {
    // The second state is the first one step earlier, so it has next to no noise of its own.
    const [series, jitter] = [autoregression(0.9, 3000), autoregression(0, 3000, 1)];
    const { dynamics, warnings } = lim(series.slice(1).map((value, t) => [value, series[t] + 0.01 * jitter[t]]));
    expect(dynamics.negativeNoiseEigenvalues).toBe(1);
    expect(warnings.join()).toMatch(/Q that is not positive.*try another --tau/);
    expectClose(symmetricEigen(dynamics.Q).values[1], 0, exact);
    const trace = -2 * total(diagonalOf(multiply(dynamics.L, dynamics.C0)));
    expectClose(total(diagonalOf(dynamics.Q)), trace, { relative: 1e-10 });
  });

  it("names the states that make C0 singular", () => {
    const dependent = rows.slice(0, 100).map(([a, b, c]) => [a, b, c, a - c]);
    expect(() => lim(dependent)).toThrow(failure("SINGULAR_MATRIX", /x1, x3, x4 are combinations/));
    expect(() => lim(dependent.map(([a]) => [a, 5]))).toThrow(failure("SINGULAR_MATRIX", /x2 does not vary/));
  });
});
