import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { between } from "../../scripts/arbitraries.support.ts";
import { ellipsoidField } from "./ellipsoid.ts";
import { frozenField, frozenLoad } from "./frozen-field.ts";
import { angularFactors, dimensionOf, neutralPermittivity, taylorTheory } from "./taylor.ts";
import { taylorFlow } from "./taylor-flow.ts";

const ratio = between(-2, 2).map((power) => 10 ** power);
const angle = between(0.2, 2.9);
const TOLERANCE = 1e-10;

/** Central differences of order 10: with this step, truncation and round-off both stay under 1e-11. */
const STEP = 0.015;
const WEIGHTS = [5 / 6, -5 / 21, 5 / 84, -5 / 504, 1 / 1260];
const shifted = (point, axis, by) => point.with(axis, point[axis] + by);
const diff = (f, axis) => (point) =>
  WEIGHTS.reduce((sum, w, k) => {
    const by = (k + 1) * STEP;
    return sum + (w * (f(shifted(point, axis, by)) - f(shifted(point, axis, -by)))) / STEP;
  }, 0);
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + (a[2] ?? 0) * (b[2] ?? 0);

function expectSmall(residual, scale = 1) {
  expect(Math.abs(residual) / scale).toBeLessThan(TOLERANCE);
}

describe.each(["planar", "axisymmetric"])("%s", (geometry) => {
  const d = dimensionOf(geometry);
  const drops = fc.record({
    geometry: fc.constant(geometry),
    R: ratio,
    Q: ratio,
    lambda: ratio,
    Ca: between(0.1, 1),
  });
  const hoop = (value, point) => ((d - 2) * value) / point[1];
  const divergence = (f, point) => diff(f[0], 0)(point) + diff(f[1], 1)(point) + hoop(f[1](point), point);
  const laplacian = (f, point) => divergence([diff(f, 0), diff(f, 1)], point);
  const velocity = (flow, side) => [0, 1].map((k) => (point) => flow.u[side](...point, 0)[k]);
  const stress = (flow, side, mu, n) => {
    const u = velocity(flow, side);
    const strain = (i, j) => diff(u[i], j)(n) + diff(u[j], i)(n);
    return [0, 1].map((i) => mu * dot([strain(i, 0), strain(i, 1)], n) - flow.p[side](...n, 0) * n[i]);
  };
  /** [stress]·n + f − κn/Ca on the round drop. */
  const imbalance = (drop, surface, theta) => {
    const n = [Math.cos(theta), Math.sin(theta)];
    const flow = taylorFlow(drop, () => surface);
    const { traction } = frozenLoad(frozenField(geometry, [1, 1], drop.R), [1, 1], drop.R, drop.Q)(...n, 0);
    const [inner, outer] = [stress(flow, "inside", drop.lambda, n), stress(flow, "outside", 1, n)];
    return n.map((component, k) => outer[k] - inner[k] + traction[k] - ((d - 1) * component) / drop.Ca);
  };

  test("round and elongated potentials are harmonic, tend to the applied field, and meet every jump", () => {
    const aspects = fc.oneof(fc.constant(1), between(0.4, 2.5));
    fc.assert(
      fc.property(drops, aspects, angle, ({ R, Q }, a, theta) => {
        const field = frozenField(geometry, [a, 1], R);
        const outer = (point) => field.outside(...point);
        const away = [(a + 0.7) * Math.cos(theta), 1.7 * Math.sin(theta)];
        const E = [0, 1].map((k) => (point) => outer(point).E[k]);
        for (const k of [0, 1]) expectSmall(diff((point) => outer(point).phi, k)(away) + E[k](away));
        expectSmall(divergence(E, away));
        expectSmall(outer([1e7, 1e7]).E[0] - 1);

        const surface = [a * Math.cos(theta), Math.sin(theta)];
        const gradient = [Math.cos(theta) / a, Math.sin(theta)];
        const n = gradient.map((component) => component / Math.hypot(...gradient));
        const [inside, outside] = [[field.innerField, 0], outer(surface).E];
        expectSmall(outer(surface).phi + field.innerField * surface[0]);
        expectSmall(dot(outside, n) - R * dot(inside, n));

        const load = frozenLoad(field, [a, 1], R, Q)(...surface, 0);
        const maxwell = (e, k) => e[k] * dot(e, n) - (dot(e, e) * n[k]) / 2;
        expectSmall(load.q - dot(outside, n) + Q * dot(inside, n));
        for (const k of [0, 1]) {
          expectSmall(load.E.outside[k] - outside[k]);
          expectSmall(load.traction[k] - maxwell(outside, k) + Q * maxwell(inside, k), 1 + Q);
        }
      }),
    );
  });

  test("the flow solves the Stokes equations on both sides and is continuous", () => {
    fc.assert(
      fc.property(drops, angle, (drop, theta) => {
        const flow = taylorFlow(drop, () => ({ U: 0.3, V: -0.7 }));
        const ray = (r) => [r * Math.cos(theta), r * Math.sin(theta)];
        for (const [side, mu, point] of [
          ["inside", drop.lambda, ray(0.7)],
          ["outside", 1, ray(1.6)],
        ]) {
          const u = velocity(flow, side);
          const gradient = [0, 1].map((k) => diff((at) => flow.p[side](...at, 0), k)(point));
          expectSmall(divergence(u, point));
          expectSmall(mu * laplacian(u[0], point) - gradient[0], 1 + mu);
          expectSmall(
            mu * (laplacian(u[1], point) - hoop(u[1](point), point) / point[1]) - gradient[1],
            1 + mu,
          );
        }
        for (const k of [0, 1]) expectSmall(flow.u.inside(...ray(1), 0)[k] - flow.u.outside(...ray(1), 0)[k]);
      }),
    );
  });

  test("the released flow balances the traction and the tension", () => {
    fc.assert(
      fc.property(drops, angle, (drop, theta) => {
        for (const part of imbalance(drop, taylorTheory(drop).released, theta)) expectSmall(part, 1 + drop.Q);
      }),
    );
  });

  test("the steady flow leaves over just the tension of a drop with D = k1 Ca, reached at the rate 1/τ", () => {
    fc.assert(
      fc.property(drops, angle, (drop, theta) => {
        const { steady, released, k1, tau } = taylorTheory(drop);
        const n = [Math.cos(theta), Math.sin(theta)];
        // r = 1 + bump·D·Y has the curvature d − 1 + (d + 1)·bump·D·Y.
        const bump = d === 2 ? 1 : 4 / 3;
        const tension = (d + 1) * bump * k1 * angularFactors(geometry, ...n)[0];
        imbalance(drop, steady, theta).forEach((part, k) => expectSmall(part - tension * n[k], 1 + drop.Q));
        expectSmall((bump * k1 * drop.Ca) / tau - released.U);
      }),
    );
  });

  test("at the neutral permittivity nothing crosses the surface", () => {
    fc.assert(
      fc.property(drops, (drop) => {
        const { released, steady } = taylorTheory({
          ...drop,
          Q: neutralPermittivity(geometry, drop.R, drop.lambda),
        });
        expectSmall(released.U);
        expectSmall(released.V - steady.V);
      }),
    );
  });
});

test("the potential of a triaxial ellipsoid is harmonic and meets both jumps", () => {
  const axes = fc.tuple(between(0.5, 2), between(0.5, 2), between(0.5, 2));
  fc.assert(
    fc.property(axes, ratio, between(0, Math.PI), between(0, 6), (semiAxes, R, theta, azimuth) => {
      const { innerField, outside } = ellipsoidField(semiAxes, R);
      const unit = [
        Math.sin(theta) * Math.cos(azimuth),
        Math.sin(theta) * Math.sin(azimuth),
        Math.cos(theta),
      ];
      const surface = unit.map((x, k) => x * semiAxes[k]);
      const normal = unit.map((x, k) => x / semiAxes[k]);
      expectSmall(outside(surface).phi + innerField * surface[2]);
      expectSmall(dot(outside(surface).E, normal) - R * innerField * normal[2]);
      const away = unit.map((x, k) => x * (semiAxes[k] + 0.7));
      expectSmall([0, 1, 2].reduce((sum, k) => sum + diff((point) => outside(point).E[k], k)(away), 0));
      for (const k of [0, 1, 2])
        expectSmall(diff((point) => outside(point).phi, k)(away) + outside(away).E[k]);
    }),
  );
});
