import fc from "fast-check";
import { expect, test } from "vitest";
import { between } from "../../scripts/arbitraries.support.ts";
import { ewodFission } from "./fission.ts";
import { circleMode, electrodeEdge, stretching, stretchingTime, translation } from "./flows.ts";

const STEP = 1e-5;

function gradient(f, x, y, t) {
  return [f(x + STEP, y, 0, t) - f(x - STEP, y, 0, t), f(x, y + STEP, 0, t) - f(x, y - STEP, 0, t)].map(
    (d) => d / (2 * STEP),
  );
}

/** At a point of the interface, where the curvature times the tension is `kappa`. */
function expectConditions({ levelSet, p, wetting }, eta, [x, y], t, kappa, moves = true) {
  const slope = gradient(levelSet, x, y, t);
  const size = Math.hypot(...slope);
  const [inner, outer] = [p.inside, p.outside].map((f) =>
    gradient(f, x, y, t).reduce((sum, d, k) => sum - (d * slope[k]) / size, 0),
  );
  expect(levelSet(x, y, 0, t)).toBeCloseTo(0, 9);
  expect(p.inside(x, y, 0, t) - p.outside(x, y, 0, t)).toBeCloseTo(kappa + wetting(x, y, 0, t), 8);
  expect(outer / eta).toBeCloseTo(inner, 4);
  if (moves)
    expect((levelSet(x, y, 0, t - 1e-7) - levelSet(x, y, 0, t + 1e-7)) / (2e-7 * size)).toBeCloseTo(inner, 4);
}

test("the exact flows meet the jump, the flux condition and the motion of the interface", () => {
  fc.assert(
    fc.property(
      between(0.1, 0.3),
      between(0.05, 20),
      between(0, 6.28),
      between(0.02, 0.5),
      (R, eta, s, m) => {
        const [cos, sin, G] = [Math.cos(s), Math.sin(s), 10];
        expectConditions(
          circleMode(R, eta, 3, () => 1),
          eta,
          [R * cos, R * sin],
          0,
          0,
          false,
        );
        expectConditions(translation(R, eta, G), eta, [R * cos + (G * m) / (1 + eta), R * sin], m, 1 / R);
        const [a1, a2] = [R * Math.exp(m), R * Math.exp(-m)];
        const kappa = (a1 * a2) / Math.hypot(a1 * sin, a2 * cos) ** 3;
        expectConditions(stretching(R, eta, G), eta, [a1 * cos, a2 * sin], stretchingTime(eta, m) / G, kappa);
      },
    ),
  );
});

test("on the drop, an electrode's outer pressure is the step less its mean, times −η/(1 + η)", () => {
  const [R, eta, Delta, edge] = [0.25, 3, 60, 1];
  const { outside } = electrodeEdge(R, eta, Delta, R * Math.cos(edge));
  for (const theta of [0, 0.7, 1.3, 3, -2]) {
    const step = -Delta * (Number(Math.abs(theta) < edge) - edge / Math.PI);
    expect(outside(R * Math.cos(theta), R * Math.sin(theta), 0, 0)).toBeCloseTo((-eta * step) / (1 + eta), 9);
  }
});

test("the paper's tables give the live angle, and a voltage past complete wetting is refused", () => {
  expect(ewodFission.at().reference().values?.thetaLive).toBeCloseTo(52.82, 2);
  expect(ewodFission.at({ V: 20, gamma: 0.0331, theta0: 165 }).reference().values?.Delta).toBeCloseTo(
    88.39,
    2,
  );
  expect(() => ewodFission.at({ V: 40 }).problem()).toThrow(/accepts V up to 29\.3/);
});
