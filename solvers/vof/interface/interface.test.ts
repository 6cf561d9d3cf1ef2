import fc from "fast-check";
import { expect, test } from "vitest";
import { between } from "../../../scripts/arbitraries.support.ts";
import { BorderedVelocity } from "../../numerics/staggered/bordered-velocity.ts";
import { StaggeredFlow } from "../../numerics/staggered/flow.ts";
import { MacGrid } from "../../numerics/staggered/mac-grid.ts";
import { dot } from "../../numerics/vectors.ts";
import { VolumeFraction } from "./fraction.ts";
import { Line } from "./plic.ts";
import { Transport } from "./transport.ts";

const angle = fc.oneof(
  between(0, 2 * Math.PI),
  fc.constantFrom(0, 0.25, 0.5, 1, 1.5).map((turns) => turns * Math.PI),
);
const UNIT_SQUARE = [0, 1].map(() => [0, 1]);

test("a placed line holds its share of any ring, and its strips add up to it", () => {
  fc.assert(
    fc.property(
      angle,
      between(1e-12, 1 - 1e-12),
      fc.constantFrom(0, 0.01, 2 / 3, 2),
      between(0.01, 0.99),
      (theta, c, k, cut) => {
        const line = new Line();
        line.setNormal(Math.cos(theta), Math.sin(theta));
        line.place(c, k);
        expect(line.volumeIn(0, cut, 0, 1) + line.volumeIn(cut, 1, 0, 1)).toBeCloseTo(c, 12);
        expect(line.volumeIn(0, 1, 0, cut) + line.volumeIn(0, 1, cut, 1)).toBeCloseTo(c, 12);
        let counted = 0;
        for (let point = 0; point < 2500; point++) {
          const [x, y] = [((point % 50) + 0.5) / 50, (Math.floor(point / 50) + 0.5) / 50];
          if (line.mx * x + line.my * y <= line.alpha) counted += (1 + k * (x - 0.5)) / 2500;
        }
        expect(Math.abs(counted - c)).toBeLessThan(0.025);
      },
    ),
  );
});

test("an interface on a face leaves every cell pure, on any grid", () => {
  for (const cells of [6, 34, 128]) {
    const { values } = new VolumeFraction(new MacGrid(UNIT_SQUARE, [5, cells]), (_x, y) => y - 0.5);
    expect(new Set(values)).toEqual(new Set([0, 1]));
  }
});

test("any flow at the largest Courant number keeps the volume and the charge, and a uniform charge uniform", () => {
  const layouts = fc.constantFrom(
    {
      geometry: "axisymmetric",
      sides: [
        ["slip", "slip"],
        ["periodic", "periodic"],
      ],
    },
    {
      sides: [
        ["periodic", "periodic"],
        ["slip", "slip"],
      ],
    },
  );
  fc.assert(
    fc.property(layouts, between(0, 6), between(0, 0.5), (layout, phase, centre) => {
      const mac = new MacGrid(UNIT_SQUARE, [12, 10], layout);
      const flow = new StaggeredFlow(mac, { density: 1, viscosity: 1, projections: "one", tolerance: 1e-9 });
      flow.start(mac.sample([(x, y) => Math.sin(9 * y + x + phase), (x, y) => Math.cos(7 * x - y)], 0));
      const { parts } = new BorderedVelocity(mac).load(flow.velocity);
      const fraction = new VolumeFraction(mac, (x, y) => Math.hypot(x - centre, y - 0.5) - 0.3);
      const transport = new Transport(fraction);
      const volume = fraction.volume();
      const cargo = { charge: fraction.values.map(() => 2), capacity: { inside: 1, outside: 1 } };
      const dt = 0.5 / transport.courantRate(parts);
      for (let step = 0; step < 40; step++) transport.advance(dt, parts, cargo);
      expect(fraction.volume() / volume).toBeCloseTo(1, 11);
      expect(
        dot(cargo.charge, fraction.volumes) /
          dot(
            fraction.volumes,
            fraction.values.map(() => 2),
          ),
      ).toBeCloseTo(1, 13);
      expect(Math.max(...cargo.charge) - Math.min(...cargo.charge)).toBeLessThan(1e-11);
    }),
    { numRuns: 15 },
  );
});
