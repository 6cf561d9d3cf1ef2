import { expect, test } from "vitest";
import { constantField } from "../../../problems/fields.ts";
import { ellipse } from "../../../problems/geometry.ts";
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import type { InterfacePoissonProblem } from "../../../problems/kinds/interface-poisson.ts";
import type { Settings } from "../../../problems/settings.ts";
import { chargedDisc } from "../../../references/debye/cases.ts";
import { steadyDropAxisymmetric, steadyDropPlanar, taylorSphere } from "../../../references/drops/cases.ts";
import { solveOnce, whyNotApplicable } from "../../../runner/solve-once.ts";
import { bimAxisymmetric, bimPlanar } from "./solver.ts";

const sphere = (given: Settings = {}) => steadyDropAxisymmetric.at(given).problem() as DropProblem;
const cylinder = (given: Settings = {}) => steadyDropPlanar.at(given).problem() as DropProblem;

async function solve(problem: DropProblem | InterfacePoissonProblem, n: number, options: Settings = {}) {
  const solver = problem.geometry === "planar" ? bimPlanar : bimAxisymmetric;
  return (await solveOnce(solver, problem, { n }, solver.configure(options))).solution;
}

test("says what it cannot take", () => {
  const why = (problem: DropProblem) => whyNotApplicable(bimPlanar, problem, bimPlanar.configure());
  expect(why(cylinder())).toBeUndefined();
  expect(why(sphere())).toMatch(/use bim-axisymmetric/);
  expect(why(cylinder({ walls: "plain" }))).toMatch(/walls are real/);
  expect(why(cylinder({ Re: 1 }))).toMatch(/inertia/);
  expect(why({ ...cylinder(), surfaceForce: [constantField(1), constantField(0)] })).toMatch(/net force/);
});

test.each([0.1, 10])(
  "without a field, a planar drop with λ = %d relaxes at the rate 1/(1 + λ)",
  async (lambda) => {
    const { traces } = await solve(
      {
        ...cylinder({ lambda, Ca: 1 }),
        appliedField: 0,
        curve: ellipse("planar", [1.01, 1 / 1.01]),
        stage: { type: "transient", endTime: 1 + lambda },
      },
      24,
    );
    expect(traces!.D.y.at(-1)! / traces!.D.y[0]).toBeCloseTo(1 / Math.E, 3);
  },
);

test.each([0.5, 1000])("a force moves a sphere with λ = %d at Hadamard's speed", async (lambda) => {
  // A normal force of cos θ is the load of a uniform body force, and leaves the drop round.
  const surfaceForce = [(r: number, z: number) => r * z, (_r: number, z: number) => z * z];
  const problem: DropProblem = { ...sphere({ lambda }), appliedField: 0, surfaceForce };
  const { fields } = await solve({ ...problem, stage: { type: "frozen-flow" } }, 16);
  expect(fields.u_surface.values[1]).toBeCloseTo(((2 / 3) * (1 + lambda)) / (2 + 3 * lambda), 5);
});

test("a drop that keeps moving along has no steady state", async () => {
  const surfaceForce = [(r: number, z: number) => 0.1 * r * z, (_r: number, z: number) => 0.1 * z * z];
  const problem: DropProblem = { ...sphere(), appliedField: 0, mirrored: false, surfaceForce };
  await expect(solve(problem, 16)).rejects.toThrow(/drifts/);
});

test("a state that only its symmetry holds is given only when asked for", async () => {
  const problem = cylinder({ R: 0.1, Q: 2, lambda: 100, Ca: 0.01, electricRe: 1 });
  await expect(solve(problem, 16)).rejects.toThrow(/stability=mirrored/);
  expect((await solve(problem, 16, { stability: "mirrored" })).values.D).toBeLessThan(0);
});

test("a net charge in the plane, with nothing to screen it, has no solution", async () => {
  const problem = chargedDisc.at({ n: 0 }).problem() as InterfacePoissonProblem;
  const bare = { ...problem, screening: { inside: 0, outside: 0 } };
  await expect(solve(bare, 16)).rejects.toMatchObject({ status: "no-solution" });
});

test("probes that lie on the surface itself have its values", async () => {
  const problem = taylorSphere.at({ R: 4 }).problem() as DropProblem;
  const probes = [
    [0, 1],
    [1, 0],
    [0.6, -0.8],
  ];
  const { fields, illustrations } = await solve({ ...problem, probes }, 32);
  probes.forEach(([, z], k) => expect(fields.phi.values[k]).toBeCloseTo(-z / 2, 5));
  expect(illustrations!("whole").u_grid.shape).toEqual([24, 48]);
});
