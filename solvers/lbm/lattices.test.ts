import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { maxAbs } from "../numerics/vectors.ts";
import { FlowLattice, relaxationRate } from "./flow.ts";
import { Lattice } from "./lattice.ts";
import { largestDiffusion, PhaseLattice } from "./phase.ts";
import { PotentialLattice } from "./potential.ts";
import { potentialLinks } from "./potential-links.ts";
import { D2Q9, D3Q15, opposite } from "./stencils.ts";

const cube = (dimension: number, n: number) =>
  new Lattice(Array(dimension).fill(n), Array(dimension).fill(0), 1);
const all = <T extends string>(dimension: number, end: T) =>
  Array.from({ length: dimension }, () => [end, end] as const);

test.each([D2Q9, D3Q15])(
  "the stencil in $dimension dimensions is isotropic to fourth order",
  ({ velocities, weights }) => {
    const moment = (f: (c: readonly number[]) => number) =>
      velocities.reduce((sum, c, q) => sum + weights[q] * f(c), 0);
    expect(moment(() => 1)).toBeCloseTo(1, 14);
    expect(moment(([x]) => x * x)).toBeCloseTo(1 / 3, 14);
    expect(moment(([x, y]) => x * x * y * y)).toBeCloseTo(1 / 9, 14);
    velocities.forEach((c, q) => expect(c.every((v, k) => v + velocities[opposite(q)][k] === 0)).toBe(true));
  },
);

describe.each([2, 3])("in %i dimensions", (dimension) => {
  test("moving walls drive the exact linear flow, at any viscosity", () => {
    for (const viscosity of [0.1, 0.5]) {
      const lattice = cube(dimension, 6);
      const flow = new FlowLattice(lattice, all(dimension, "wall"));
      const exact = (k: number, [x, y]: readonly number[]) => 1e-3 * [x - 3 + 2 * (y - 3), 3 - y, 0][k];
      flow.rate.fill(relaxationRate(viscosity));
      flow.convection = 0;
      flow.moveWalls((k, _side, at) => exact(k, at));
      for (let step = 0; step < 1000; step++) flow.step();
      const expected = lattice.sample([0, 1, 2].slice(0, dimension).map((k) => (x, y) => exact(k, [x, y])));
      expect(maxAbs(expected.map((u, at) => u - flow.velocity[at]))).toBeLessThan(1e-10);
    }
  });

  test("a momentum that alternates from node to node does not reach the velocity", () => {
    const lattice = cube(dimension, 4);
    const flow = new FlowLattice(lattice, all(dimension, "periodic"));
    flow.velocity.set(lattice.sample([(x) => 1e-3 * Math.sin(Math.PI * x)]));
    flow.convection = 0;
    flow.start();
    for (let step = 0; step < 50; step++) flow.step();
    expect(maxAbs(flow.velocity)).toBeLessThan(1e-15);
  });

  test("the phase lattice keeps Σφ and damps the shortest wave at its largest mobility", () => {
    fc.assert(
      fc.property(fc.double({ min: 1, max: 4, noNaN: true }), (width) => {
        const lattice = cube(dimension, 4);
        const checker = (x: number, y: number, z: number) =>
          1e-3 * Math.sin(Math.PI * (x + y + z + (dimension === 2 ? 0.5 : 0)));
        const model = { width, energy: 1, mobility: largestDiffusion(width, dimension) };
        const phase = new PhaseLattice(
          lattice,
          all(dimension, "periodic"),
          model,
          lattice.sample([(x, y, z) => 1 + checker(x, y, z)]),
        );
        const atRest = lattice.planes(dimension);
        for (let step = 0; step < 100; step++) {
          phase.collide(atRest);
          phase.stream();
        }
        expect(maxAbs(phase.phi.map((phi) => phi - 1))).toBeLessThan(1e-12);
      }),
      { numRuns: 5 },
    );
  });

  test("the accelerated potential is the fixed point of the plain sweeps, in fewer of them", () => {
    const [plain, accelerated] = [0, 1].map(() => {
      const lattice = cube(dimension, 12);
      const links = potentialLinks(lattice, ({ axis }) =>
        axis === 0 ? { type: "value", data: (x, y) => x * y } : { type: "even" },
      );
      const h = new PotentialLattice(lattice, links, 0.5);
      h.setCoefficient(lattice.sample([(x, y) => (x + y < 11 ? 0.5 : 4)]));
      return h;
    });
    for (let sweep = 0; sweep < 3000; sweep++) plain.sweep();
    accelerated.settle(1e-10);
    expect(maxAbs(plain.potential.map((V, at) => V - accelerated.potential[at]))).toBeLessThan(1e-7);
    expect(accelerated.sweeps).toBeLessThan(500);
  });
});
