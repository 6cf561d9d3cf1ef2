/** Free drops in a field, with inertia and with charge that the flow carries. Neither case has an exact answer. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import type { Box, Point } from "../../problems/geometry.ts";
import type { TwoFluidProblem } from "../../problems/kinds/two-fluid.ts";
import type { Samples } from "../../problems/solution.ts";
import { frameAt } from "../drops/frame.ts";
import { type Drop, taylorTheory } from "../drops/taylor.ts";
import { taylorFlow } from "../drops/taylor-flow.ts";
import {
  alike,
  COUPLED_EQUATIONS,
  electrodesRound,
  FAMILY,
  PAPER,
  symmetricElectrodes,
  within,
} from "./shared.ts";

/** In the paper's units, which also have ε₂ = ρ₂ = γ = 1. So n = 256 is 25.6 cells per radius. */
const RADIUS = 0.1;

const boxedParameters = z.object({
  R: within(0, 1e3, 5.1, "conductivity ratio K₁/K₂"),
  Q: within(1e-3, 1e3, 10, "permittivity ratio ε₁/ε₂"),
  lambda: within(1e-3, 1e3, 1, "viscosity ratio μ₁/μ₂"),
  densityRatio: within(1e-3, 1e3, 1, "ρ₁/ρ₂"),
  mu: within(0.01, 100, 0.1, "outer viscosity μ₂"),
  K: within(
    1,
    1e6,
    50,
    "outer conductivity K₂; the paper gives none, and this is that of its authors' Basilisk test",
  ),
  E: within(0.1, 3, 1.34, "applied field"),
  width: within(0.6, 10, 2, "distance from the drop's centre to the sides"),
});
type Boxed = z.output<typeof boxedParameters>;

function taylorDrop({ R, Q, lambda, E }: Boxed): Drop {
  return { geometry: "axisymmetric", R, Q, lambda, Ca: E * E * RADIUS };
}

/** 100 points on the ray at 45°, out to five radii. */
function rayProbes(): Point[] {
  return Array.from({ length: 100 }, (_, k) => [0, 1].map(() => (0.05 * (k + 1) * RADIUS) / Math.SQRT2));
}

/** The probe at 0.4 radii, where the inner flow has u_θ against that of the surface, and near its largest. */
const INNER_PROBE = 7;

export const boxedDrop: Case = defineCase({
  id: "boxed-drop",
  title: "Taylor's drop with inertia and charge convection, in a wide box",
  family: FAMILY,
  citation: `${PAPER}, §4.3`,
  equations: COUPLED_EQUATIONS,
  headline: { quantity: "u", norm: "l2" },
  parameters: boxedParameters,
  problem: ({ R, Q, lambda, densityRatio, mu, K, E, width }): TwoFluidProblem => {
    const box: Box = [
      [0, width],
      [0, width],
    ];
    return {
      kind: "two-fluid",
      geometry: "axisymmetric",
      box,
      sides: [
        ["axis", "slip"],
        ["mirror", "slip"],
      ],
      levelSet: (r, height) => Math.hypot(r, height) - RADIUS,
      density: { inside: densityRatio, outside: 1 },
      viscosity: { inside: lambda * mu, outside: mu },
      tension: 1,
      electric: {
        permittivity: { inside: Q, outside: 1 },
        conductivity: { inside: R * K, outside: K },
        boundaries: symmetricElectrodes(box, 1, (_r, height) => -E * height),
      },
      stage: { type: "steady" },
      detail: box.map(() => [0, 1.15 * RADIUS]),
      window: box.map(() => [-3 * RADIUS, 3 * RADIUS]),
      probes: rayProbes(),
    };
  },
  reference: (given) => {
    const drop = taylorDrop(given);
    const { steady, k1 } = taylorTheory(drop);
    const { u } = taylorFlow(drop, () => steady);
    const speed = (RADIUS * given.E ** 2) / given.mu;
    const exact = frameAt("axisymmetric", [0, 0]).vector((along, across) => {
      const side = Math.hypot(along, across) < RADIUS ? u.inside : u.outside;
      const [axial, radial] = side(along / RADIUS, across / RADIUS, 0);
      return [speed * axial, speed * radial];
    });
    return {
      coordinates: ["r", "z"],
      fields: {
        u: { exact, probes: rayProbes() },
        u_outer: { exact, samples: "u", region: (r, height) => Math.hypot(r, height) > 1.5 * RADIUS },
      },
      approximations: [{ quantity: "D", source: "Taylor 1966", value: k1 * drop.Ca }],
    };
  },
  formulas: () => [
    String.raw`\text{Taylor's flow, for } \mathrm{Ca}, \mathrm{Re}, \mathrm{Re}_E \to 0: \quad u_r^+ = A(r^{-4} - r^{-2})(3\cos^2\theta - 1), \quad u_\theta^+ = Ar^{-4}\sin2\theta, \quad A = \frac{9(Q - R)}{10(1 + \lambda)(R + 2)^2}\frac{a\varepsilon_2E^2}{\mu_2}`,
  ],
  measure: ({ fields }) => {
    const u: Samples | undefined = fields.u;
    if (u === undefined) return {};
    const towardEquator = u.values[2 * INNER_PROBE] - u.values[2 * INNER_PROBE + 1];
    return { outcomes: { flow: towardEquator < 0 ? "pole-to-equator" : "equator-to-pole" } };
  },
});

const mergingParameters = z.object({
  R: within(0, 1e3, 10, "conductivity ratio K₁/K₂"),
  Q: within(1e-3, 1e3, 10, "permittivity ratio ε₁/ε₂"),
  Ca: within(0.01, 1, 0.15, "electric capillary number ε₂E²a/γ of the larger drop"),
  size: within(0.4, 1, 0.8, "radius of the smaller drop, over that of the larger"),
  gap: within(0.2, 2, 0.6, "between the drops at the start, in radii"),
  time: within(0.01, 100, 10, "length of the run, in μ/(ε₂E²)"),
});

/** In radii. */
const MERGING_WIDTH = 12;

export const mergingDrops: Case = defineCase({
  id: "merging-drops",
  title: "Two drops on a field line attract each other and merge",
  family: FAMILY,
  citation: "Dipole attraction in Stokes flow",
  equations: COUPLED_EQUATIONS,
  headline: { quantity: "D", norm: "max" },
  parameters: mergingParameters,
  problem: ({ R, Q, Ca, size, gap, time }): TwoFluidProblem => {
    const box: Box = [
      [0, MERGING_WIDTH],
      [-MERGING_WIDTH, MERGING_WIDTH],
    ];
    // The centre of volume is at the origin.
    const distance = 1 + gap + size;
    const lower = (-distance * size ** 3) / (1 + size ** 3);
    const upper = lower + distance;
    const [across, along] = electrodesRound(box, (_r, height) => -height);
    return {
      kind: "two-fluid",
      geometry: "axisymmetric",
      box,
      sides: [
        ["axis", "slip"],
        ["slip", "slip"],
      ],
      levelSet: (r, height) =>
        Math.min(Math.hypot(r, height - lower) - 1, Math.hypot(r, height - upper) - size),
      density: alike(0),
      viscosity: alike(1),
      tension: 1 / Ca,
      electric: {
        permittivity: { inside: Q, outside: 1 },
        conductivity: { inside: 100 * R, outside: 100 },
        boundaries: [[{ type: "even" }, across[1]], along],
      },
      stage: { type: "free", endTime: time },
      detail: [
        [0, 1.3],
        [lower - 1.3, upper + size + 0.3],
      ],
      window: box.map(() => [-4, 4]),
      probes: [],
    };
  },
  reference: () => ({ coordinates: ["r", "z"] }),
});
