import fc from "fast-check";
import { expect, test } from "vitest";
import { between } from "../../scripts/arbitraries.support.ts";
import { chargeBump, chargingDrop, leakyLayers } from "./cases.ts";

test("the bump's potential satisfies Gauss's law, near it and far from it", () => {
  fc.assert(
    fc.property(between(0.03, 0.07), between(0.5, 5), between(-0.5, 0.5), between(0, 2), (a, eps, x, t) => {
      const { phi_grid, charge_grid } = chargeBump.at({ a, eps, travel: 0.1 }).reference().fields;
      const d = 1e-4;
      const phi = (i, j) => phi_grid.exact(x + i * d, 0.02 + j * d, 0, t);
      const laplacian = (phi(1, 0) + phi(-1, 0) + phi(0, 1) + phi(0, -1) - 4 * phi(0, 0)) / (d * d);
      expect(-eps * laplacian).toBeCloseTo(charge_grid.exact(x, 0.02, 0, t), 3);
    }),
  );
});

test("the drop's surface charge grows by the jump in current", () => {
  const shapes = fc.constantFrom("planar", "space");
  fc.assert(
    fc.property(shapes, between(0, 10), between(0.1, 10), between(0, 2), (shape, R, Q, t) => {
      const phi = chargingDrop.at({ shape, R, Q }).reference().fields.phi_grid.exact;
      const d = 1e-5;
      /** [β Eₙ] at the pole, with β = 1 outside. */
      const jump = (beta, time) => {
        const at = (k) => phi(1 + k * d, 0, 0, time);
        return (3 * at(0) - 4 * at(1) + at(2)) / (2 * d) - (beta * (at(-1) - at(0))) / d;
      };
      expect(jump(Q, 0)).toBeCloseTo(0, 6);
      expect((jump(Q, t + 1e-4) - jump(Q, t - 1e-4)) / 2e-4).toBeCloseTo(-jump(R, t), 3);
    }),
  );
});

test.each([
  [{ beta: 3, K1: 0, K2: 0 }, [0.5, 1.5, -0.75]],
  [{ beta: 2, K1: 3, K2: 1 }, [0.5, 1.5, -0.875]],
  [{ beta: 2, K1: 3, K2: 0 }, [0, 2, -2]],
])("the layers %j settle to the paper's Table 1", (parameters, row) => {
  const { E1, E2, pressureJump } = leakyLayers.at(parameters).reference().values;
  expect([E1, E2, pressureJump]).toEqual(row.map((value) => expect.closeTo(value, 12)));
});
