/** A problem of kind `drop`, at any of its four stages. */
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import type { Samples, Solution, Trace } from "../../../problems/solution.ts";
import type { Resolution } from "../../../problems/solver.ts";
import { capillaryTime, outlineOf, shapeSamples } from "../../numerics/drop-measures.ts";
import { lagrangeJet } from "../../numerics/lagrange.ts";
import { checkIntact, checkResolved, stop } from "./breakup.ts";
import { appliedField, type ChargedDrop, type FlowingDrop, solveField, solveFlow } from "./drop-state.ts";
import { electricField } from "./electric.ts";
import type { Disturbances } from "./equilibrium.ts";
import { deformationOf, March } from "./march.ts";
import { type Evaluate, gridSampler, nodeSamples, probeSampler } from "./samples.ts";
import { meshBody } from "./spacing.ts";
import { solveSteady } from "./steady.ts";
import { cartesian, halves } from "./stokes.ts";
import { flowField } from "./stokes-field.ts";

/** The longest step is this many capillary times over n. */
const STEP_TIMES_N = 5;
/** A step may err by this over n³. Only an initial layer or a fast deformation makes that shorten it. */
const STEP_ERROR_TIMES_N3 = 1;
/** Steps beyond the planned ones, per element, before a run is given up. */
const EXTRA_STEPS = 200;
/** The trace of D has at least this many points, so that what is fitted to it does not feel the step. */
const TRACE_POINTS = 1000;

export function unsupportedDrop(problem: DropProblem): string | undefined {
  const { unbounded, stage, Re, electricRe } = problem;
  if (!unbounded.potential || (stage.type !== "field" && !unbounded.flow)) {
    return "it solves in all of space, and these walls are real";
  }
  if (Re > 0 && stage.type !== "field") return "it solves Stokes flow, and this problem has inertia";
  if (electricRe > 0 && (stage.type === "field" || stage.type === "frozen-flow")) {
    return "it carries charge along a free interface only";
  }
  if (problem.geometry === "planar" && hasNetForce(problem)) {
    return "a net force on a planar drop drives no flow that decays far away";
  }
  return undefined;
}

function hasNetForce({ surfaceForce, curve, centre }: DropProblem): boolean {
  if (surfaceForce === undefined) return false;
  const mesh = meshBody("planar", curve, 64);
  const parts = surfaceForce.map((f) =>
    mesh.map((i) => f(mesh.x[i] - centre[0], mesh.y[i] - centre[1], 0, 0)),
  );
  const size = mesh.mean(mesh.map((i) => Math.hypot(parts[0][i], parts[1][i])));
  // Far above the error of 64 elements.
  return parts.some((part) => Math.abs(mesh.mean(part)) > 1e-3 * size);
}

function surfaceFields(drop: ChargedDrop | FlowingDrop): Record<string, Samples> {
  const { mesh, En, Et, q, traction } = drop;
  const vector = (parts: Float64Array): Samples => nodeSamples(mesh, (node) => cartesian(mesh, parts, node));
  return {
    E_in: vector(Float64Array.of(...En.inside, ...Et)),
    E_out: vector(Float64Array.of(...En.outside, ...Et)),
    q: nodeSamples(mesh, (node) => q[node]),
    traction: vector(traction),
    ...("u" in drop && { u_surface: vector(drop.u) }),
  };
}

function heldSolution(problem: DropProblem, drop: ChargedDrop | FlowingDrop): Solution {
  const { mesh } = drop;
  const { potential, field } = electricField(mesh, appliedField(problem), drop.En.density);
  const flow = "u" in drop ? flowField(drop.stokes, drop.load, drop.u) : undefined;
  const sampled = (
    sample: (field: Evaluate) => Samples,
    fields: Record<string, Evaluate | undefined>,
  ): Record<string, Samples> =>
    Object.fromEntries(Object.entries(fields).flatMap(([name, at]) => (at ? [[name, sample(at)]] : [])));
  const probed = problem.probes.length > 0 ? { phi: potential, u: flow?.velocity } : {};
  const overBox = {
    sketch: flow ? { u_grid: flow.velocity } : { phi_grid: potential },
    whole: { phi_grid: potential, E_grid: field, u_grid: flow?.velocity, p_grid: flow?.pressure },
  };
  return {
    fields: { ...sampled(probeSampler(mesh, problem.probes), probed), ...surfaceFields(drop) },
    values: {},
    diagnostics: { unknowns: (flow ? 3 : 1) * mesh.size },
    outlines: [outlineOf(mesh.curves[0].contour())],
    illustrations: (detail) => sampled(gridSampler(mesh, problem.box, detail), overBox[detail]),
  };
}

function movedSolution(
  problem: DropProblem,
  drop: FlowingDrop,
  D: Trace,
  diagnostics: Solution["diagnostics"],
): Solution {
  const held = heldSolution(problem, drop);
  return {
    ...held,
    fields: { ...held.fields, shape: shapeSamples(drop.mesh.curves[0].contour(), problem) },
    values: { D: deformationOf(drop) },
    diagnostics: { ...held.diagnostics, ...diagnostics },
    traces: { D },
  };
}

/** D between the steps, from the cubic through the nearest four. */
function denseTrace({ x: t, y: D }: March["history"]): Trace {
  const parts = Math.ceil(TRACE_POINTS / (t.length - 1));
  const [x, y] = [[t[0]], [D[0]]];
  for (let step = 1; step < t.length; step++) {
    const first = Math.max(0, Math.min(step - 2, t.length - 4));
    for (let part = parts - 1; part >= 0; part--) {
      const time = t[step] - (part / parts) * (t[step] - t[step - 1]);
      x.push(time);
      y.push(
        lagrangeJet(t.slice(first, first + 4), time)[0].reduce((sum, w, k) => sum + w * D[first + k], 0),
      );
    }
  }
  return { against: "t", x, y };
}

function solveTransient(problem: DropProblem, endTime: number, { n, steps }: Resolution): Solution {
  const planned =
    steps ?? Math.max(n, Math.ceil((n * endTime) / capillaryTime(problem) / STEP_TIMES_N - 1e-9));
  const tolerance = steps === undefined ? STEP_ERROR_TIMES_N3 / n ** 3 : Number.POSITIVE_INFINITY;
  const march = new March(problem, n);
  for (let k = 1; k <= planned; k++) {
    const until = (endTime * k) / planned;
    while (march.time < until) {
      march.step(until, tolerance);
      checkIntact(march, "pinch-off");
      checkResolved(march);
      if (march.steps > planned + EXTRA_STEPS * n)
        throw stop(march, "not-converged", "the time step has collapsed");
    }
  }
  const diagnostics = { steps: march.steps, volumeDrift: Math.abs(march.volumeDrift) };
  return movedSolution(problem, march.drop, denseTrace(march.history), diagnostics);
}

function steadySolution(problem: DropProblem, n: number, disturbances: Disturbances): Solution {
  const { drop, march, iterations } = solveSteady(problem, n, disturbances);
  // What the steady state would lose in a capillary time, were its volume not held.
  const flux = drop.mesh.area * drop.mesh.mean(halves(drop.u)[0]);
  const volumeDrift = Math.abs((flux * capillaryTime(problem)) / march.volume);
  return movedSolution(
    problem,
    drop,
    { against: "t", ...march.history },
    { steps: march.steps, iterations, volumeDrift },
  );
}

export function solveDrop(
  problem: DropProblem,
  resolution: Resolution,
  disturbances: Disturbances,
): Solution {
  const { stage, geometry, curve } = problem;
  if (stage.type === "transient") return solveTransient(problem, stage.endTime, resolution);
  if (stage.type === "steady") return steadySolution(problem, resolution.n, disturbances);
  const drop = { mesh: meshBody(geometry, curve, resolution.n) };
  return heldSolution(
    problem,
    stage.type === "field" ? solveField(problem, drop) : solveFlow(problem, drop, 0),
  );
}
