import fc from "fast-check";
import { expect, test } from "vitest";
import { maxAbs } from "../../numerics/vectors.ts";
import { Lattice } from "../lattice.ts";
import * as d2q9 from "./d2q9.ts";
import { chemicalPotentialD2Q9 } from "./d2q9-chemical-potential.support.ts";
import { divergenceD2Q9 } from "./d2q9-divergence.support.ts";
import { flowD2Q9 } from "./d2q9-flow.support.ts";
import { gradientForceD2Q9 } from "./d2q9-gradient-force.support.ts";
import { layerConductivityD2Q9 } from "./d2q9-layer-conductivity.support.ts";
import { collidePhaseD2Q9, streamPhaseD2Q9 } from "./d2q9-phase.support.ts";
import { potentialD2Q9 } from "./d2q9-potential.support.ts";
import { layerStress } from "./layer-stress.support.ts";
import { mixPermittivity, mixShare, mixViscosity, sharpenShare } from "./mixing.support.ts";
import * as mixing from "./mixing.ts";

const tuned = { ...d2q9, ...mixing };

/** A kernel's arguments. `given(k)` is k random planes, and `result(k)` has zero in its ghosts as well. */
const CALLS = [
  [
    flowD2Q9,
    ({ given, result, flag, nx, ny }) => [
      given(9),
      result(9),
      given(2),
      given(1),
      result(2),
      result(2),
      result(1),
      flag,
      nx,
      ny,
    ],
  ],
  [collidePhaseD2Q9, ({ given, result, nx, ny }) => [result(9), given(1), given(1), given(2), 0.7, nx, ny]],
  [streamPhaseD2Q9, ({ given, result, nx, ny }) => [given(9), result(1), nx, ny]],
  [
    potentialD2Q9,
    ({ given, result, flag, nx, ny }) => [
      given(9),
      result(9),
      given(3),
      given(1),
      given(1),
      result(1),
      result(2),
      flag,
      nx,
      ny,
    ],
  ],
  [chemicalPotentialD2Q9, ({ given, result, nx, ny }) => [given(1), result(1), 0.3, 1.6, nx, ny]],
  [
    gradientForceD2Q9,
    ({ given, result, flag, nx, ny }) => {
      const force = result(2);
      return [force, flag ? force : given(2), given(1), given(1), nx, ny];
    },
  ],
  [divergenceD2Q9, ({ given, result, nx, ny }) => [result(2), given(3), nx, ny]],
  [
    layerConductivityD2Q9,
    ({ given, result, flag, nx, ny }) => [result(3), result(4), given(1), 2.5, 0.9, flag, nx, ny],
  ],
  [layerStress, ({ given, flag, size }) => [given(3), given(2), given(4), 2.5, 0.9, 0.4, 1.3, flag, size]],
  [mixShare, ({ given }) => [given(1), given(1), given(1), 1.5, 0.9]],
  [sharpenShare, ({ given }) => [given(1), given(1)]],
  [mixViscosity, ({ given }) => [given(1), given(1), 0.2, 0.7]],
  [mixPermittivity, ({ given }) => [given(1), given(1), 5, 1.2, 0.6]],
];

test.each(CALLS.map(([plain, argumentsOf]) => ({ name: plain.name, plain, argumentsOf })))(
  "$name agrees with its plain version, on rows of even and odd length",
  ({ name, plain, argumentsOf }) => {
    const count = fc.integer({ min: 2, max: 9 });
    const agrees = (nx, ny, flag, seed) => {
      const lattice = new Lattice([nx, ny], [0, 0], 1);
      const { size, nodes } = lattice;
      let state = seed;
      const given = (k) => {
        const planes = lattice.planes(k);
        for (let at = 0; at < planes.length; at++) {
          state = (48_271 * state) % 2_147_483_647;
          planes[at] = state / 2_147_483_647;
        }
        return planes;
      };
      const result = (k) => {
        const planes = given(k);
        planes.set(planes.map((value, at) => (nodes.includes(at % size) ? value : 0)));
        return planes;
      };
      const args = argumentsOf({ given, result, flag, nx, ny, size });

      // The whole memory is compared, so that a stray write shows wherever it falls.
      const memory = new Float64Array(args[0].buffer);
      const start = memory.slice();
      plain(...args);
      const expected = memory.slice();
      memory.set(start);
      tuned[name](...args);
      expect(maxAbs(expected.map((value, at) => value - start[at]))).toBeGreaterThan(0.01);
      expect(maxAbs(expected.map((value, at) => value - memory[at]))).toBeLessThan(1e-12);
    };
    fc.assert(fc.property(count, count, fc.constantFrom(0, 1), fc.integer({ min: 1, max: 1e9 }), agrees), {
      numRuns: 16,
      examples: [
        [2, 2, 0, 1],
        [3, 3, 0, 2],
        [7, 4, 1, 3],
        [6, 5, 1, 4],
      ],
    });
  },
);

test("every tuned kernel has a plain version", () => {
  expect(new Set(CALLS.map(([plain]) => plain.name))).toEqual(new Set(Object.keys(tuned)));
});

test("holding a share to [0, 1] does not hide a NaN", () => {
  const lattice = new Lattice([2, 2], [0, 0], 1);
  const share = lattice.planes(1);
  mixing.mixShare(share, lattice.planes(1).fill(Number.NaN), lattice.planes(1), 0.5, 0);
  expect(share.every(Number.isNaN)).toBe(true);
});

test("an array from outside the lattice is refused", () => {
  const [own, other] = [0, 1].map(() => new Lattice([2, 2], [0, 0], 1).planes(1));
  for (const [sharp, share] of [
    [own, other],
    [own, own.slice()],
    [own.slice(), own],
  ])
    expect(() => mixing.sharpenShare(sharp, share)).toThrow("one lattice");
});
