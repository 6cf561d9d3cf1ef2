/** The stages of a drop problem, and the problems that this method cannot take. */
import { InputError, SolveStopped } from "../../../../problems/errors.ts";
import type { DropProblem } from "../../../../problems/kinds/drop.ts";
import type { Solution } from "../../../../problems/solution.ts";
import type { Resolution } from "../../../../problems/solver.ts";
import { outlineOf } from "../../../numerics/drop-measures.ts";
import { addScaled, maxAbs } from "../../../numerics/vectors.ts";
import { type MixingRule, whyNotThisContrast } from "../conductor.ts";
import { type Options, widthInCells } from "../options.ts";
import type { TwoFluids } from "../two-fluids.ts";
import { interfaceOf } from "./interface.ts";
import { moveDrop } from "./moving.ts";
import { PlacedDrop } from "./placed.ts";
import { electricFields, flowFields } from "./report.ts";
import { type DropScales, dropScales, usualRe } from "./scales.ts";

/** The thinner fluid then has a lattice viscosity of 0.01, and takes the most steps to come to rest. */
const LARGEST_VISCOSITY_CONTRAST = 100;
/** How many times the usual steps a small Re may cost. */
const LARGEST_SLOWDOWN = 100;

export function whyNotThisDrop(problem: DropProblem): string | undefined {
  const { geometry, electricRe, surfaceForce, box, stage, R, lambda, Re, velocityWalls } = problem;
  if (geometry !== "planar") return "it has no axisymmetric lattice";
  if (electricRe > 0) return "it has no charge convection, so electricRe must be 0";
  if (box[0][1] - box[0][0] !== box[1][1] - box[1][0]) return "its lattice needs a square box";
  const conductivities = whyNotThisContrast(R, "conductivities");
  if (stage.type === "field" || conductivities !== undefined) return conductivities;
  if (surfaceForce !== undefined) return "it takes no further force on the interface";
  if (velocityWalls.flat(2).some(({ type }) => type !== "dirichlet"))
    return "its walls must have given velocities";
  const least = usualRe(problem) / LARGEST_SLOWDOWN;
  if (Re > 0 && Re < least)
    return `its steps grow as 1/Re, so Re must be 0 or at least ${least.toPrecision(2)}`;
  return whyNotThisContrast(lambda, "viscosities", LARGEST_VISCOSITY_CONTRAST);
}

/** The change in u over a viscous time a²/ν, as a share of u, at which a held drop's flow is at rest. */
const AT_REST = { answer: 1e-5, start: 1e-2 };
/** In the problem's units: a flow slower than this is judged absolutely. */
const SLOWEST_FLOW = 1e-2;
/** In viscous times, per unit of the box's area in radii². */
const PATIENCE = 20;

/** Steps the flow alone, without u·∇u, until it is the Stokes flow of the present load. Returns the steps. */
function restFlow(
  { lattice, problem }: PlacedDrop,
  fluids: TwoFluids,
  scales: DropScales,
  tolerance: number,
): number {
  const { flow } = fluids;
  const window = 2 * Math.ceil(0.5 / (lattice.h ** 2 * Math.max(scales.viscosity.outside, 0.1)));
  const limit = PATIENCE * window * (problem.box[0][1] - problem.box[0][0]) ** 2;
  flow.convection = 0;
  for (let steps = window; steps < limit; steps += window) {
    const change = flow.velocity.slice();
    for (let step = 0; step < window; step++) flow.step();
    fluids.requireBounded();
    addScaled(change, -1, flow.velocity);
    if (maxAbs(change) > tolerance * Math.max(maxAbs(flow.velocity), SLOWEST_FLOW * scales.speed)) continue;
    flow.convection = 1;
    return steps;
  }
  throw new SolveStopped("not-converged", `The held drop's flow has not come to rest in ${limit} steps.`);
}

function requireRoom(drop: PlacedDrop, n: number): void {
  try {
    interfaceOf(drop, 0);
  } catch (error) {
    if (!(error instanceof SolveStopped)) throw error;
    throw new InputError(`At n = ${n} the diffuse layer is too wide for this drop and its box. Raise n.`);
  }
}

/**
 * Current that turns along the layer of a poor conductor crosses its inner part, and leaves a false stress there.
 * It moves D/Ca by about Q w³/R², with w the width of the blend in radii. Above this, even D's sign is in doubt.
 */
const LARGEST_FALSE_STRESS = 0.5;

export function requireThinLayer(problem: DropProblem, n: number, options: Options): void {
  const { R, Q, appliedField, stage } = problem;
  const width = widthInCells(options, n) / (n * (options.blend === "sharp" ? 2 : 1));
  const excess = (appliedField * Q * width ** 3) / (R * R * LARGEST_FALSE_STRESS);
  if (stage.type === "field" || R >= 1 || excess <= 1) return;
  const needed = Math.ceil(n * excess ** (1 / (3 * options.widthExponent)));
  throw new InputError(
    `At R = ${R} and Q = ${Q} the diffuse layer's own stress would swamp the drop's at n = ${n}. It needs n ≥ ${needed}.`,
  );
}

function solveStage(drop: PlacedDrop, { n, steps }: Resolution): Solution {
  const { problem, lattice, options } = drop;
  const { stage, curve } = problem;
  if (stage.type === "field") {
    drop.settle();
    return { fields: electricFields(drop, curve), values: {}, outlines: [outlineOf(curve)] };
  }
  requireRoom(drop, n);
  const scales = dropScales(problem, 1 / lattice.h, options, steps);
  const fluids = drop.immerse(scales);
  drop.setVelocityWalls(fluids, scales.speed, 0);
  if (stage.type === "frozen-flow") {
    const diagnostics = { steps: restFlow(drop, fluids, scales, AT_REST.answer), Re: 0 };
    const fields = { ...electricFields(drop, curve), ...flowFields(drop, fluids, scales, curve) };
    return { fields, values: {}, diagnostics, outlines: [outlineOf(curve)] };
  }
  // With no inertia the flow is there from the first instant, so the lattice's need not lag behind it.
  if (stage.type === "transient" && problem.Re === 0) restFlow(drop, fluids, scales, AT_REST.start);
  return moveDrop(drop, fluids, scales);
}

export function solveDrop(
  problem: DropProblem,
  resolution: Resolution,
  options: Options,
  rule: MixingRule,
): Solution {
  const drop = new PlacedDrop(problem, resolution.n, options, rule);
  const solution = solveStage(drop, resolution);
  const { lattice, layer, conductor } = drop;
  const diagnostics = {
    width: layer.width * lattice.h,
    sweeps: conductor.h.sweeps,
    nodes: lattice.nodes.length,
  };
  return { ...solution, diagnostics: { ...solution.diagnostics, ...diagnostics } };
}
