/** The five examples of Young (2011, §4.7): Laplace's and the heat equation in [−1, 1]², with a circle or a starfish inside. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import { constantField, type ScalarField, type Sided } from "../../problems/fields.ts";
import { type Box, type ClosedCurve, dirichletWalls, ellipse } from "../../problems/geometry.ts";
import type { ImmersedCurveProblem } from "../../problems/kinds/immersed-curve.ts";
import type { Reference } from "../../problems/reference.ts";
import { besselJ0, besselY0 } from "../special/bessel-zero.ts";

const SQUARE: Box = [
  [-1, 1],
  [-1, 1],
];
const ZERO = constantField(0);

const shared = { family: "Immersed boundaries", headline: { quantity: "u", norm: "max" } } as const;
const LAPLACE = [String.raw`\Delta u = 0, \qquad u \text{ given on the box and the curve}`];
const HEAT = [String.raw`\partial_t u = \Delta u, \qquad u \text{ given on the box and the curve}`];

const endTime = z.number().min(1e-3).max(10).default(0.1).describe("time at which u is compared");
const circleParameters = z.object({
  // Y₀ vanishes at 0.894.
  radius: z.number().min(0.1).max(0.8).default(0.5).describe("of the circle"),
  given: z.enum(["value", "jump"]).default("value").describe("on the circle: u, or the jump in ∂u/∂n"),
});
type Circle = z.output<typeof circleParameters>;

/** A solution about a circle, with the jump in its radial derivative there. */
interface RoundSolution extends Sided<ScalarField> {
  readonly jump: ScalarField;
}

function roundProblem(
  { radius, given }: Circle,
  u: RoundSolution,
  stage: ImmersedCurveProblem["stage"],
): ImmersedCurveProblem {
  const value: ScalarField = (_x, _y, _z, t) => u.inside(radius, 0, 0, t);
  return {
    kind: "immersed-curve",
    box: SQUARE,
    walls: dirichletWalls(SQUARE, u.outside),
    curve: ellipse("planar", [radius, radius]),
    condition: { type: given, data: given === "value" ? value : u.jump },
    stage,
  };
}

function roundReference({ radius }: Circle, { inside, outside }: RoundSolution, time?: number): Reference {
  const { levelSet } = ellipse("planar", [radius, radius]);
  return {
    coordinates: ["x", "y"],
    time,
    fields: {
      u: { exact: { levelSet, inside, outside } },
      u_inside: { exact: inside, samples: "u", region: (x, y) => levelSet(x, y, 0, 0) <= 0 },
    },
  };
}

function logarithm({ radius }: Circle): RoundSolution {
  return {
    inside: constantField(1),
    outside: (x, y) => 1 + Math.log(Math.hypot(x, y) / radius),
    jump: constantField(1 / radius),
  };
}

export const immersedCircle: Case = defineCase({
  ...shared,
  id: "immersed-circle",
  title: "A ring of sources",
  citation: "Young 2011, Example 1",
  equations: LAPLACE,
  parameters: circleParameters,
  problem: (given) => roundProblem(given, logarithm(given), { type: "steady" }),
  reference: (given) => roundReference(given, logarithm(given)),
  formulas: () => [String.raw`u^- = 1, \qquad u^+ = 1 + \ln(r/a)`],
});

function besselMode({ radius }: Circle): RoundSolution {
  const ratio = besselJ0(radius) / besselY0(radius);
  // The Wronskian of J₀ and Y₀ is 2/(πr).
  const jump = 2 / (Math.PI * radius * besselY0(radius));
  return {
    inside: (x, y, _z, t) => Math.exp(-t) * besselJ0(Math.hypot(x, y)),
    outside: (x, y, _z, t) => Math.exp(-t) * ratio * besselY0(Math.hypot(x, y)),
    jump: (_x, _y, _z, t) => Math.exp(-t) * jump,
  };
}

function atStart(field: ScalarField): ScalarField {
  return (x, y) => field(x, y, 0, 0);
}

export const immersedCircleHeat: Case = defineCase({
  ...shared,
  id: "immersed-circle-heat",
  title: "A decaying Bessel mode on each side of a circle",
  citation: "Young 2011, Example 4",
  equations: HEAT,
  parameters: circleParameters.extend({ endTime }),
  problem: (given) => {
    const u = besselMode(given);
    const initial = { inside: atStart(u.inside), outside: atStart(u.outside) };
    return roundProblem(given, u, { type: "transient", initial, endTime: given.endTime });
  },
  reference: (given) => roundReference(given, besselMode(given), given.endTime),
  formulas: () => [String.raw`u^- = e^{-t}J_0(r), \qquad u^+ = e^{-t}J_0(a)\,Y_0(r)/Y_0(a)`],
});

const armRadius = (s: number): number => (9 * Math.PI + 7 * Math.sin(5 * s)) / 63;
const STARFISH: ClosedCurve = {
  at: (s) => [armRadius(s) * Math.cos(s), armRadius(s) * Math.sin(s)],
  levelSet: (x, y) => Math.hypot(x, y) - armRadius(Math.atan2(y, x)),
};

/** u is 0 on the box, so outside the starfish it has no closed form. */
function starfishProblem(u: ScalarField, stage: ImmersedCurveProblem["stage"]): ImmersedCurveProblem {
  const data: ScalarField = (x, y, _z, t) => u(...STARFISH.at(Math.atan2(y, x)), 0, t);
  const walls = dirichletWalls(SQUARE, ZERO);
  return {
    kind: "immersed-curve",
    box: SQUARE,
    walls,
    curve: STARFISH,
    condition: { type: "value", data },
    stage,
  };
}

function starfishReference(exact: ScalarField, time?: number): Reference {
  const region = (x: number, y: number): boolean => STARFISH.levelSet(x, y, 0, 0) <= 0;
  const domain = { description: "inside the starfish", contains: region };
  return { coordinates: ["x", "y"], domain, time, fields: { u: { exact, region } } };
}

const HARMONIC: Readonly<Record<"sources" | "quadratic", { u: ScalarField; tex: string }>> = {
  sources: {
    u: (x, y) => Math.log(Math.hypot(x + 0.75, y - 1) / Math.hypot(x - 0.8, y + 0.9)),
    tex: String.raw`u = \ln|\mathbf x - (-0.75, 1)| - \ln|\mathbf x - (0.8, -0.9)|`,
  },
  quadratic: { u: (x, y) => x * x - y * y, tex: "u = x^2 - y^2" },
};

export const immersedStarfish: Case = defineCase({
  ...shared,
  id: "immersed-starfish",
  title: "A harmonic function inside a starfish",
  citation: "Young 2011, Examples 2 and 3",
  equations: LAPLACE,
  parameters: z.object({
    field: z
      .enum(["sources", "quadratic"])
      .default("sources")
      .describe("that of a source and a sink, or x² − y²"),
  }),
  problem: ({ field }) => starfishProblem(HARMONIC[field].u, { type: "steady" }),
  reference: ({ field }) => starfishReference(HARMONIC[field].u),
  formulas: ({ field }) => [HARMONIC[field].tex],
});

const pulse: ScalarField = (x, y, _z, t) =>
  Math.exp(-((x - 0.05) ** 2 + (y - 0.15) ** 2) / (4 * (t + 0.01))) / (4 * Math.PI * (t + 0.01));

export const immersedStarfishHeat: Case = defineCase({
  ...shared,
  id: "immersed-starfish-heat",
  title: "A pulse of heat inside a starfish",
  citation: "Young 2011, Example 5",
  equations: HEAT,
  parameters: z.object({ endTime }),
  problem: (given) =>
    starfishProblem(pulse, {
      type: "transient",
      initial: { inside: atStart(pulse), outside: ZERO },
      endTime: given.endTime,
    }),
  reference: (given) => starfishReference(pulse, given.endTime),
  formulas: () => [
    String.raw`u = \frac{1}{4\pi(t + 0.01)}\exp\left(-\frac{(x - 0.05)^2 + (y - 0.15)^2}{4(t + 0.01)}\right)`,
  ],
});
