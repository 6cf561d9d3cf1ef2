import { describe, expect, test } from "vitest";
import { mmsInterfaceEllipse } from "../../../mms/cases/interface-poisson.ts";
import type { Case } from "../../../problems/case.ts";
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import type { Settings } from "../../../problems/settings.ts";
import { roundBody } from "../../../references/dielectric/cases.ts";
import {
  neutralDropPlanar,
  relaxingDropPlanar,
  steadyDropAxisymmetric,
  steadyDropPlanar,
  taylorCylinderField,
} from "../../../references/drops/cases.ts";
import { solveOnce } from "../../../runner/solve-once.ts";
import { maxAbs } from "../../numerics/vectors.ts";
import { farFieldWalls } from "./drop/far-field.ts";
import { lbmDielectric, lbmDielectricScalar } from "./solver.ts";

async function solve(source: Case, parameters: Settings, n: number, steps?: number) {
  return (
    await solveOnce(lbmDielectric, source.at(parameters).problem(), { n, steps }, lbmDielectric.configure())
  ).solution;
}

test("a mirrored quadrant gives the fields of the whole box", async () => {
  const problem = relaxingDropPlanar.at({ lambda: 2, duration: 0.5 }).problem() as DropProblem;
  const [quadrant, whole] = await Promise.all(
    [true, false].map(async (mirrored) => {
      const posed: DropProblem = { ...problem, mirrored };
      return (await solveOnce(lbmDielectric, posed, { n: 6 }, lbmDielectric.configure())).solution;
    }),
  );
  for (const name of ["phi_grid", "E_grid", "u_grid", "p_grid", "shape"]) {
    const [a, b] = [quadrant.fields[name], whole.fields[name]];
    expect(a.positions, name).toEqual(b.positions);
    expect(maxAbs(a.values.map((value, k) => value - b.values[k])), name).toBeLessThan(
      1e-3 * maxAbs(b.values),
    );
  }
});

test.each([
  [lbmDielectric, 0.011],
  [lbmDielectricScalar, 0.11],
])(
  "the dipole's error beyond 1.5 radii is that of an independent lattice computation (%#)",
  async (solver, expected) => {
    const problem = taylorCylinderField.at({ R: 5 }).problem();
    const { solution } = await solveOnce(solver, problem, { n: 16 }, solver.configure({ blend: "linear" }));
    const { positions, values } = solution.fields.phi_grid;
    let [error, scale] = [0, 0];
    values.forEach((phi, k) => {
      const [x, y] = positions.subarray(2 * k, 2 * k + 2);
      if (Math.hypot(x, y) <= 1.5) return;
      const dipole = ((2 / 3) * x) / (x * x + y * y);
      error += (phi + x - dipole) ** 2;
      scale += dipole ** 2;
    });
    // The figures have two digits.
    expect(Math.abs(Math.sqrt(error / scale) / expected - 1)).toBeLessThan(0.1);
  },
);

test("the far field keeps what the drop sends out, and drops what the walls send back", () => {
  const problem = steadyDropPlanar.at().problem() as DropProblem;
  const outgoing = (x: number, y: number) =>
    (0.4 * x) / (x * x + y * y) + (0.2 * x * y) / (x * x + y * y) ** 2;
  const [[, wall]] = farFieldWalls(
    problem,
    ([x, y]) => outgoing(x, y) - 0.9 * x + 0.01 * (x ** 3 - 3 * x * y * y),
  );
  expect(wall.type === "dirichlet" && wall.data(3, 1, 0, 0)).toBeCloseTo(outgoing(3, 1) - 3, 12);
});

describe("a drop ends with a status, and no number, when it", () => {
  test.each([
    ["no-steady-state", { R: 20, Q: 1, Ca: 3, halfWidth: 2.25 }],
    ["pinch-off", { R: 0.2, Q: 2, Ca: 0.5 }],
  ])("has %s", async (status, parameters) => {
    await expect(solve(steadyDropPlanar, parameters, 10)).rejects.toMatchObject({ status });
  });

  test.each([10, 50, 100, 150, 200, 250, 300, 400, 500, 700])("blows up, in %i steps", async (steps) => {
    await expect(solve(neutralDropPlanar, {}, 8, steps)).rejects.toMatchObject({ status: "diverged" });
  });
});

test.each([
  [steadyDropAxisymmetric, {}, 16, /no axisymmetric lattice/],
  [steadyDropPlanar, { electricRe: 1 }, 16, /charge convection/],
  [steadyDropPlanar, { lambda: 1e4 }, 16, /viscosities that differ by at most 100/],
  [steadyDropPlanar, { R: 1e-6 }, 16, /conductivities that differ by at most 1000/],
  [steadyDropPlanar, { Re: 1e-6 }, 16, /Re must be 0 or at least/],
  [steadyDropPlanar, { R: 0.01, Q: 1 }, 12, /needs n ≥ 22/],
  [mmsInterfaceEllipse, {}, 32, /cannot make φ jump/],
  [roundBody, { radius: 0.3 }, 6, /Raise n/],
])("says why it cannot take a problem (%#)", async (source, parameters, n, reason) => {
  await expect(solve(source, parameters, n)).rejects.toThrow(reason);
});
