import { expect, test } from "vitest";
import { translatingDropAxisymmetric } from "./cases.ts";

const STEP = 1e-5;

test.each([0.2, 1, 7])(
  "at λ = %d the rising sphere keeps its shape and balances its surface force",
  (lambda) => {
    const instance = translatingDropAxisymmetric.at({ lambda, Ca: 0.5, time: 0 });
    const { u_grid, p_grid } = instance.reference().fields;
    const n = [Math.sin(0.7), Math.cos(0.7)];
    const [inner, outer] = Object.entries({ inside: lambda, outside: 1 }).map(([side, mu]) => {
      const u = u_grid.exact[side];
      const shifted = (i, j, by) => u[i](...n.map((x, k) => x + (k === j ? by : 0)), 0, 0);
      const slope = (i, j) => (shifted(i, j, STEP) - shifted(i, j, -STEP)) / (2 * STEP);
      const viscous = (i) => n.reduce((sum, nj, j) => sum + mu * (slope(i, j) + slope(j, i)) * nj, 0);
      const velocity = u.map((component) => component(...n, 0, 0));
      expect(slope(0, 0) + velocity[0] / n[0] + slope(1, 1)).toBeCloseTo(0, 8);
      return { velocity, stress: n.map((ni, i) => viscous(i) - p_grid.exact[side](...n, 0, 0) * ni) };
    });
    const speed = (2 * (1 + lambda)) / (3 * (2 + 3 * lambda));
    expect(inner.velocity[0] * n[0] + inner.velocity[1] * n[1]).toBeCloseTo(speed * n[1], 12);
    instance.problem().surfaceForce.forEach((force, i) => {
      expect(outer.velocity[i]).toBeCloseTo(inner.velocity[i], 12);
      expect(outer.stress[i] - inner.stress[i] + force(...n, 0, 0)).toBeCloseTo(4 * n[i], 8);
    });
  },
);
