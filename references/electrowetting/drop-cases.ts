/** Drops over an electrode (Xu et al. 2023, §III). Times are in √(ρl r³/γ), and the paper's r is 16. */
import { z } from "zod";
import { defineCase } from "../../problems/case.ts";
import type { ScalarField } from "../../problems/fields.ts";
import type { ElectrowettingProblem } from "../../problems/kinds/electrowetting.ts";
import { flatInterface, KORTEWEG, SCREENING, substanceOf, substanceParameters } from "./substance.ts";

const DEGREE = Math.PI / 180;
const shared = {
  family: "Electrowetting",
  citation: "Xu, Wang, Qin and Wen 2023",
  equations: [...KORTEWEG, SCREENING],
};

type Defaults = Record<"thetaY" | "debye" | "eta" | "time", number>;

function dropParameters(
  defaults: Defaults,
): Record<keyof Defaults | "Tr" | "kappa" | "nu" | "radius" | "ratio", z.ZodDefault<z.ZodNumber>> {
  return {
    ...substanceParameters(0.6),
    radius: z.number().min(4).max(64).default(8).describe("r; the interface is about 1.6 wide at Tr = 0.6"),
    thetaY: z.number().min(50).max(155).default(defaults.thetaY).describe("Young's angle, in degrees"),
    debye: z.number().min(0.01).max(1).default(defaults.debye).describe("Debye length over r"),
    ratio: z.number().min(1).max(1e4).default(81).describe("εl/εg"),
    eta: z.number().min(0).max(1.5).default(defaults.eta).describe("η = εl U²/(2λγ)"),
    time: z.number().min(0.1).max(100).default(defaults.time).describe("Duration of a stage, in √(ρl r³/γ)"),
  };
}
type Given = Record<keyof ReturnType<typeof dropParameters>, number>;

function settingOf(
  given: Given,
): Pick<
  ElectrowettingProblem,
  "kind" | "substance" | "radius" | "youngAngle" | "debyeLength" | "permittivityRatio"
> {
  const { radius, thetaY, debye, ratio } = given;
  return {
    kind: "electrowetting",
    substance: substanceOf(given),
    radius,
    youngAngle: thetaY * DEGREE,
    debyeLength: debye * radius,
    permittivityRatio: ratio,
  };
}

function durationOf(given: Given): number {
  const { liquid, tension } = flatInterface(substanceOf(given));
  return given.time * Math.sqrt((liquid * given.radius ** 3) / tension);
}

/** The cap with this angle, and the area of a half-disc of this radius. */
function capOf(
  radius: number,
  angle: number,
): { distance: ScalarField; base: number; reach: number; height: number } {
  const R = radius * Math.sqrt(Math.PI / 2 / (angle - Math.sin(angle) * Math.cos(angle)));
  const [base, centre] = [R * Math.sin(angle), -R * Math.cos(angle)];
  return {
    distance: (x, y) => Math.hypot(x, y - centre) - R,
    base,
    reach: centre > 0 ? R : base,
    height: R + centre,
  };
}

/** Of vapour between a drop and the box. */
const MARGIN = 4;

function lippmannCosine({ thetaY, eta }: Given): number {
  return Math.cos(thetaY * DEGREE) + eta;
}

export const lippmannYoung = defineCase({
  ...shared,
  id: "lippmann-young",
  title: "A sessile drop that spreads as the voltage rises",
  headline: { quantity: "cosine", norm: "max" },
  parameters: z
    .object({
      ...dropParameters({ thetaY: 120, debye: 0.1, eta: 0.8, time: 5 }),
      stages: z.int().min(1).max(20).default(4).describe("Equal rises of η, after a stage at 0"),
    })
    .refine(
      (given) => lippmannCosine(given) < 0.8,
      "cos θY + η must be below 0.8, or the drop spreads to a film",
    ),
  problem: (given): ElectrowettingProblem => {
    const first = capOf(given.radius, given.thetaY * DEGREE);
    const last = capOf(given.radius, Math.acos(lippmannCosine(given)));
    const [count, duration] = [given.eta === 0 ? 0 : given.stages, durationOf(given)];
    return {
      ...settingOf(given),
      box: [
        [0, Math.max(first.reach, last.reach) + MARGIN],
        [0, first.height + MARGIN],
      ],
      sides: "mirror",
      ceiling: "wall",
      start: { distance: first.distance, velocity: 0 },
      electrode: [-Infinity, Infinity],
      stages: Array.from({ length: count + 1 }, (_, k) => ({
        eta: (k * given.eta) / given.stages,
        duration,
      })),
      report: "angles",
    };
  },
  reference: (given) => ({
    coordinates: ["x", "y"],
    values: { cosine: lippmannCosine(given), restAngle: given.thetaY, slope: 1 },
  }),
  formulas: () => [String.raw`\cos\theta = \cos\theta_Y + \eta`],
  measure: ({ traces = {} }, given) => {
    const [{ x: etas, y: cosines }, wall] = [traces.cosine, traces.wallAngle.y];
    const last = etas.length - 1;
    const angles = cosines.map((cosine) => Math.acos(Math.max(-1, cosine)) / DEGREE);
    const values: Record<string, number> = { cosine: cosines[last], restAngle: angles[0] };
    if (last === 0) return { values };
    const centred = etas.map((eta) => eta - given.eta / 2);
    const moment = (of: readonly number[]): number => centred.reduce((sum, eta, k) => sum + eta * of[k], 0);
    values.slope = moment(cosines) / moment(centred);
    values.largestMiss = Math.max(...etas.map((eta, k) => Math.abs(cosines[k] - cosines[0] - eta)));
    values.wallShare = (wall[last] - wall[0]) / (angles[last] - angles[0]);
    return { values };
  },
});

const side = z
  .number()
  .refine((value) => Math.abs(value) === 1, "it must be 1 or -1")
  .default(1)
  .describe("1 puts the electrode on the right, and -1 on the left");

function onSide(sign: number, from: number, to: number): [number, number] {
  return sign > 0 ? [from, to] : [-to, -from];
}

/** In radii: the electrode's length, and half the gap between two plates. */
const [ELECTRODE_LENGTH, HALF_GAP] = [1.25, 0.7];
/** One unit of speed in nm/ns, by the paper's Eq. 36 at its own size. */
const NM_PER_NS = 4000;

export const migratingDrop = defineCase({
  ...shared,
  id: "migrating-drop",
  title: "A drop that moves onto an electrode",
  headline: { quantity: "shift", norm: "max" },
  parameters: z.object({
    // The paper's 0.2 V across 9.6 nm of water.
    ...dropParameters({ thetaY: 120, debye: 0.24, eta: 0.0207, time: 5 }),
    side,
    plates: z
      .int()
      .min(1)
      .max(2)
      .default(1)
      .describe("2 holds the drop between two plates, with an electrode on each"),
  }),
  problem: (given): ElectrowettingProblem => {
    const { radius, eta, plates } = given;
    const cap = capOf(radius, given.thetaY * DEGREE);
    // Between plates the same area starts with parabolic sides.
    const gap = HALF_GAP * radius;
    const edge = (y: number): number =>
      (Math.PI * radius ** 2) / (8 * gap) +
      (Math.cos(given.thetaY * DEGREE) * ((y - gap) ** 2 - gap ** 2 / 3)) / (2 * gap);
    // The electrode starts under a quarter of the base.
    const from = (plates === 1 ? cap.base : edge(0)) / 2;
    const half = 2 * radius;
    return {
      ...settingOf(given),
      box: [
        [-half, half],
        [0, plates === 1 ? cap.height + MARGIN : gap],
      ],
      sides: "periodic",
      ceiling: plates === 1 ? "wall" : "mirror",
      start: { distance: plates === 1 ? cap.distance : (x, y) => Math.abs(x) - edge(y), velocity: 0 },
      electrode: onSide(given.side, from, from + ELECTRODE_LENGTH * radius),
      stages: [{ eta, duration: durationOf(given) }],
      report: "path",
    };
  },
  reference: () => ({ coordinates: ["x", "y"] }),
  measure: ({ traces = {} }, { radius, side: sign }) => {
    const { x: times, y: xs } = traces.x;
    const span = Math.ceil(xs.length / 10);
    const speeds = xs.slice(span).map((x, k) => Math.abs(x - xs[k]) / (times[k + span] - times[k]));
    const shift = (xs[xs.length - 1] - xs[0]) / radius;
    return { values: { shift, towards: sign * shift, peakSpeed: NM_PER_NS * Math.max(...speeds) } };
  },
});

/** Of the falling drop's centre, in radii. */
const RELEASE_HEIGHT = 1.3;

export const reboundingDrop = defineCase({
  ...shared,
  id: "rebounding-drop",
  title: "A drop that bounces off the edge of an electrode",
  headline: { quantity: "shift", norm: "max" },
  parameters: z.object({
    // The paper's 0.4 V across 9.6 nm of water, and its 0.06 cells a step.
    ...dropParameters({ thetaY: 150, debye: 0.096, eta: 0.083, time: 5.5 }),
    side,
    speed: z.number().min(0.01).max(0.5).default(0.3).describe("Speed of the fall"),
  }),
  problem: (given): ElectrowettingProblem => {
    const { radius, eta } = given;
    // The drop spreads to some three radii each way, and must not meet its own image.
    const half = 4 * radius;
    return {
      ...settingOf(given),
      box: [
        [-half, half],
        [0, 2.5 * radius + MARGIN],
      ],
      sides: "periodic",
      ceiling: "wall",
      start: {
        distance: (x, y) => Math.hypot(x, y - RELEASE_HEIGHT * radius) - radius,
        velocity: -given.speed,
      },
      electrode: onSide(given.side, 0, half),
      stages: [{ eta, duration: durationOf(given) }],
      report: "path",
    };
  },
  reference: ({ speed }) => ({
    coordinates: ["x", "y"],
    values: { startHeight: RELEASE_HEIGHT, startGap: RELEASE_HEIGHT - 1, fallSpeed: speed },
  }),
  measure: ({ traces = {} }, { radius, side: sign }) => {
    const [xs, ys, clearances] = [traces.x.y, traces.y.y, traces.clearance.y];
    const lowest = ys.indexOf(Math.min(...ys));
    const shift = (xs[xs.length - 1] - xs[0]) / radius;
    const lift = Math.max(...clearances.slice(lowest)) / radius;
    return {
      values: {
        shift,
        towards: sign * shift,
        lift,
        startHeight: ys[0] / radius,
        startGap: clearances[0] / radius,
        // Over the first look only, which in a long run already feels the floor.
        fallSpeed: (ys[0] - ys[1]) / traces.y.x[1],
        recoil: (Math.max(...ys.slice(lowest)) - ys[lowest]) / radius,
      },
      outcomes: { fate: lift > 0.05 ? "leaves" : "stays" },
    };
  },
});
