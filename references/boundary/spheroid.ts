/**
 * A spheroid or an ellipse, with semi-axis A along y or z and 1 across it: its outline, and the field round it
 * when it conducts, holds a charge q and stands in a unit field along that axis (Stratton 1941).
 *
 * With ξ ≥ 0 the root of x²/(1 + ξ) + y²/(A² + ξ) = 1, a = √(1 + ξ) and c = √(A² + ξ),
 *
 *   φ = −y(1 − N(ξ)/N(0)) + q U(ξ),   Eₙ = n_y/N(0) + q/(|g| A S),   g = (x, y/A²),
 *
 *   spheroid   N = (A/3) R_D(a², a², c²),   U = R_F(a², a², c²)/4π,   S = 4π
 *   ellipse    N = A/(c(a + c)),            U = −ln((a + c)/2)/2π,    S = 2π
 */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import { constantField, type ScalarField } from "../../problems/fields.ts";
import { ellipse, type PlaneGeometry, type Point } from "../../problems/geometry.ts";
import type { BoundaryLaplaceProblem } from "../../problems/kinds/boundary-laplace.ts";
import type { CurveFitProblem } from "../../problems/kinds/curve-fit.ts";
import type { Reference } from "../../problems/reference.ts";
import { dropSpace } from "../drops/exact-fields.ts";
import { carlsonRD, carlsonRF } from "../special/carlson.ts";

const BODY = { planar: "ellipse", axisymmetric: "spheroid" };
const semiAxis = z.number().min(0.1).max(10).default(2).describe("semi-axis along y or z; the other is 1");

/** `count` directions, round the circle or from pole to pole, that miss the axes. */
function directions(geometry: PlaneGeometry, count: number): Point[] {
  const step = ((geometry === "planar" ? 2 : 1) * Math.PI) / count;
  return Array.from({ length: count }, (_, k) => [Math.sin(step * (k + 0.37)), Math.cos(step * (k + 0.37))]);
}

function confocal(
  geometry: PlaneGeometry,
  A: number,
  xi: number,
): { readonly N: number; readonly U: number } {
  const [a, c] = [Math.sqrt(1 + xi), Math.sqrt(A * A + xi)];
  return geometry === "planar"
    ? { N: A / (c * (a + c)), U: -Math.log((a + c) / 2) / (2 * Math.PI) }
    : { N: (A / 3) * carlsonRD(a * a, a * a, c * c), U: carlsonRF(a * a, a * a, c * c) / (4 * Math.PI) };
}

function probesOf(geometry: PlaneGeometry, A: number): Point[] {
  return [0.5, 1.2, 3].flatMap((scale) =>
    directions(geometry, 7).map(([x, y]) => [scale * x, scale * A * y]),
  );
}

function conductorReference(geometry: PlaneGeometry, A: number, charge: number): Reference {
  const surface = confocal(geometry, A, 0);
  const potential = charge * surface.U;
  const outside: ScalarField = (x, y) => {
    const mean = (x * x + y * y - 1 - A * A) / 2;
    const { N, U } = confocal(geometry, A, mean + Math.sqrt(mean * mean + A * A * (x * x - 1) + y * y));
    return -y * (1 - N / surface.N) + charge * U;
  };
  const S = (geometry === "planar" ? 2 : 4) * Math.PI;
  const flux: ScalarField = (x, y) =>
    -(y / (A * A * surface.N) + charge / (A * S)) / Math.hypot(x, y / (A * A));
  const phi = { levelSet: ellipse(geometry, [1, A]).levelSet, inside: constantField(potential), outside };
  return {
    ...dropSpace(geometry),
    fields: { phi: { exact: phi, probes: probesOf(geometry, A) }, dphi_dn: { exact: flux } },
    values: {
      potential,
      depolarisation: surface.N,
      ...(geometry === "axisymmetric" && { capacitance: 1 / surface.U }),
    },
  };
}

function conductorCase(geometry: PlaneGeometry): Case {
  return defineCase({
    id: `conducting-${BODY[geometry]}`,
    title: `A charged conducting ${BODY[geometry]} in a uniform field`,
    family: "Conductors",
    citation: "Stratton 1941",
    equations: [
      String.raw`\nabla^2\phi = 0, \quad \phi = V \text{ on the body}, \quad -\oint\partial_n\phi\,dS = q`,
    ],
    headline: { quantity: "dphi_dn", norm: "max" },
    parameters: z.object({
      A: semiAxis,
      charge: z.number().min(-1e3).max(1e3).default(0).describe("the net charge q"),
    }),
    problem: ({ A, charge }): BoundaryLaplaceProblem => ({
      kind: "boundary-laplace",
      geometry,
      region: { type: "around-conductor", curve: ellipse(geometry, [1, A]), charge, appliedField: [0, 1] },
      probes: probesOf(geometry, A),
    }),
    reference: ({ A, charge }) => conductorReference(geometry, A, charge),
  });
}

/** A prime, and enough that some ray passes near the middle of an element wherever the error is large. */
const RAYS = 401;

function outlineCase(geometry: PlaneGeometry): Case {
  return defineCase({
    id: `${BODY[geometry]}-outline`,
    title: `Position and curvature of a curve through markers on the ${BODY[geometry]}`,
    family: "Geometry",
    citation: "Closed form",
    equations: [String.raw`x^2 + y^2/A^2 = 1, \quad \kappa = \nabla\cdot\mathbf{n}`],
    headline: { quantity: "curvature", norm: "max" },
    parameters: z.object({ A: semiAxis }),
    problem: ({ A }): CurveFitProblem => ({
      kind: "curve-fit",
      geometry,
      curve: ellipse(geometry, [1, A]),
      centre: [0, 0],
      rays: directions(geometry, RAYS),
    }),
    reference: ({ A }) => {
      const radius: ScalarField = (x, y) => Math.hypot(x, y) / Math.hypot(x, y / A);
      const curvature: ScalarField = (x, y) => {
        const g = Math.hypot(x, y / (A * A));
        return 1 / (A * A * g ** 3) + (geometry === "planar" ? 0 : 1 / g);
      };
      const shape = { exact: radius, probes: directions(geometry, RAYS) };
      return { ...dropSpace(geometry), fields: { shape, curvature: { exact: curvature } } };
    },
  });
}

export const conductingSpheroid: Case = conductorCase("axisymmetric");
export const conductingEllipse: Case = conductorCase("planar");
export const spheroidOutline: Case = outlineCase("axisymmetric");
export const ellipseOutline: Case = outlineCase("planar");
