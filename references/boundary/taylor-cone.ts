/**
 * The field round a conducting cone whose electric stress balances its tension (Taylor 1964):
 *
 *   φ = B √ρ P½(cos θ),   P½(cos θ₀) = 0,   ½Eₙ² = cot α/ρ,   α = π − θ₀,
 *
 * with ε = γ = 1, ρ the distance from the tip, and θ the angle from the axis that leaves the liquid. The
 * problem is posed in the gas, between two spheres about the tip.
 */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import { constantField, type ScalarField } from "../../problems/fields.ts";
import type { Point } from "../../problems/geometry.ts";
import type { BoundaryLaplaceProblem, BoundarySide } from "../../problems/kinds/boundary-laplace.ts";
import type { Samples } from "../../problems/solution.ts";
import { carlsonRD, carlsonRF } from "../special/carlson.ts";
import { findRoot } from "../special/roots.ts";

/** P½ = 2(2E − K)/π and P₋½ = 2K/π, at the parameter sin²(θ/2). */
function legendre(theta: number): { readonly half: number; readonly minusHalf: number } {
  const m = Math.sin(theta / 2) ** 2;
  const K = carlsonRF(0, 1 - m, 1);
  const E = K - (m / 3) * carlsonRD(0, 1 - m, 1);
  return { half: (2 * (2 * E - K)) / Math.PI, minusHalf: (2 * K) / Math.PI };
}

interface Cone {
  readonly theta0: number;
  /** |dP½/dθ| on the face. */
  readonly slope: number;
  readonly B: number;
  readonly cotAlpha: number;
}

function cone(): Cone {
  const theta0 = findRoot((theta) => legendre(theta).half, 2, 2.5);
  const slope = legendre(theta0).minusHalf / (2 * Math.sin(theta0));
  const cotAlpha = -1 / Math.tan(theta0);
  return { theta0, slope, cotAlpha, B: Math.sqrt(2 * cotAlpha) / slope };
}

function potential({ B }: Cone): ScalarField {
  return (r, z) => B * Math.sqrt(Math.hypot(r, z)) * legendre(Math.atan2(r, z)).half;
}

const polar = (rho: number, theta: number): [number, number] => [
  rho * Math.sin(theta),
  rho * Math.cos(theta),
];

function probesOf({ theta0 }: Cone, inner: number): Point[] {
  return [0.2, 0.5, 0.8].flatMap((t) =>
    [0, 0.4, 0.8, 0.99].map((share) => polar(inner ** t, share * theta0)),
  );
}

const parameters = z.object({
  inner: z
    .number()
    .min(1e-3)
    .max(0.9)
    .default(0.1)
    .describe("radius of the inner sphere; the outer has radius 1"),
  arcs: z
    .enum(["dirichlet", "neumann"])
    .default("dirichlet")
    .describe("what the two spheres give: φ or ∂φ/∂n"),
});

function problemOf({ inner, arcs }: z.output<typeof parameters>): BoundaryLaplaceProblem {
  const exact = cone();
  const { theta0 } = exact;
  const phi = potential(exact);
  const arc = (rho: number, outward: number, angle: (t: number) => number): BoundarySide => ({
    at: (t) => polar(rho, angle(t)),
    type: arcs,
    data: (r, z) =>
      phi(...polar(rho, Math.atan2(r, z)), 0, 0) * (arcs === "neumann" ? outward / (2 * rho) : 1),
  });
  const face: BoundarySide = {
    at: (t) => polar(inner ** t, theta0),
    type: "dirichlet",
    data: constantField(0),
  };
  const sides = [arc(1, 1, (t) => t * theta0), face, arc(inner, -1, (t) => (1 - t) * theta0)];
  return {
    kind: "boundary-laplace",
    geometry: "axisymmetric",
    region: { type: "interior", sides },
    probes: probesOf(exact, inner),
  };
}

/** A sample this near the face, in radians, is on it. */
const ON_FACE = 1e-9;

/** The largest relative miss of ½Eₙ² = cot α/ρ. Each corner has two samples, of which the outer is an arc's. */
function imbalance({ positions, values }: Samples): number {
  const { theta0, cotAlpha } = cone();
  const misses = [...values].flatMap((En, k) => {
    const [r, z] = [positions[2 * k], positions[2 * k + 1]];
    const miss = Math.abs((En * En * Math.hypot(r, z)) / (2 * cotAlpha) - 1);
    return Math.abs(Math.atan2(r, z) - theta0) < ON_FACE ? [miss] : [];
  });
  return Math.max(...misses.slice(1, -1));
}

export const taylorCone: Case = defineCase({
  id: "taylor-cone",
  title: "Balance of stress on a Taylor cone",
  family: "Conductors",
  citation: "Taylor 1964",
  equations: [
    String.raw`\nabla^2\phi = 0, \quad \phi = 0 \text{ on } \theta = \pi - \alpha`,
    String.raw`\mathrm{imbalance} = \max\left|\tfrac12 E_n^2\,\rho\tan\alpha - 1\right|`,
  ],
  headline: { quantity: "imbalance", norm: "max" },
  parameters,
  problem: problemOf,
  reference: ({ inner }) => {
    const exact = cone();
    const phi = potential(exact);
    return {
      coordinates: ["r", "z"],
      domain: {
        description: "the gas, at r ≥ 0",
        contains: (r, z) => r >= 0 && Math.atan2(r, z) <= exact.theta0 + ON_FACE,
      },
      fields: { phi: { exact: phi, probes: probesOf(exact, inner) }, phi_surface: { exact: phi } },
      values: { imbalance: 0, alpha: 180 - (180 * exact.theta0) / Math.PI, B: exact.B, slope: exact.slope },
    };
  },
  formulas: () => [String.raw`\phi = B\sqrt{\rho}\,P_{1/2}(\cos\theta), \quad \alpha = 49.29^\circ`],
  measure: ({ fields }) => ("dphi_dn" in fields ? { values: { imbalance: imbalance(fields.dphi_dn) } } : {}),
});
