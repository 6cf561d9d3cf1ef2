/** A problem of kind `drop` as two fluids, in its own units: ρ = Re, γ = 1/Ca and K = 1/Re_E outside. */
import { SolveStopped } from "../../problems/errors.ts";
import type { Box, Point } from "../../problems/geometry.ts";
import type { DropProblem } from "../../problems/kinds/drop.ts";
import type { ElectricBoundary } from "../../problems/kinds/electrostatics.ts";
import type { FlowSide, TwoFluidProblem, TwoFluidStage } from "../../problems/kinds/two-fluid.ts";
import type { Solution } from "../../problems/solution.ts";
import type { Resolution } from "../../problems/solver.ts";
import { capillaryTime, contourThrough, outlineOf, shapeSamples } from "../numerics/drop-measures.ts";
import { pointSamples } from "../numerics/samples.ts";
import { electricBoundaryOf } from "../numerics/smeared-interface.ts";
import { INSULATING } from "./charge.ts";
import { march } from "./march.ts";
import { resultsOf, velocitiesAt } from "./results.ts";
import type { Scheme } from "./scheme.ts";

/** In radii. A free drop in all of space gets slip walls this far away, which bias D by 0.02% at most. */
const FAR = 64;
/** In radii: the room round the first shape that has fine cells. */
const ROOM = 0.2;
/** Where Re_E = 0, it is chosen so that charge relaxes in this share of the capillary time, or of a unit time. */
const FAST_CHARGE = 1e-4;
/** A held drop charges in these few implicit steps, each of which leaves 1/`length` of what was missing. */
const CHARGING = { steps: 3, length: 1e4 };
const CURVE_POINTS = 128;
const SURFACE_POINTS = 64;

function isMoving({ stage }: DropProblem): boolean {
  return stage.type === "transient" || stage.type === "steady";
}

/** The wall data are those of a round drop, so a free one is better served by a wide box. A net force is not. */
function isFarWalled(problem: DropProblem): boolean {
  const { unbounded, surfaceForce } = problem;
  return isMoving(problem) && unbounded.flow && unbounded.potential && surfaceForce === undefined;
}

/** Re_E times this is the longest ε/K that matters: an insulator never gets charge to relax. */
function slowness({ Q, R }: DropProblem): number {
  return Math.max(1, Q / Math.max(R, INSULATING));
}

function electricReOf(problem: DropProblem): number {
  return problem.electricRe || (FAST_CHARGE * Math.min(1, capillaryTime(problem))) / slowness(problem);
}

function stageOf(problem: DropProblem): TwoFluidStage {
  const { stage } = problem;
  if (stage.type === "steady") return stage;
  if (stage.type === "transient") return { type: "free", endTime: stage.endTime };
  const endTime = CHARGING.steps * CHARGING.length * electricReOf(problem) * slowness(problem);
  return { type: "held", endTime, loaded: stage.type === "frozen-flow" };
}

function detailOf({ curve }: DropProblem): Box {
  const points = Array.from({ length: CURVE_POINTS }, (_, k) => curve.at((2 * Math.PI * k) / CURVE_POINTS));
  return [0, 1].map((axis) => {
    const along = points.map((point) => point[axis]);
    return [Math.min(...along) - ROOM, Math.max(...along) + ROOM];
  });
}

export function asTwoFluids(problem: DropProblem): TwoFluidProblem {
  const { geometry, mirrored, R, Q, lambda, Ca, Re } = problem;
  const isFar = isFarWalled(problem);
  const fieldAxis = geometry === "planar" ? 0 : 1;
  const outer: FlowSide = isFar ? "slip" : "wall";
  const inner = (axis: number): FlowSide =>
    geometry === "axisymmetric" && axis === 0 ? "axis" : mirrored ? "mirror" : outer;
  const boundaryAt = (axis: number, end: number): ElectricBoundary => {
    if (end === 0 && inner(axis) !== outer) return { type: axis === fieldAxis ? "odd" : "even" };
    if (isFar) return { type: "potential", data: (x, y) => (fieldAxis === 0 ? -x : -y) };
    return electricBoundaryOf(problem.potentialWalls[axis][end]);
  };
  const K = 1 / electricReOf(problem);
  return {
    kind: "two-fluid",
    geometry,
    box: problem.box.map((range, axis) => {
      const [lower, upper] = isFar ? [-FAR, FAR] : range;
      return [inner(axis) === outer ? lower : 0, upper];
    }),
    sides: [0, 1].map((axis) => [inner(axis), outer]),
    velocityWalls: problem.velocityWalls,
    levelSet: problem.curve.levelSet,
    density: { inside: Re, outside: Re },
    viscosity: { inside: lambda, outside: 1 },
    tension: 1 / Ca,
    electric:
      problem.appliedField === 0
        ? undefined
        : {
            permittivity: { inside: Q, outside: 1 },
            conductivity: { inside: R * K, outside: K },
            boundaries: [0, 1].map((axis) => [boundaryAt(axis, 0), boundaryAt(axis, 1)]),
          },
    surfaceForce: problem.surfaceForce,
    stage: stageOf(problem),
    detail: detailOf(problem),
    window: problem.box,
    probes: problem.probes,
  };
}

export function whyNotThisDrop({ unbounded, stage, appliedField }: DropProblem): string | undefined {
  const hasTwoBoxes = stage.type !== "field" && appliedField === 1 && unbounded.flow !== unbounded.potential;
  return hasTwoBoxes
    ? "its field and its flow share one grid, so both must have walls, or neither"
    : undefined;
}

export function solveDrop(problem: DropProblem, { n, steps }: Resolution, scheme: Scheme): Solution {
  const moves = isMoving(problem);
  const run = march(asTwoFluids(problem), { n, steps: moves ? steps : CHARGING.steps }, scheme);
  const { fields, values, diagnostics, outlines = [], traces, snapshots } = resultsOf(run);
  const { curvature: _, ...inBox } = fields;
  if (moves && !outlines[0]?.closed)
    throw new SolveStopped("no-steady-state", "The drop has reached a wall. A wider box follows it further.");
  const contour = moves ? contourThrough(outlines[0].points) : problem.curve;
  const onSurface: Point[] = Array.from({ length: SURFACE_POINTS }, (_point, k) =>
    contour.at((2 * Math.PI * (k + 0.5)) / SURFACE_POINTS),
  ).filter(([r]) => problem.geometry === "planar" || r > 0);
  return {
    fields: {
      ...inBox,
      ...(run.state.momentum && { u_surface: pointSamples(onSurface, velocitiesAt(run.state, onSurface)) }),
      ...(moves && { shape: shapeSamples(contour, problem) }),
    },
    values: moves ? values : {},
    diagnostics: { ...diagnostics, ...(problem.appliedField === 1 && { electricRe: electricReOf(problem) }) },
    outlines: moves ? outlines : [outlineOf(contour)],
    traces,
    snapshots,
  };
}
