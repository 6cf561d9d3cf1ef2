import fc from "fast-check";
import { expect, test } from "vitest";
import { between } from "../../scripts/arbitraries.support.ts";
import { coronaModelProblem, offsetCylinders } from "./cases.ts";

const at = (field, x, y) => field(x, y, 0, 0);

/** Central differences with step h. */
const dx = (f, x, y, h) => (at(f, x + h, y) - at(f, x - h, y)) / (2 * h);
const dy = (f, x, y, h) => (at(f, x, y + h) - at(f, x, y - h)) / (2 * h);

test("the eccentric cylinders' potential is harmonic, meets both electrodes, and has the stated field", () => {
  fc.assert(
    fc.property(between(0.005, 0.05), between(0.01, 0.8), between(0, 6.3), (a, offset, angle) => {
      const { phi, E } = offsetCylinders.at({ a, offset, b: 1, V: 1 }).reference().fields;
      const [c, s] = [Math.cos(angle), Math.sin(angle)];
      expect(at(phi.exact, a * c, a * s)).toBeCloseTo(1, 10);
      expect(at(phi.exact, offset + c, s)).toBeCloseTo(0, 10);
      const point = [0.1 * c, 0.1 * s, 1e-6];
      expect(at(E.exact[0], ...point)).toBeCloseTo(-dx(phi.exact, ...point), 7);
      expect(at(E.exact[1], ...point)).toBeCloseTo(-dy(phi.exact, ...point), 7);
      expect(dx(E.exact[0], ...point) + dy(E.exact[1], ...point)).toBeCloseTo(0, 6);
    }),
  );
});

test("its peak field is that of an independent evaluation in bipolar coordinates", () => {
  expect(offsetCylinders.at({ V: 1 }).reference().values.E_max).toBeCloseTo(29.21968428, 7);
});

test("the model problem satisfies Gauss's law and the charge balance, with its source", () => {
  const instance = coronaModelProblem.at({ a: 0.5, rho_a: 3, V: 2, epsilon: 1.5, mu: 0.7, D: 0.2 });
  const { phi, rho, E } = instance.reference().fields;
  const h = 1e-4;
  const j = [dx, dy].map(
    (d, axis) => (x, y) => 0.7 * at(rho.exact, x, y) * at(E.exact[axis], x, y) - 0.2 * d(rho.exact, x, y, h),
  );
  const divergence = ([u, v]) => dx(u, 0.8, 0.5, h) + dy(v, 0.8, 0.5, h);
  expect(1.5 * divergence(E.exact)).toBeCloseTo(at(rho.exact, 0.8, 0.5), 6);
  expect(divergence(j)).toBeCloseTo(at(instance.problem().sources.charge, 0.8, 0.5), 6);
  expect(at(phi.exact, instance.problem().enclosure.radius, 0)).toBeCloseTo(0, 12);
  expect(coronaModelProblem.at().reference().values.b).toBeCloseTo(0.4527, 10);
});
