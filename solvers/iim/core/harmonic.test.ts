import fc from "fast-check";
import { expect, test } from "vitest";
import { ellipse } from "../../../problems/geometry.ts";
import { FourierCurve } from "../../numerics/fourier-curve.ts";
import { createAxis, createGrid, sampleOnGrid } from "../../numerics/grid.ts";
import { cubicJumpTerms } from "./cubic-jump.ts";
import { CutGrid } from "./cut-grid.ts";
import { applyStencil, OneSidedFits } from "./fits.ts";
import { AxisymmetricHarmonics } from "./harmonic-basis.ts";
import { curveInterface } from "./interface.ts";

const radial = createAxis([0, 2], 40, "cell", ["axis", "dirichlet"]);
const grid = createGrid(radial, createAxis([-2, 2], 75, "cell", ["dirichlet", "dirichlet"]), "axisymmetric");
const sphere = FourierCurve.sampling(ellipse("axisymmetric", [1, 1]));
const cut = new CutGrid(grid, curveInterface(sphere, "axisymmetric"));

test("a harmonic fit is exact for a solid harmonic of degree 5, on either side and at the poles", () => {
  const phi = (r, z) => 8 * z ** 5 - 40 * z ** 3 * r * r + 15 * z * r ** 4;
  const slopes = (r, z) => [
    60 * z * r ** 3 - 80 * z ** 3 * r,
    40 * z ** 4 - 120 * z * z * r * r + 15 * r ** 4,
  ];
  const values = sampleOnGrid(grid, phi, 0);
  const fits = new OneSidedFits(grid, cut.sides, new AxisymmetricHarmonics(grid));
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 200 }), fc.constantFrom(-1, 1), (step, side) => {
      const [r, z] = sphere.at((Math.PI * step) / 200);
      const exact = [phi(r, z), ...slopes(r, z)];
      fits
        .evaluate(side, { x: r, y: z }, values)
        .forEach((fitted, k) => expect(fitted).toBeCloseTo(exact[k], 8));
      expect(applyStencil(fits.slopeStencil(side, { x: r, y: z, nx: r, ny: z }), values)).toBeCloseTo(
        5 * exact[0],
        8,
      );
    }),
  );
});

test("the cubic term of J is that of the jump (ρ − 1/ρ²) cos θ, whose third slope is 24 cos θ", () => {
  const g = Float64Array.from(cut.irregular, ({ foot }) => 3 * foot.ny);
  cubicJumpTerms(cut).forEach((term, m) => {
    const { distance, ny } = cut.irregular[m].foot;
    expect((6 * applyStencil(term, g)) / distance ** 3).toBeCloseTo(24 * ny, 1);
  });
});
