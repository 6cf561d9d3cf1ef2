/** Charge that relaxes with no help from the flow: in one fluid, in a cylinder, and on a drop in a field. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import { constantField, type ScalarField } from "../../problems/fields.ts";
import { type Box, dirichletWalls } from "../../problems/geometry.ts";
import type { FlowSide, TwoFluidProblem } from "../../problems/kinds/two-fluid.ts";
import {
  alike,
  CHARGE_EQUATIONS,
  electrodesRound,
  FAMILY,
  PAPER,
  PASSIVE,
  symmetricElectrodes,
  within,
  ZERO,
} from "./shared.ts";

const SQUARE: Box = [
  [-0.5, 0.5],
  [-0.5, 0.5],
];
const WALLED = {
  ...PASSIVE,
  geometry: "planar",
  box: SQUARE,
  sides: SQUARE.map(() => ["wall", "wall"] as const),
} as const;
const shared = { family: FAMILY, equations: CHARGE_EQUATIONS };

const EULER_GAMMA = 0.5772156649015329;
/** Above this argument E₁ is below round-off beside the logarithm. */
const NEGLIGIBLE_TAIL = 36;

/** ln x + E₁(x), which is smooth at 0: it is e⁻ˣ Σ Hₖ xᵏ/k! − γ, with Hₖ the harmonic numbers. */
function logWithTail(x: number): number {
  if (x > NEGLIGIBLE_TAIL) return Math.log(x);
  let sum = 0;
  for (
    let k = 1, term = x, harmonic = 1;
    term * harmonic > Number.EPSILON * sum;
    k++, term *= x / k, harmonic += 1 / k
  )
    sum += term * harmonic;
  return Math.exp(-x) * sum - EULER_GAMMA;
}

const bumpParameters = z.object({
  a: within(0.01, 0.07, 0.05, "width of the bump, which must not reach the sides"),
  eps: within(1e-3, 1e3, 2, "permittivity"),
  K: within(0, 1e3, 1, "conductivity"),
  time: within(1e-3, 100, 2, "length of the run"),
  travel: within(-0.1, 0.1, 0, "how far a uniform flow carries it along x, and half that along y"),
});

function bumpFields({
  a,
  eps,
  K,
  time,
  travel,
}: z.output<typeof bumpParameters>): Record<"rho" | "phi", ScalarField> {
  const spread: ScalarField = (x, y, _z, t) =>
    ((x - (travel * t) / time) ** 2 + (y - (travel * t) / (2 * time)) ** 2) / (2 * a * a);
  const peak = (t: number): number => Math.exp((-K * t) / eps) / (a * Math.sqrt(2 * Math.PI));
  return {
    rho: (x, y, _z, t) => peak(t) * Math.exp(-spread(x, y, 0, t)),
    phi: (x, y, _z, t) =>
      (-peak(t) * a * a * (logWithTail(spread(x, y, 0, t)) + Math.log(2 * a * a))) / (2 * eps),
  };
}

export const chargeBump: Case = defineCase({
  ...shared,
  id: "charge-bump",
  title: "A Gaussian bump of charge that relaxes in one fluid",
  citation: `${PAPER}, §4.2.1`,
  headline: { quantity: "charge_grid", norm: "max" },
  parameters: bumpParameters,
  problem: (given): TwoFluidProblem => {
    const { rho, phi } = bumpFields(given);
    const { time: endTime, travel } = given;
    const velocity = [constantField(travel / endTime), constantField(travel / (2 * endTime))];
    return {
      ...WALLED,
      velocity,
      velocityWalls: velocity.map((component) => dirichletWalls(SQUARE, component)),
      electric: {
        permittivity: alike(given.eps),
        conductivity: alike(given.K),
        boundaries: electrodesRound(SQUARE, phi),
        charge: alike((x, y) => rho(x, y, 0, 0)),
      },
      stage: travel === 0 ? { type: "held", endTime, loaded: false } : { type: "carried", endTime },
    };
  },
  reference: (given) => {
    const { rho, phi } = bumpFields(given);
    return {
      coordinates: ["x", "y"],
      time: given.time,
      fields: { charge_grid: { exact: rho }, phi_grid: { exact: phi } },
    };
  },
  formulas: () => [
    String.raw`\rho_e = \frac{e^{-Kt/\varepsilon}e^{-r^2/2a^2}}{a\sqrt{2\pi}}, \qquad \phi = -\frac{a\,e^{-Kt/\varepsilon}}{\varepsilon\sqrt{2\pi}}\left(\ln r + \tfrac12E_1\!\left(\frac{r^2}{2a^2}\right)\right)`,
  ],
});

const cylinderParameters = z.object({
  radius: within(0.02, 0.2, 0.05, "of the cylinder"),
  K1: within(1e-3, 1e3, 3, "its conductivity"),
  eps1: within(1e-3, 1e3, 3, "its permittivity"),
  eps2: within(1e-3, 1e3, 2, "the insulator's permittivity"),
  rho0: within(1e-3, 1e3, 0.5, "its charge density at the start"),
  time: within(1e-3, 100, 6, "length of the run"),
});

/** r·E outside, at all times. */
function fluxOf({ rho0, radius, eps2 }: z.output<typeof cylinderParameters>): number {
  return (rho0 * radius * radius) / (2 * eps2);
}

export const conductingCylinder: Case = defineCase({
  ...shared,
  id: "conducting-cylinder",
  title: "The charge of an isolated conducting cylinder moves to its surface",
  citation: `${PAPER}, §4.2.2`,
  headline: { quantity: "E_outer", norm: "max" },
  parameters: cylinderParameters,
  problem: (given): TwoFluidProblem => ({
    ...WALLED,
    levelSet: (x, y) => Math.hypot(x, y) - given.radius,
    electric: {
      permittivity: { inside: given.eps1, outside: given.eps2 },
      conductivity: { inside: given.K1, outside: 0 },
      boundaries: electrodesRound(SQUARE, (x, y) => -fluxOf(given) * Math.log(Math.hypot(x, y))),
      charge: { inside: constantField(given.rho0), outside: ZERO },
    },
    stage: { type: "held", endTime: given.time, loaded: false },
  }),
  reference: (given) => {
    const { radius, rho0, K1, eps1, time } = given;
    const outer = [0, 1].map(
      (axis): ScalarField =>
        (x, y) =>
          (fluxOf(given) * (axis === 0 ? x : y)) / (x * x + y * y),
    );
    return {
      coordinates: ["x", "y"],
      time,
      fields: {
        E_outer: { samples: "E_grid", exact: outer, region: (x, y) => Math.hypot(x, y) > 2 * radius },
        charge_inner: {
          samples: "charge_grid",
          exact: constantField(rho0 * Math.exp((-K1 * time) / eps1)),
          region: (x, y) => Math.hypot(x, y) < radius / 2,
        },
      },
    };
  },
  formulas: () => [
    String.raw`\rho_e^- = \rho_0e^{-K_1t/\varepsilon_1}, \qquad E^+ = \frac{\rho_0R^2}{2\varepsilon_2r}`,
  ],
});

const dropParameters = z.object({
  shape: z
    .enum(["planar", "axisymmetric", "space"])
    .default("axisymmetric")
    .describe("a circle; a sphere in (r, z); or in (x, y, z)"),
  R: within(0, 1e3, 2.5, "conductivity ratio K₁/K₂"),
  Q: within(1e-3, 1e3, 10, "permittivity ratio ε₁/ε₂"),
  duration: within(0, 1e6, 1, "length of the run, in the drop's charging time"),
});

/** In radii. */
const HALF_WIDTH = 3;
const FINE_WIDTH = 1.1;

/** A unit drop in a unit field, with K₂ = ε₂ = 1. m = 2 for the circle and 3 for the sphere. */
function chargingField({ shape, R, Q, duration }: z.output<typeof dropParameters>): {
  readonly fieldAxis: number;
  readonly endTime: number;
  readonly inner: (t: number) => number;
  readonly phi: ScalarField;
} {
  const [m, fieldAxis] = [shape === "planar" ? 2 : 3, shape === "axisymmetric" ? 1 : 0];
  const tau = (Q + m - 1) / (R + m - 1);
  const [first, last] = [m / (Q + m - 1), m / (R + m - 1)];
  const inner = (t: number): number => last + (first - last) * Math.exp(-t / tau);
  const phi: ScalarField = (x, y, depth, t) =>
    -(fieldAxis === 0 ? x : y) * (1 - (1 - inner(t)) / Math.max(1, Math.hypot(x, y, depth)) ** m);
  return { fieldAxis, endTime: duration * tau, inner, phi };
}

export const chargingDrop: Case = defineCase({
  ...shared,
  id: "charging-drop",
  title: "A held drop that charges in a uniform field",
  citation: "Maxwell–Wagner relaxation",
  headline: { quantity: "E_inner", norm: "l2" },
  parameters: dropParameters,
  problem: (given): TwoFluidProblem => {
    const { fieldAxis, endTime, phi } = chargingField(given);
    const isMeridian = given.shape === "axisymmetric";
    const box: Box = Array.from({ length: given.shape === "space" ? 3 : 2 }, () => [0, HALF_WIDTH]);
    return {
      ...PASSIVE,
      geometry: isMeridian ? "axisymmetric" : "planar",
      box,
      sides: box.map((_, axis): [FlowSide, FlowSide] => [
        isMeridian && axis === 0 ? "axis" : "mirror",
        "wall",
      ]),
      detail: box.map(() => [0, FINE_WIDTH]),
      levelSet: (x, y, depth) => Math.sqrt(x * x + y * y + depth * depth) - 1,
      electric: {
        permittivity: { inside: given.Q, outside: 1 },
        conductivity: { inside: given.R, outside: 1 },
        boundaries: symmetricElectrodes(box, fieldAxis, phi),
      },
      stage: { type: "held", endTime, loaded: false },
    };
  },
  reference: (given) => {
    const { fieldAxis, endTime, inner, phi } = chargingField(given);
    const coordinates = { planar: ["x", "y"], axisymmetric: ["r", "z"], space: ["x", "y", "z"] }[given.shape];
    const exact = coordinates.map((_, axis) => constantField(axis === fieldAxis ? inner(endTime) : 0));
    return {
      coordinates,
      time: endTime,
      fields: {
        phi_grid: { exact: phi },
        E_inner: { samples: "E_grid", exact, region: (x, y, depth) => Math.hypot(x, y, depth) < 0.5 },
      },
    };
  },
  formulas: () => [
    String.raw`E^- = \frac{m}{R + m - 1} + \left(\frac{m}{Q + m - 1} - \frac{m}{R + m - 1}\right)e^{-t/\tau}, \qquad \tau = \frac{Q + m - 1}{R + m - 1}`,
    String.raw`\phi^+ = -r\cos\theta\,\left(1 - (1 - E^-)\,r^{-m}\right), \qquad m = 2 \text{ (circle) or } 3 \text{ (sphere)}`,
  ],
});
