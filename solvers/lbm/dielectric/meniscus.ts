/** A sharp interface's resting shape, reached by the flow of two fluids of equal viscosity. */
import { SolveStopped } from "../../../problems/errors.ts";
import type { DielectricMeniscusProblem } from "../../../problems/kinds/dielectric-meniscus.ts";
import type { Outline, Solution } from "../../../problems/solution.ts";
import { isoLines } from "../../numerics/iso-lines.ts";
import { addScaled, maxAbs } from "../../numerics/vectors.ts";
import type { Side } from "../edges.ts";
import { countsIn, Lattice } from "../lattice.ts";
import { largestDiffusion, PhaseLattice } from "../phase.ts";
import { Layer, latticeEnergy } from "./layer.ts";
import type { Options } from "./options.ts";
import { PerfectDielectric } from "./perfect-dielectric.ts";
import { TwoFluids } from "./two-fluids.ts";

/** Lattice values. The shortest capillary wave then stays well below the speed of sound. */
const TENSION = 0.02;
const VISCOSITY = 1 / 6;
/**
 * Mμ under a field, in cells². Diffusion of φ lets the electric force drive a steady leak through the interface
 * over the length √(Mμ), so this must be small. With no field the mobility only sets the pace.
 */
const LEAK = 0.03;
/** The interface is at rest once it moves in a window by this share of all that it has moved. */
const AT_REST = 1e-3;
/** In H: a start that is this near to rest is judged absolutely. */
const LEAST_MOVE = 0.01;
/** In windows. */
const PATIENCE = 200;

/** The spacing nearest to 1/n that fits the shortest side, which may be a part of a period. */
function latticeOf({ box }: DielectricMeniscusProblem, n: number): Lattice {
  const shortest = Math.min(...box.map(([lower, upper]) => upper - lower));
  const h = shortest / Math.max(2, Math.round(shortest * n));
  return new Lattice(
    countsIn(box, h),
    box.map(([lower]) => lower),
    h,
  );
}

/** The line H = ½ in the first and last coordinates, after a mean over any other. */
function outlinesOf(lattice: Lattice, layer: Layer, share: Float64Array): Outline[] {
  const { counts, corner, h, nodes, dimension } = lattice;
  const [xs, ys] = [0, dimension - 1].map((axis) =>
    Float64Array.from({ length: counts[axis] }, (_, i) => corner[axis] + (i + 0.5) * h),
  );
  const perLevel = nodes.length / ys.length;
  const depth = new Float64Array(xs.length * ys.length);
  nodes.forEach((at, k) => {
    depth[(k % xs.length) + xs.length * Math.floor(k / perLevel)] += layer.depthOf(share[at]);
  });
  return isoLines(depth, xs, ys).map((line) => ({ label: "interface", ...line }));
}

/** The mean pressure where each fluid is all but pure. */
function pressureJump({ nodes }: Lattice, share: Float64Array, pressure: Float64Array): number {
  const meanWhere = (isPure: (H: number) => boolean): number => {
    const pure = nodes.filter((at) => isPure(share[at]));
    return pure.reduce((sum, at) => sum + pressure[at], 0) / pure.length;
  };
  return meanWhere((H) => H > 0.99) - meanWhere((H) => H < 0.01);
}

/** Steps until the interface rests. `settle` is called once a window. */
function comeToRest(fluids: TwoFluids, window: number, settle: () => void): void {
  // The sum of the windows' moves, since H itself changes by at most 1 however far the interface goes.
  let travelled = 0;
  for (let k = 0; k < PATIENCE; k++) {
    const change = fluids.share.slice();
    for (let step = 0; step < window; step++) fluids.step();
    fluids.requireBounded();
    fluids.renew();
    settle();
    addScaled(change, -1, fluids.share);
    const moved = maxAbs(change);
    travelled += moved;
    if (moved < AT_REST * Math.max(travelled, LEAST_MOVE)) return;
  }
  throw new SolveStopped("no-steady-state", `The interface is still moving after ${fluids.steps} steps.`);
}

export function solveMeniscus(problem: DielectricMeniscusProblem, n: number, options: Options): Solution {
  const { sides, start } = problem;
  const lattice = latticeOf(problem, n);
  const { h, dimension } = lattice;
  const layer = new Layer(options, n, start.curvature * h);
  const energy = latticeEnergy(TENSION, layer.width);
  const fastest = largestDiffusion(layer.width, dimension) / energy;
  const mobility = Math.min(fastest, options.mobility * (problem.electric ? LEAK / VISCOSITY : fastest));
  const contactAngle = ({ axis, end }: Side): number =>
    axis === dimension - 1 && end === 0 ? problem.contactAngle : Math.PI / 2;
  const initial = lattice.sample([(x, y, z) => layer.phiOf(layer.shareAt(start.distance(x, y, z, 0) / h))]);
  const phase = new PhaseLattice(
    lattice,
    sides,
    { width: layer.width, energy, mobility, contactAngle },
    initial,
  );
  phase.relaxProfile();

  const stress = (TENSION * h) / problem.tension;
  const electric =
    problem.electric &&
    new PerfectDielectric(lattice, problem.electric.permittivity, problem.electric.boundaries, stress);
  const fluids = new TwoFluids(
    lattice,
    sides,
    phase,
    layer,
    { inside: VISCOSITY, outside: VISCOSITY },
    electric,
  );
  fluids.start(() => electric?.h.settle(options.tolerance));
  // About the time in which tension moves the interface by the box's longest side.
  const window = Math.ceil((2 * VISCOSITY * Math.max(...lattice.counts)) / TENSION);
  comeToRest(fluids, window, () => electric?.h.settle(options.tolerance, 0.03));

  const outlines = outlinesOf(lattice, layer, fluids.share);
  const jump = pressureJump(lattice, fluids.share, fluids.pressure()) / stress;
  if (outlines.length === 0 || Number.isNaN(jump)) {
    throw new SolveStopped("not-converged", "The inner fluid is thinner than its diffuse layer. Raise n.");
  }
  if (outlines.length > 1) throw new SolveStopped("pinch-off", "The interface has broken into pieces.");
  return {
    fields: {
      phase: lattice.samples(phase.phi),
      ...(electric && { V: lattice.samples(electric.h.potential) }),
    },
    values: { pressureJump: jump },
    diagnostics: {
      steps: fluids.steps,
      nodes: lattice.nodes.length,
      width: layer.width * h,
      phaseDrift: Math.abs(lattice.sum(phase.phi) - lattice.sum(initial)) / lattice.nodes.length,
      capillaryNumber: (VISCOSITY * maxAbs(fluids.flow.velocity)) / TENSION,
    },
    outlines,
  };
}
