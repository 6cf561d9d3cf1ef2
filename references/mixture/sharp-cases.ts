/** Answers of a sharp interface, which the diffuse model approaches as α → 0. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import type { MixtureProblem } from "../../problems/kinds/mixture.ts";
import { PLANE, profile } from "../phase-field/setting.ts";
import { findRoot } from "../special/roots.ts";
import { between, MATCHED, MIXTURE, STILL, TENSION, verticesOf } from "./setting.ts";

/** The last speed over the largest, in a flow that has died away. */
const AT_REST = 2e-5;

export const staticDiffuseDrop: Case = defineCase({
  ...MIXTURE,
  id: "static-diffuse-drop",
  title: "A quarter of a drop comes to rest with Laplace's pressure",
  citation: "Laplace's law, to leading order in α/R",
  headline: { quantity: "laplace", norm: "max" },
  parameters: z.object({
    alpha: between(0.005, 0.1, 0.04, "Thickness of the interface, in radii"),
    t: between(0.01, 100, 0.8, "End time"),
  }),
  problem: ({ alpha, t }): MixtureProblem => ({
    ...MATCHED,
    box: [
      [0, 1.5],
      [0, 1.5],
    ],
    sides: [
      ["mirror", STILL],
      ["mirror", STILL],
    ],
    thickness: alpha,
    isDegenerate: false,
    initialPhase: (x, y) => profile(1 - Math.hypot(x, y), alpha),
    endTime: t,
  }),
  reference: () => ({ coordinates: PLANE, values: { laplace: 1 } }),
  // The drop shrinks a little as both bulk values shift, so R is that of the contour φ = 0.
  measure: ({ fields, outlines = [], traces }, { alpha }) => {
    const radii = outlines.flatMap(verticesOf).map(([x, y]) => Math.hypot(x, y));
    const speeds = traces?.speed.y;
    if (radii.length === 0 || speeds === undefined) return {};
    const radius = radii.reduce((sum, r) => sum + r) / radii.length;
    const p = fields.p.values;
    const speedLeft = speeds[speeds.length - 1] / speeds.reduce((most, speed) => Math.max(most, speed));
    return {
      values: {
        radius,
        laplace: ((p[0] - p[p.length - 1]) * radius) / (TENSION * alpha),
        speedLeft,
      },
      outcomes: { flow: speedLeft < AT_REST ? "dies away" : "goes on" },
    };
  },
  formulas: () => [
    String.raw`\text{laplace} = \frac{R\,\Delta p}{\sigma}, \quad \sigma = \frac{2\sqrt2}{3}K\alpha`,
  ],
});

const WAVENUMBER = 2 * Math.PI;
/** It stays far below α to the end. */
const AMPLITUDE = 1e-5;
/** In growth times of inviscid fluids with no tension: long enough to forget the start from rest. */
const DURATION = 6;

const layers = z.object({
  alpha: between(0.002, 0.04, 0.01, "Thickness of the interface"),
  eps: between(0.3, 0.9, 0.5, "Density contrast"),
  Re: between(50, 1000, 100, "Reynolds number"),
  sigma: between(0, 0.004, 0.002, "Surface tension"),
});

function inviscidRate(eps: number): number {
  return Math.sqrt((eps / (2 - eps)) * WAVENUMBER);
}

/** For deep layers of one viscosity, at g = 1. */
function growthRateOf({ eps, Re, sigma }: z.output<typeof layers>): number {
  const k = WAVENUMBER;
  const dispersion = (s: number): number => {
    const [q1, q2] = [1, 1 - eps].map((rho) => Math.sqrt(k * k + rho * s * Re));
    return ((2 - eps) * s * s - eps * k + sigma * k ** 3) * Re * (1 / (k + q1) + 1 / (k + q2)) + 4 * k * s;
  };
  return findRoot(dispersion, 0, inviscidRate(eps));
}

export const rayleighTaylorGrowth: Case = defineCase({
  ...MIXTURE,
  id: "rayleigh-taylor-growth",
  title: "Half a small wave grows under a heavy viscous layer",
  citation: "Linear stability of a sharp interface between deep viscous layers",
  headline: { quantity: "growthRate", norm: "max" },
  parameters: layers,
  problem: ({ alpha, eps, Re, sigma }): MixtureProblem => ({
    ...MATCHED,
    box: [
      [0, 0.5],
      [-1, 1],
    ],
    sides: [
      ["mirror", "mirror"],
      [STILL, STILL],
    ],
    contrast: eps,
    thickness: alpha,
    capillarity: sigma / (TENSION * alpha),
    viscosity: [1 / Re, 1 / Re],
    mobility: alpha / 20,
    gravity: [0, -1],
    initialPhase: (x, y) => profile(y - AMPLITUDE * Math.cos(WAVENUMBER * x), alpha),
    endTime: DURATION / inviscidRate(eps),
  }),
  reference: (given) => ({ coordinates: PLANE, values: { growthRate: growthRateOf(given) } }),
  // Over the last tenth of the run.
  measure: ({ traces }) => {
    if (traces === undefined) return {};
    const { x: t, y: speed } = traces.speed;
    const last = t.length - 1;
    const first = Math.floor(0.9 * last);
    return { values: { growthRate: Math.log(speed[last] / speed[first]) / (t[last] - t[first]) } };
  },
  formulas: () => [
    String.raw`\left((\rho_1 + \rho_2)s^2 - (\rho_1 - \rho_2)gk + \sigma k^3\right)\left(\frac{Re}{k + q_1} + \frac{Re}{k + q_2}\right) + 4ks = 0, \quad q_i^2 = k^2 + \rho_i s\,Re`,
  ],
});
