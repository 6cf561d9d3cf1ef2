/** The interface alone: carried by a given flow, and at rest under its own tension. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import { constantField, type ScalarField } from "../../problems/fields.ts";
import { type Box, dirichletWalls } from "../../problems/geometry.ts";
import type { Electric, TwoFluidProblem } from "../../problems/kinds/two-fluid.ts";
import type { Samples } from "../../problems/solution.ts";
import {
  alike,
  CHARGE_EQUATIONS,
  COUPLED_EQUATIONS,
  electrode,
  electrodesRound,
  FAMILY,
  PASSIVE,
  planeGeometry,
  within,
  ZERO,
} from "./shared.ts";

const carriedParameters = z.object({
  geometry: planeGeometry.default("planar"),
  strain: within(-0.3, 0.3, 0.2, "rate of stretching along x, or along the axis"),
  speed: within(0, 0.4, 0.4, "of the uniform flow along it; in the plane also half of that across"),
  time: within(0, 1, 1, "length of the run"),
});
type Carried = z.output<typeof carriedParameters>;

/** The unit drop starts here, along the stretching and across it, off the lines of any grid. */
const START = [-0.213, -0.087];
const HALF_WIDTH = 2;

/** For each coordinate: u = drift + rate·x, and the ellipse's centre and semi-axis at the end. */
function motionOf({
  geometry,
  strain,
  speed,
  time,
}: Carried): Record<"drift" | "rate" | "start" | "centre" | "semiAxis", number>[] {
  const along = { drift: speed, rate: strain, start: START[0] };
  const both =
    geometry === "planar"
      ? [along, { drift: speed / 2, rate: -strain, start: START[1] }]
      : [{ drift: 0, rate: -strain / 2, start: 0 }, along];
  return both.map(({ drift, rate, start }) => {
    const semiAxis = Math.exp(rate * time);
    const travel = drift * (rate === 0 ? time : Math.expm1(rate * time) / rate);
    return { drift, rate, start, semiAxis, centre: start * semiAxis + travel };
  });
}

/** The share of the charge that lies more than three cells outside the drop. */
function strayShare({ positions, values, weights }: Samples, given: Carried): number {
  const motion = motionOf(given);
  const limit = 1 + (3 * (positions[2] - positions[0])) / Math.min(...motion.map(({ semiAxis }) => semiAxis));
  let [stray, all] = [0, 0];
  values.forEach((value, k) => {
    const amount = Math.abs(value) * (weights?.[k] ?? 1);
    const scaled = motion.map(({ centre, semiAxis }, axis) => (positions[2 * k + axis] - centre) / semiAxis);
    all += amount;
    if (Math.hypot(...scaled) > limit) stray += amount;
  });
  return stray / all;
}

export const carriedDrop: Case = defineCase({
  id: "carried-drop",
  title: "A charged conducting drop, carried and stretched through an insulator",
  family: FAMILY,
  citation: "A linear flow takes a circle to an ellipse",
  equations: [String.raw`\partial_t c + \nabla\cdot(c\mathbf u) = 0`, ...CHARGE_EQUATIONS],
  headline: { quantity: "D", norm: "max" },
  parameters: carriedParameters,
  problem: (given): TwoFluidProblem => {
    const { geometry } = given;
    const motion = motionOf(given);
    const isPlanar = geometry === "planar";
    const box: Box = [
      [isPlanar ? -HALF_WIDTH : 0, HALF_WIDTH],
      [-HALF_WIDTH, HALF_WIDTH],
    ];
    const velocity = motion.map(
      ({ drift, rate }, axis): ScalarField =>
        (x, y) =>
          drift + rate * (axis === 0 ? x : y),
    );
    const [across, along] = electrodesRound(box, ZERO);
    return {
      ...PASSIVE,
      geometry,
      box,
      sides: [
        [isPlanar ? "wall" : "axis", "wall"],
        ["wall", "wall"],
      ],
      levelSet: (x, y) => Math.hypot(x - motion[0].start, y - motion[1].start) - 1,
      velocity,
      velocityWalls: velocity.map((component) => dirichletWalls(box, component, geometry)),
      electric: {
        permittivity: { inside: 2, outside: 1 },
        conductivity: { inside: 6, outside: 0 },
        boundaries: [isPlanar ? across : [{ type: "even" }, across[1]], along],
        charge: { inside: constantField(1), outside: ZERO },
      },
      stage: { type: "carried", endTime: given.time },
    };
  },
  reference: (given) => {
    const isPlanar = given.geometry === "planar";
    const [{ semiAxis: a, centre: x0 }, { semiAxis: b, centre: y0 }] = motionOf(given);
    // At the point of the ellipse on the ray through (x, y).
    const curvature: ScalarField = (x, y) => {
      const angle = Math.atan2((y - y0) / b, (x - x0) / a);
      const speed = Math.hypot(a * Math.sin(angle), b * Math.cos(angle));
      return (a * b) / speed ** 3 + (isPlanar ? 0 : b / (a * speed));
    };
    const inside = (x: number, y: number): number => Math.hypot((x - x0) / a, (y - y0) / b) - 1;
    return {
      coordinates: isPlanar ? ["x", "y"] : ["r", "z"],
      time: given.time,
      values: { D: ((isPlanar ? 1 : -1) * (a - b)) / (a + b) },
      fields: {
        curvature: { exact: curvature },
        charge_inner: {
          samples: "charge_grid",
          exact: constantField(Math.exp(-3 * given.time)),
          region: (x, y) => inside(x, y) < -0.5,
        },
      },
    };
  },
  measure: ({ fields }, given) => {
    const charge: Samples | undefined = fields.charge_grid;
    if (charge === undefined) return {};
    // The exact charge is nowhere negative.
    const [least, most] = [Math.min, Math.max].map((pick) => charge.values.reduce((a, b) => pick(a, b), 0));
    return { values: { strayCharge: strayShare(charge, given), chargeUndershoot: Math.abs(least) / most } };
  },
});

const staticParameters = z.object({
  geometry: planeGeometry.default("planar"),
  laplace: within(1, 1e5, 120, "Laplace number ργd/μ², of the diameter d"),
  charge: within(0, 0.5, 0, "electric pressure over Laplace pressure, of a conducting drop in an insulator"),
  duration: within(1e-3, 100, 1, "length of the run, in the viscous time ρd²/μ"),
});

const STATIC_RADIUS = 0.4;

function viscosityOf({ laplace }: z.output<typeof staticParameters>): number {
  return Math.sqrt((2 * STATIC_RADIUS) / laplace);
}

function laplacePressure({ geometry }: z.output<typeof staticParameters>): number {
  return (geometry === "planar" ? 1 : 2) / STATIC_RADIUS;
}

/** The charge starts evenly spread through the drop, and gives the field E on its surface. All ε are 1. */
function electricOf(given: z.output<typeof staticParameters>): Electric {
  const E = Math.sqrt(2 * given.charge * laplacePressure(given));
  const isPlanar = given.geometry === "planar";
  const phi: ScalarField = (x, y) => {
    const r = Math.hypot(x, y) / STATIC_RADIUS;
    return E * STATIC_RADIUS * (isPlanar ? -Math.log(r) : 1 / r);
  };
  return {
    permittivity: alike(1),
    conductivity: { inside: 20, outside: 0 },
    boundaries: [0, 1].map((axis) => [{ type: "even" }, electrode(phi, axis, 1)]),
    charge: { inside: constantField(((isPlanar ? 2 : 3) * E) / STATIC_RADIUS), outside: ZERO },
  };
}

export const staticDrop: Case = defineCase({
  id: "static-drop",
  title: "The spurious currents of a drop at rest die away",
  family: FAMILY,
  citation: "Popinet 2009",
  equations: COUPLED_EQUATIONS,
  headline: { quantity: "u_grid", norm: "max" },
  parameters: staticParameters,
  problem: (given): TwoFluidProblem => ({
    ...PASSIVE,
    geometry: given.geometry,
    box: [
      [0, 1],
      [0, 1],
    ],
    sides: [
      [given.geometry === "planar" ? "mirror" : "axis", "slip"],
      ["mirror", "slip"],
    ],
    levelSet: (x, y) => Math.hypot(x, y) - STATIC_RADIUS,
    viscosity: alike(viscosityOf(given)),
    tension: 1,
    electric: given.charge > 0 ? electricOf(given) : undefined,
    stage: { type: "free", endTime: (given.duration * (2 * STATIC_RADIUS) ** 2) / viscosityOf(given) },
  }),
  reference: (given) => ({
    coordinates: given.geometry === "planar" ? ["x", "y"] : ["r", "z"],
    fields: { u_grid: { exact: [ZERO, ZERO] } },
    values: { pressureJump: (1 - given.charge) * laplacePressure(given) },
  }),
  measure: ({ fields }, given) => {
    const [u, p]: (Samples | undefined)[] = [fields.u_grid, fields.p_grid];
    if (u === undefined || p === undefined) return {};
    const fastest = p.values.reduce(
      (most, _, k) => Math.max(most, Math.hypot(u.values[2 * k], u.values[2 * k + 1])),
      0,
    );
    const radii = p.values.map((_, k) => Math.hypot(p.positions[2 * k], p.positions[2 * k + 1]));
    const [centre, corner] = [Math.min, Math.max].map((pick) =>
      radii.indexOf(radii.reduce((a, b) => pick(a, b))),
    );
    const pressureJump = p.values[centre] - p.values[corner];
    return { values: { spuriousCa: viscosityOf(given) * fastest, pressureJump } };
  },
});
