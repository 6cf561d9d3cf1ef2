/** A harmonic function in a region with corners, where φ and ∂φ/∂n meet in every combination. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import type { PlaneGeometry, Point } from "../../problems/geometry.ts";
import type { BoundaryLaplaceProblem, BoundarySide } from "../../problems/kinds/boundary-laplace.ts";
import { type Manufactured, manufacture } from "../manufacture.ts";

/** Polynomials, and a charge outside the region. */
const PHI = {
  planar: "exp(x)*cos(y) + x*y + log(hypot(x - 0.4, y - 2))",
  axisymmetric: "z^3 - 3*z*r^2/2 + r^2 - 2*z^2 + 1/hypot(r, z - 2)",
};

/** In X and Y for the two coordinates, negative on the side of the region. The last is the axis. */
const SIDES: readonly (Pick<BoundarySide, "at" | "type"> & { readonly levelSet: string })[] = [
  { type: "dirichlet", at: (t) => [t, 1 - 0.3 * t * t], levelSet: "Y - 1 + 0.3*X^2" },
  {
    type: "dirichlet",
    at: (t) => [1 + 0.6 * t * (1 - t), 0.7 - t],
    levelSet: "X - 1 - 0.6*(0.7 - Y)*(0.3 + Y)",
  },
  { type: "neumann", at: (t) => [1 - t / 2, -0.3 - t / 2], levelSet: "X - Y - 1.3" },
  { type: "neumann", at: (t) => [(1 - t) / 2, -0.8], levelSet: "-Y - 0.8" },
  { type: "dirichlet", at: (t) => [0, 1.8 * t - 0.8], levelSet: "-X" },
];

/** The last two are a thousandth from the boundary. */
const PROBES: readonly Point[] = [
  [0.1, 0.8],
  [0.3, -0.5],
  [0.5, 0.1],
  [0.9, 0.4],
  [0.23, -0.799],
  [1.149, 0.2],
];

function cornerCase(geometry: PlaneGeometry): Case {
  const coordinates = geometry === "planar" ? ["x", "y"] : ["r", "z"];
  const model = (levelSet?: string): Manufactured =>
    manufacture({
      coordinates: geometry,
      domain: [
        [0, 1.2],
        [-0.8, 1],
      ],
      fields: { phi: PHI[geometry] },
      levelSet: levelSet?.replaceAll("X", coordinates[0]).replaceAll("Y", coordinates[1]),
    });
  return defineCase({
    id: `mms-corners-${geometry}`,
    title: "Mixed conditions on a boundary with corners",
    family: "Manufactured",
    citation: "Manufactured solution",
    equations: [
      String.raw`\nabla^2\phi = 0, \quad \phi \text{ or } \partial_n\phi \text{ given on each side}`,
    ],
    headline: { quantity: "phi", norm: "max" },
    parameters: z.object({}),
    problem: (): BoundaryLaplaceProblem => {
      const sides = SIDES.slice(0, geometry === "planar" ? undefined : -1).map(({ at, type, levelSet }) => ({
        at,
        type,
        data: model(levelSet).scalar(type === "dirichlet" ? "phi" : "dn(phi)"),
      }));
      return { kind: "boundary-laplace", geometry, region: { type: "interior", sides }, probes: PROBES };
    },
    reference: () => {
      const exact = model().scalar("phi");
      return { coordinates, fields: { phi: { exact, probes: PROBES }, phi_surface: { exact } } };
    },
    formulas: () => model().formulas(),
  });
}

export const mmsCornersPlanar: Case = cornerCase("planar");
export const mmsCornersAxisymmetric: Case = cornerCase("axisymmetric");
