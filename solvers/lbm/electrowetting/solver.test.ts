import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError, SolveStopped } from "../../../problems/errors.ts";
import { gouyChapman } from "../../../references/debye/cases.ts";
import { lippmannYoung, screenedHalfDisc } from "../../../references/electrowetting/cases.ts";
import { flatInterface, substanceOf } from "../../../references/electrowetting/substance.ts";
import { admit, solveOnce } from "../../../runner/solve-once.ts";
import { Fluid } from "./fluid.ts";
import { Cells } from "./grid.ts";
import { March } from "./march.ts";
import { coexistence } from "./peng-robinson.ts";
import { lbmElectrowetting } from "./solver.ts";

const warm = substanceOf({ Tr: 0.8, kappa: 0.01, nu: 0.1 });

test("the solver and the reference find the same phases at any temperature", () => {
  fc.assert(
    fc.property(fc.double({ min: 0.55, max: 0.9, noNaN: true }), (Tr) => {
      const substance = substanceOf({ Tr, kappa: 0.01, nu: 0.1 });
      const [ours, exact] = [coexistence(substance), flatInterface(substance)];
      expect(ours.vapour / exact.vapour).toBeCloseTo(1, 8);
      expect(ours.liquid / exact.liquid).toBeCloseTo(1, 8);
      expect(ours.tension / exact.tension).toBeCloseTo(1, 2);
    }),
    { numRuns: 20 },
  );
});

test("the half-disc's series matches an independent sum at half its height", () => {
  const { exact } = screenedHalfDisc.at({ z: 20 / 9.6 }).reference().fields?.phi ?? {};
  expect(typeof exact === "function" && exact(0, 0.5, 0, 0)).toBeCloseTo(0.417, 5);
});

test.each([7, 8])("a mirrored row of %i nodes steps as half of a periodic one", (nx) => {
  const settled = (from: number, x: "periodic" | "mirror") => {
    const cells = new Cells(
      [
        [from * 0.4, nx * 0.4],
        [0, 2],
      ],
      0.4,
    );
    const fluid = new Fluid(warm, cells, { x, floor: "wall", ceiling: "mirror" });
    fluid.setWallPotential(0.1);
    const rho = cells.sample((along, up) => 6.5 + 0.3 * Math.cos(along) * Math.sin(up));
    return new March(fluid, { rho }).settle(30, 0);
  };
  const whole = settled(-nx, "periodic");
  settled(0, "mirror").forEach((rho, p) =>
    expect(rho).toBeCloseTo(whole[p + nx * (1 + Math.floor(p / nx))], 11),
  );
});

test.each([-16, -8, 12, 20])("a wall's charge is balanced by its layer, even at ζ = %i", async (zeta) => {
  const problem = gouyChapman.at({ zeta, wall: "charge", salt: "2:1" }).problem();
  const { solution } = await solveOnce(lbmElectrowetting, problem, { n: 64 }, lbmElectrowetting.configure());
  const layer = solution.fields.rho.values.reduce((sum, rho) => sum + rho / 8, 0);
  expect(layer / solution.values.sigma).toBeCloseTo(-2, 2);
});

test("a lattice that blows up says so", () => {
  const cells = new Cells(
    [
      [0, 40],
      [0, 2],
    ],
    2,
  );
  const fluid = new Fluid(warm, cells, { x: "mirror", floor: "mirror", ceiling: "mirror" });
  expect(() => new March(fluid, { rho: cells.sample((x) => (x < 20 ? 10 : 0.01)) }).advance(400)).toThrow(
    SolveStopped,
  );
});

test("an interface that the cells cannot hold is refused when a study is planned, with the n that would do", () => {
  const planning = () =>
    admit(lbmElectrowetting, lippmannYoung.at().problem(), 10, lbmElectrowetting.configure());
  expect(planning).toThrow(InputError);
  expect(planning).toThrow(/n ≥ 20/);
});
