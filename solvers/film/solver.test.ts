import fc from "fast-check";
import { expect, test } from "vitest";
import { filmCosine, filmGrowth, filmStability } from "../../references/film/cases.ts";
import { solveOnce } from "../../runner/solve-once.ts";
import { decades } from "../../scripts/arbitraries.support.ts";
import { fallingFilm } from "./solver.ts";

function solve(source, parameters, resolution, options = {}) {
  return solveOnce(fallingFilm, source.at(parameters).problem(), resolution, fallingFilm.configure(options));
}

test.each([
  [filmCosine, { dimensions: 3, model: "regularized-1" }, {}, /simplified-1 only/],
  [filmCosine, { dimensions: 3 }, { differences: "fourier" }, /second-order differences/],
  [filmStability, { model: "simplified-2", conductivity: 10 }, {}, /no equation for the charge/],
  [filmCosine, { d: 1.05 }, {}, /touches the electrode/],
  [filmCosine, { d: 1.05, model: "navier-stokes" }, {}, /touches the electrode/],
])("what cannot be solved is refused with its reason: %#", async (source, parameters, options, reason) => {
  await expect(solve(source, parameters, { n: 16 }, options)).rejects.toThrow(reason);
});

test.each([
  [{ k: 1 }, /high, outside/],
  [{ k: 0.02, Re: 50 }, /harmonics/],
  [{ time: 10 }, /second mode/],
])("a run that cannot show the linear rate is refused: %o", (parameters, reason) => {
  expect(() => filmGrowth.at(parameters).problem()).toThrow(reason);
});

test("steps too long to be stable end in a status, not in numbers", async () => {
  await expect(solve(filmCosine, {}, { n: 128, steps: 20 })).rejects.toMatchObject({ name: "SolveStopped" });
});

test("a flat film stays flat, and has no growth rate", async () => {
  const { solution } = await solve(filmCosine, { amplitude: 0, time: 10, model: "regularized-2" }, { n: 15 });
  expect(solution.values.hMax).toBeCloseTo(1, 12);
  expect(solution.values).not.toHaveProperty("growth");
});

test.each(["second", "sixth", "fourier"])(
  "an odd grid gives the model's rate with %s differences",
  async (differences) => {
    const parameters = { model: "regularized-2", k: 0.3, epsA: 1.7 };
    const { solution } = await solve(filmStability, parameters, { n: 201 }, { differences });
    expect(solution.values.growth).toBeCloseTo(filmStability.at(parameters).reference().values.growth, 4);
  },
);

test("collocation and power series agree on the least stable wave, at any parameters", async () => {
  const films = fc.record({
    Re: decades(-0.5, 1.7),
    Ca: decades(-2, 1),
    Eb: decades(-1, 2),
    d: decades(0.2, 1),
    epsF: decades(-1, 1),
    sigma: decades(-1, 1),
    k: decades(-2, 0.5),
    conductivity: decades(0, 6),
  });
  const agree = async (parameters) => {
    const { solution } = await solve(filmStability, parameters, { n: 28 });
    expect(solution.values.growth).toBeCloseTo(filmStability.at(parameters).reference().values.growth, 7);
  };
  // A mode that the field drives, far from every mode of a passive film.
  await agree({ Re: 5, d: 2, Eb: 100, epsF: 5, sigma: 3, Ca: 1, k: 4 });
  await fc.assert(fc.asyncProperty(films, agree), { numRuns: 40 });
});
