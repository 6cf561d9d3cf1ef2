/**
 * A drop on three electrodes at V, 0 and V (He, Huang and Tan 2010, Tables 1 and 2), in a square cell open at its edge.
 *
 *   g = −(cos θ₀ + cos θ_b)/S,   cos θ_b = cos θ₀ + cV²/(2γ) over a live electrode (Lippmann and Young).
 *
 * The paper's Eq. 3 subtracts the voltage's term, against its own Eqs. 1 and 2. It gives no radius, outer
 * condition or rule for θ_b over the middle electrode; those here are ours.
 */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import { InputError } from "../../problems/errors.ts";
import { constantField } from "../../problems/fields.ts";
import { dirichletWalls } from "../../problems/geometry.ts";
import type { HeleShawProblem } from "../../problems/kinds/hele-shaw.ts";
import { areaOf } from "./measure.ts";
import { CELL, EQUATIONS, FAMILY, radius, viscosityRatio } from "./setting.ts";

const parameters = z.object({
  V: z.number().min(0).max(1000).default(25).describe("On the outer electrodes, in volts"),
  gamma: z.number().min(1e-4).max(1).default(0.07199).describe("Surface tension, in N/m"),
  theta0: z.number().min(0).max(180).default(117).describe("Contact angle with no voltage, in degrees"),
  eta: viscosityRatio(0.01607),
  c: z.number().min(1e-8).max(1).default(2.4381e-4).describe("Capacitance of the coating, in F/m²"),
  S: z
    .number()
    .min(1e-3)
    .max(0.2)
    .default(1 / 60)
    .describe("The gap over the side of the cell"),
  R: radius(0.2, 0.4),
  middle: z.enum(["ramp", "step"]).default("ramp").describe("θ_b over the middle electrode: linear, or θ₀"),
  patience: z.number().min(0.01).max(100).default(3).describe("When to give up, in units of (1 + η)/Δ × 0.1"),
});
type Parameters = z.output<typeof parameters>;

const DEGREE = Math.PI / 180;
const HALF_ELECTRODE = 1 / 6;

/** θ_b over a live electrode, and how much lower g is there. */
function wettingOf({ V, gamma, theta0, c, S }: Parameters): { thetaLive: number; Delta: number } {
  const [resting, gain] = [Math.cos(theta0 * DEGREE), (c * V * V) / (2 * gamma)];
  if (resting + gain <= 1) return { thetaLive: Math.acos(resting + gain) / DEGREE, Delta: gain / S };
  const most = Math.sqrt((2 * gamma * (1 - resting)) / c);
  throw new InputError(
    `V = ${V} would need cos θ = ${(resting + gain).toPrecision(3)}. The model has no saturation, and accepts V up to ${most.toPrecision(3)} here.`,
  );
}

function problemOf(given: Parameters): HeleShawProblem {
  const { theta0, eta, S, R, middle, patience } = given;
  const { thetaLive, Delta } = wettingOf(given);
  const angle = (x: number): number => {
    const way = Math.abs(x - 0.5) / HALF_ELECTRODE;
    return theta0 + (way >= 1 ? 1 : middle === "ramp" ? way : 0) * (thetaLive - theta0);
  };
  return {
    kind: "hele-shaw",
    viscosityRatio: eta,
    tension: 1,
    wetting: (x) => -(Math.cos(theta0 * DEGREE) + Math.cos(angle(x) * DEGREE)) / S,
    levelSet: (x, y) => Math.hypot(x - 0.5, y - 0.5) - R,
    // With little or no voltage, tension sets the pace.
    stage: { type: "until-split", endTime: (0.1 * patience * (1 + eta)) / Math.max(Delta, 10 / R) },
    box: CELL,
    walls: dirichletWalls(CELL, constantField(0)),
  };
}

export const ewodFission: Case = defineCase({
  id: "ewod-fission",
  title: "Two live electrodes pull a drop apart",
  family: FAMILY,
  citation: "He, Huang and Tan 2010",
  equations: [
    ...EQUATIONS,
    String.raw`g = -\frac{\cos\theta_0 + \cos\theta_b}{S}, \quad \cos\theta_b = \cos\theta_0 + \frac{cV^2}{2\gamma}`,
  ],
  headline: { quantity: "splitTime", norm: "max" },
  parameters,
  problem: problemOf,
  reference: (given) => ({ coordinates: ["x", "y"], values: wettingOf(given) }),
  measure: ({ outlines = [] }) => {
    const [first, second] = outlines.map(areaOf).sort((a, b) => b - a);
    return outlines.length < 2 ? {} : { values: { lobeMismatch: (first - second) / first } };
  },
});
