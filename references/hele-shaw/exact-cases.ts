/** Drops in a Hele-Shaw cell whose pressure or motion is known. */
import { z } from "zod";
import { type Case, defineCase, type Measurement } from "../../problems/case.ts";
import { constantField } from "../../problems/fields.ts";
import type { ExactField } from "../../problems/reference.ts";
import type { Outline, Solution } from "../../problems/solution.ts";
import {
  circleMode,
  type ExactFlow,
  electrodeEdge,
  stretching,
  stretchingTime,
  translation,
} from "./flows.ts";
import { areaOf, moment } from "./measure.ts";
import {
  CENTRE,
  EQUATIONS,
  FAMILY,
  placed,
  pressureOf,
  problemOf,
  radius,
  viscosityRatio,
} from "./setting.ts";

const COMMON = { family: FAMILY, equations: EQUATIONS, citation: "Separation of variables" };
const coordinates = ["x", "y"];
const HELD = { type: "held" } as const;

function strength(fallback: number, description: string): z.ZodDefault<z.ZodNumber> {
  return z.number().min(1).max(1e6).default(fallback).describe(description);
}

function ofOutline({ outlines }: Solution, values: (outline: Outline) => Solution["values"]): Measurement {
  return outlines?.[0] === undefined ? {} : { values: values(outlines[0]) };
}

/** In radii: how far inside the drop its velocity is compared, clear of a smoothed interface. */
const INNER_DEPTH = 0.3;

function innerFlow({ levelSet }: ExactFlow, R: number, u: (x: number, y: number) => number[]): ExactField {
  return {
    samples: "u_grid",
    exact: [0, 1].map((axis) => placed((x, y) => u(x, y)[axis])),
    region: (x, y) => placed(levelSet)(x, y, 0, 0) < -INNER_DEPTH * R,
  };
}

function uniform(R: number, jump: number): ExactFlow {
  const p = { inside: constantField(jump), outside: constantField(0) };
  return { levelSet: (x, y) => Math.hypot(x, y) - R, wetting: p.inside, p };
}

export const heleShawRest: Case = defineCase({
  ...COMMON,
  id: "hele-shaw-rest",
  title: "A constant jump in pressure drives no flow",
  headline: { quantity: "peakSpeed", norm: "max" },
  parameters: z.object({ eta: viscosityRatio(), R: radius(0.25, 0.4), jump: strength(54, "p_in − p_out") }),
  problem: ({ eta, R, jump }) => problemOf(uniform(R, jump), eta, 0, HELD),
  reference: ({ R, jump }) => ({
    coordinates,
    fields: { p: pressureOf(uniform(R, jump)) },
    values: { peakSpeed: 0 },
  }),
});

export const heleShawMode: Case = defineCase({
  ...COMMON,
  id: "hele-shaw-mode",
  title: "A circle with the pressure jump cos nθ",
  headline: { quantity: "p", norm: "l1" },
  parameters: z.object({
    eta: viscosityRatio(),
    R: radius(0.25, 0.4),
    n: z.int().min(1).max(8).default(2).describe("Waves round the drop"),
  }),
  problem: ({ eta, R, n }) =>
    problemOf(
      circleMode(R, eta, n, () => 1),
      eta,
      0,
      HELD,
    ),
  reference: ({ eta, R, n }) => {
    const flow = circleMode(R, eta, n, () => 1);
    const speed = placed((x, y, z, t) => (-n * flow.wetting(x, y, z, t)) / ((1 + eta) * R));
    const u_inner = innerFlow(flow, R, (x, y) => {
      const [size, angle] = [
        (n * (Math.hypot(x, y) / R) ** (n - 1)) / ((1 + eta) * R),
        (n - 1) * Math.atan2(y, x),
      ];
      return [-size * Math.cos(angle), size * Math.sin(angle)];
    });
    return {
      coordinates,
      fields: { p: pressureOf(flow), u_n: { exact: speed }, u_inner },
      values: { peakSpeed: n / ((1 + eta) * R) },
    };
  },
  formulas: () => [
    String.raw`p^- = \frac{(r/R)^n\cos n\theta}{1+\eta}, \quad p^+ = -\frac{\eta\,(R/r)^n\cos n\theta}{1+\eta}`,
  ],
});

export const heleShawEdge: Case = defineCase({
  ...COMMON,
  id: "hele-shaw-electrode-edge",
  title: "A round drop starts to move onto a live electrode",
  headline: { quantity: "centroidSpeed", norm: "max" },
  parameters: z.object({
    eta: viscosityRatio(),
    R: radius(0.25, 0.4),
    Delta: strength(63.5, "How much lower g is over the electrode"),
    edge: z
      .number()
      .min(-0.95)
      .max(0.95)
      .default(0)
      .describe("Where the electrode begins, in radii from the centre"),
  }),
  problem: ({ eta, R, Delta, edge }) => {
    const round = uniform(R, 0);
    const p = { ...round.p, outside: electrodeEdge(R, eta, Delta, edge * R).outside };
    return problemOf({ ...round, p, wetting: (x) => (x > edge * R ? -Delta : 0) }, eta, 1, HELD);
  },
  reference: ({ eta, R, Delta, edge }) => ({
    coordinates,
    values: { centroidSpeed: electrodeEdge(R, eta, Delta, edge * R).speed },
  }),
  formulas: () => [String.raw`U = \frac{2\Delta\sqrt{1 - x_0^2/R^2}}{\pi(1+\eta)R}`],
});

const travelTime = ({ eta, R, G, travel }: Record<"eta" | "R" | "G" | "travel", number>): number =>
  (travel * R * (1 + eta)) / G;

export const heleShawTranslation: Case = defineCase({
  ...COMMON,
  id: "hele-shaw-translation",
  title: "A drop slides down a gradient of wetting",
  headline: { quantity: "U", norm: "max" },
  parameters: z.object({
    eta: viscosityRatio(),
    R: radius(0.2, 0.28),
    G: strength(300, "g = −Gx"),
    travel: z.number().min(0.01).max(0.6).default(0.5).describe("The distance covered, in radii"),
  }),
  problem: (given) =>
    problemOf(translation(given.R, given.eta, given.G), given.eta, 1, {
      type: "transient",
      endTime: travelTime(given),
    }),
  reference: (given) => ({
    coordinates,
    time: travelTime(given),
    fields: { p: pressureOf(translation(given.R, given.eta, given.G)) },
    values: { U: given.G / (1 + given.eta) },
  }),
  measure: (solution, given) =>
    ofOutline(solution, (outline) => ({
      U: moment(outline, 1, CENTRE) / areaOf(outline) / travelTime(given),
    })),
  formulas: () => [String.raw`g = -Gx, \quad U = \frac{G}{1+\eta}`],
});

const decayRate = ({ eta, R, n }: Record<"eta" | "R" | "n", number>): number =>
  (n * (n * n - 1)) / ((1 + eta) * R ** 3);

export const heleShawRelaxation: Case = defineCase({
  ...COMMON,
  id: "hele-shaw-relaxation",
  title: "Tension rounds a wavy drop",
  citation: "Linear theory, with a relative error of order δ²",
  headline: { quantity: "rate", norm: "max" },
  parameters: z.object({
    eta: viscosityRatio(),
    R: radius(0.25, 0.35),
    n: z.int().min(2).max(6).default(2).describe("Waves round the drop"),
    delta: z.number().min(0.005).max(0.1).default(0.05).describe("Their amplitude, in radii"),
    eFoldings: z.number().min(0.01).max(3).default(0.2).describe("The length of the run"),
  }),
  problem: (given) => {
    const { eta, R, n, delta, eFoldings } = given;
    const rate = decayRate(given);
    const flow: ExactFlow = {
      p: circleMode(R, eta, n, (t) => ((n * n - 1) * delta * Math.exp(-rate * t)) / R).p,
      wetting: constantField(0),
      levelSet: (x, y) => Math.hypot(x, y) - R * (1 + delta * Math.cos(n * Math.atan2(y, x))),
    };
    return problemOf(flow, eta, 1, { type: "transient", endTime: eFoldings / rate });
  },
  reference: (given) => ({ coordinates, values: { rate: decayRate(given) } }),
  // For r = R(1 + δ cos nθ), the n-th moment is πδRⁿ⁺² to a relative O(δ²).
  measure: (solution, given) =>
    ofOutline(solution, (outline) => {
      const { R, n, delta, eFoldings } = given;
      const first = solution.snapshots?.[0].outlines?.[0];
      const before = first === undefined ? Math.PI * delta * R ** (n + 2) : moment(first, n, CENTRE);
      return { rate: (Math.log(before / moment(outline, n, CENTRE)) * decayRate(given)) / eFoldings };
    }),
  formulas: () => [
    String.raw`r = R\,(1 + \delta e^{-st}\cos n\theta), \quad s = \frac{n(n^2-1)}{(1+\eta)R^3}`,
  ],
});

const stretchEnd = ({ eta, G, aspect }: Record<"eta" | "G" | "aspect", number>): number =>
  stretchingTime(eta, Math.log(aspect) / 2) / G;

export const heleShawStretching: Case = defineCase({
  ...COMMON,
  id: "hele-shaw-stretching",
  title: "A drop is drawn into an ellipse",
  citation: "Elliptic coordinates",
  headline: { quantity: "a1", norm: "max" },
  parameters: z.object({
    eta: viscosityRatio(),
    R: radius(0.2, 0.25),
    G: strength(1000, "g = −G(x² − y²)/2 − κₑ"),
    aspect: z.number().min(1.01).max(3).default(2).describe("The final ratio of the axes"),
  }),
  problem: (given) =>
    problemOf(stretching(given.R, given.eta, given.G), given.eta, 1, {
      type: "transient",
      endTime: stretchEnd(given),
    }),
  reference: (given) => ({
    coordinates,
    time: stretchEnd(given),
    fields: { p: pressureOf(stretching(given.R, given.eta, given.G)) },
    values: { a1: given.R * Math.sqrt(given.aspect) },
  }),
  // That of the ellipse with the same area πa₁a₂ and the same ∫(x² − y²) dA = πa₁a₂(a₁² − a₂²)/4.
  measure: (solution) =>
    ofOutline(solution, (outline) => {
      const product = areaOf(outline) / Math.PI;
      const halfGap = (2 * moment(outline, 2, CENTRE)) / areaOf(outline);
      return { a1: Math.sqrt(halfGap + Math.hypot(halfGap, product)) };
    }),
  formulas: () => [String.raw`a_{1,2} = R\,e^{\pm m}, \quad m + \tfrac{\eta}{2}\arctan\sinh 2m = Gt`],
});
