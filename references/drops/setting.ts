/** What the drop cases share: their parameters, and the box, walls, probes and rays of their problems. */
import { z } from "zod";
import { InputError } from "../../problems/errors.ts";
import { constantField, type ScalarField } from "../../problems/fields.ts";
import {
  type Box,
  dirichletWalls,
  ellipse,
  type PlaneGeometry,
  type Walls,
} from "../../problems/geometry.ts";
import type { DropProblem, DropStage } from "../../problems/kinds/drop.ts";
import { type Frame, frameAt, type Local, type Pair } from "./frame.ts";
import { type FrozenField, frozenField } from "./frozen-field.ts";
import { type Drop, dimensionOf } from "./taylor.ts";

type Defaulted = z.ZodDefault<z.ZodNumber>;

export function ratio(description: string): z.ZodNumber {
  return z.number().min(1e-9).max(1e9).describe(description);
}

export function capillaryNumber(fallback: number): Defaulted {
  return z.number().min(1e-9).max(100).default(fallback).describe("electric capillary number ε_out E² a/γ");
}

/** The defaults are the prolate drop C of Hu, Lai and Young (2015). */
export const electricParameters = {
  R: ratio("conductivity ratio σ_in/σ_out").default(4.75),
  Q: ratio("permittivity ratio ε_in/ε_out").default(3.5),
};

export const viscosityRatio: Defaulted = ratio("viscosity ratio μ_in/μ_out").default(1);

/** Both the offset and this multiple of it miss the symmetry lines of a grid. */
const ACROSS_PER_OFFSET = 0.618;

export const boxParameters = {
  halfWidth: z.number().min(2.25).max(64).default(3).describe("half-width of the box, in radii"),
  offset: z
    .number()
    .min(-1)
    .max(1)
    .default(0)
    .describe(`shift of the drop along the field; in the plane also ${ACROSS_PER_OFFSET} of it across`),
};

export const wallChoice = z
  .enum(["exact", "plain"])
  .default("exact")
  .describe("exact: the walls carry the outer solution; plain: no slip, two electrodes, insulating sides");

export const memoryParameters = {
  Re: z.number().min(0).max(1000).default(0).describe("Reynolds number ρ ε_out E² a²/μ_out²"),
  electricRe: z
    .number()
    .min(0)
    .max(1000)
    .default(0)
    .describe("electric Reynolds number ε_out² E²/(σ_out μ_out)"),
};

export interface DropSetting extends Drop {
  readonly halfWidth: number;
  readonly offset: number;
  readonly walls?: "exact" | "plain";
  readonly aspect?: number;
  readonly Re?: number;
  readonly electricRe?: number;
}

/** A drop placed in its box, with the field that it has while held. */
export interface PlacedDrop {
  readonly setting: DropSetting;
  readonly frame: Frame;
  /** Along and across the field, at the volume of the unit drop. */
  readonly semiAxes: Pair;
  readonly field: FrozenField;
  /** φ at the drop's centre, such that φ + E·x → 0 far away. */
  readonly centrePotential: number;
  readonly probes: readonly Pair[];
  readonly rays: readonly Pair[];
}

const PROBE_RADII = [0.5, 1.5, 2];
const PROBES_PER_HALF_TURN = 8;
const RAYS_PER_HALF_TURN = 16;
/** The gap, in radii, that the drop and the probes keep from the walls. */
const WALL_CLEARANCE = 0.25;

/** Directions round the circle, or from pole to pole, turned by `phase` steps. */
function directions(geometry: PlaneGeometry, perHalfTurn: number, phase: number): Pair[] {
  const count = geometry === "planar" ? 2 * perHalfTurn : perHalfTurn + (phase === 0 ? 1 : 0);
  return Array.from({ length: count }, (_, k) => {
    const theta = (Math.PI * (k + phase)) / perHalfTurn;
    return [Math.cos(theta), Math.sin(theta)];
  });
}

export function placeDrop(setting: DropSetting): PlacedDrop {
  const { geometry, halfWidth, offset, aspect = 1 } = setting;
  const across = aspect ** (-1 / dimensionOf(geometry));
  const semiAxes: Pair = [aspect * across, across];
  const needed = Math.max(...PROBE_RADII, ...semiAxes) + Math.abs(offset) + WALL_CLEARANCE;
  if (halfWidth < needed) {
    throw new InputError(
      `halfWidth = ${halfWidth} leaves no room for the drop and its probes: ` +
        `it must be at least ${Math.ceil(100 * needed) / 100}.`,
    );
  }
  const frame = frameAt(geometry, [offset, geometry === "planar" ? ACROSS_PER_OFFSET * offset : 0]);
  const ring = directions(geometry, PROBES_PER_HALF_TURN, 0.37);
  return {
    setting,
    frame,
    semiAxes,
    field: frozenField(geometry, semiAxes, setting.R),
    centrePotential: -offset,
    probes: PROBE_RADII.flatMap((r) => ring.map(([cos, sin]) => frame.fromLocal([r * cos, r * sin]))),
    rays: directions(geometry, RAYS_PER_HALF_TURN, 0).map(frame.reorder),
  };
}

export function outerPotential({ frame, field, centrePotential }: PlacedDrop): ScalarField {
  return frame.scalar((along, across) => centrePotential + field.outside(along, across).phi);
}

/** Electrodes at the two ends, which give a unit field when the box is empty, and insulating sides. */
function electrodes({ frame, centrePotential }: PlacedDrop, box: Box): Walls {
  const uniform = frame.scalar((along) => centrePotential - along);
  const insulating = { type: "neumann", data: constantField(0) } as const;
  return dirichletWalls(box, uniform, frame.geometry).map(([lower, upper], axis) =>
    axis === frame.fieldAxis ? [lower, upper] : [lower.type === "axis" ? lower : insulating, insulating],
  );
}

const AT_REST: Local<Pair> = () => [0, 0];

/** `outerFlow` is the velocity that exact walls carry. */
export function dropProblem(
  drop: PlacedDrop,
  stage: DropStage,
  outerFlow: Local<Pair> = AT_REST,
): DropProblem {
  const { frame, setting } = drop;
  const { geometry, R, Q, lambda, Ca, Re = 0, electricRe = 0, halfWidth } = setting;
  const isUnbounded = setting.walls !== "plain";
  const box: Box = [
    [geometry === "planar" ? -halfWidth : 0, halfWidth],
    [-halfWidth, halfWidth],
  ];
  return {
    kind: "drop",
    geometry,
    R,
    Q,
    lambda,
    Ca,
    Re,
    electricRe,
    appliedField: 1,
    stage,
    curve: ellipse(geometry, frame.reorder(drop.semiAxes), frame.centre),
    centre: frame.centre,
    mirrored: setting.offset === 0,
    box,
    potentialWalls: isUnbounded ? dirichletWalls(box, outerPotential(drop), geometry) : electrodes(drop, box),
    velocityWalls: frame
      .vector(isUnbounded ? outerFlow : AT_REST)
      .map((component) => dirichletWalls(box, component, geometry)),
    unbounded: { potential: isUnbounded, flow: isUnbounded },
    probes: drop.probes,
    rays: drop.rays,
  };
}
