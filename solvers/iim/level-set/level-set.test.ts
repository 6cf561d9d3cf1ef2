import fc from "fast-check";
import { expect, test } from "vitest";
import {
  breakingDropPlanar,
  electrodeDropAxisymmetric,
  mergingDropsPlanar,
  relaxingDropPlanar,
  steadyDropPlanar,
  taylorCylinder,
  taylorCylinderField,
  taylorSphere,
  taylorSphereField,
  translatingDropAxisymmetric,
} from "../../../references/drops/cases.ts";
import { quinckeRotation, spinningSphere } from "../../../references/drops-3d/cases.ts";
import { exactComponents } from "../../../runner/norms.ts";
import { between } from "../../../scripts/arbitraries.support.ts";
import { createAxis } from "../../numerics/grid.ts";
import { LevelSet } from "../../numerics/level-set/level-set.ts";
import { Calipers } from "./calipers.ts";
import { outerFlow, outerPotential } from "../core/outer-modes.ts";
import { iimLevelSet } from "./solver.ts";

const methodOf = (problem) => iimLevelSet.methods.find(({ kind }) => kind === problem.kind);
const solve = (problem, resolution, options) =>
  methodOf(problem).solve(problem, resolution, iimLevelSet.configure(options));

test("a quarter of the box gives the fields of the whole", () => {
  const problem = taylorCylinder.at({ lambda: 2 }).problem();
  const [part, whole] = [true, false].map((mirrored) => solve({ ...problem, mirrored }, { n: 6 }).fields);
  for (const name of ["phi", "u", "phi_grid", "E_grid", "u_grid", "p_grid"]) {
    for (const key of ["positions", "values"]) {
      const gaps = part[name][key].map((value, k) => Math.abs(value - whole[name][key][k]));
      expect(Math.max(...gaps), `${name} ${key}`).toBeLessThan(1e-7);
    }
  }
});

test.each([
  [taylorSphereField, { aspect: 1.5, offset: 0.3 }, "phi"],
  [taylorSphere, { lambda: 3, offset: -0.2 }, "u"],
  [translatingDropAxisymmetric, { lambda: 0.5 }, "u"],
])(
  "outer modes carry the cylinder's wall data to the corners of the box (%#)",
  (source, parameters, name) => {
    const instance = source.at(parameters);
    const fields = name === "u" ? outerFlow(instance.problem()) : [outerPotential(instance.problem())];
    const { [name]: exact } = instance.reference().fields;
    fc.assert(
      fc.property(between(3, 4.3), between(-3, 3), between(0, 2), (r, z, t) => {
        exactComponents(exact, r, z, 0, t).forEach((part, k) =>
          expect(fields[k](r, z, 0, t)).toBeCloseTo(part(r, z, 0, t), 5),
        );
      }),
      { numRuns: 20 },
    );
  },
);

test("D is that of an ellipse wherever it lies on the grid, and along any field", () => {
  const axis = createAxis([-2.5, 2.5], 60, "cell", ["neumann", "neumann"]);
  fc.assert(
    fc.property(between(0, Math.PI), between(-0.3, 0.3), (angle, shift) => {
      const [c, s] = [Math.cos(angle), Math.sin(angle)];
      const front = new LevelSet(
        { axes: [axis, axis] },
        (x, y) => Math.hypot((c * x + s * y - shift) / 1.5, c * y - s * x) - 1,
      );
      front.reinitialise();
      const frame = [
        [c, s],
        [-s, c],
      ];
      expect(new Calipers(front, { mirrors: [0, 0], frame }).deformation()).toBeCloseTo(0.2, 3);
    }),
    { numRuns: 5 },
  );
});

test("a probe far from the interface is given its own side, on any grid", () => {
  const problem = taylorCylinderField.at().problem();
  for (let n = 12; n <= 18; n++) {
    const { sides } = solve(problem, { n }).fields.phi;
    expect([...sides]).toEqual(problem.probes.map(([x, y]) => Math.sign(Math.hypot(x, y) - 1)));
  }
});

test.each([4.75, 10, 20, 1000])(
  "between drops a cell apart at R = %d, the potential stays within that of the electrodes",
  (R) => {
    const problem = mergingDropsPlanar.at({ R, spacing: 2.1, count: 3, halfLength: 4, time: 0.02 }).problem();
    const { values, shape } = solve(problem, { n: 13 }).illustrations("whole").phi_grid;
    const axis = values.filter((_, at) => at % shape[0] === shape[0] / 2);
    axis.subarray(1).forEach((value, k) => expect(value).toBeLessThan(axis[k] + 0.02));
  },
);

test.each([
  ["Take more steps", relaxingDropPlanar.at().problem(), { n: 8, steps: 5 }],
  ["reaches a wall", steadyDropPlanar.at({ R: 0.1, Q: 2, Ca: 2, halfWidth: 2.25 }).problem(), { n: 5 }],
  ["within 2 cells of a wall", breakingDropPlanar.at({ halfWidth: 1.25 }).problem(), { n: 5 }],
])("the solver stops and says: %s", (message, problem, resolution) => {
  expect(() => solve(problem, resolution)).toThrow(message);
});

test.each([
  ["cylindrical wall", electrodeDropAxisymmetric, {}],
  ["lambda from", taylorCylinder, { lambda: 1000 }],
  ["electricRe", quinckeRotation, {}],
  ["carries no charge", spinningSphere, {}],
])("a problem is refused with its reason: %s", (reason, source, parameters) => {
  const problem = source.at(parameters).problem();
  expect(methodOf(problem).unsupported(problem)).toContain(reason);
});
