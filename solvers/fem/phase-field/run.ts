/** Takes a phase-field problem through its steps with any scheme, and reports it. */
import { SolveStopped } from "../../../problems/errors.ts";
import type { PhaseFieldProblem } from "../../../problems/kinds/phase-field.ts";
import type { Resolution } from "../../../problems/solver.ts";
import type { Samples, Solution } from "../../../problems/solution.ts";
import { Quadrature } from "../../numerics/elements/quadrature.ts";
import type { Degree } from "../../numerics/elements/shapes.ts";
import type { Field } from "../../numerics/elements/space.ts";
import { maxAbs } from "../../numerics/vectors.ts";
import { Domain } from "./domain.ts";
import { linearIn, listOf, Model } from "./model.ts";
import { Observer } from "./observer.ts";

export interface Scheme {
  /** From the model's old fields to its new ones. */
  readonly step: () => void;
  /** How many times the usual number of steps it takes to settle; 1 if left out. */
  readonly slowness?: number;
  /** The φ at which it reads a solubility; φ itself if left out. */
  readonly levelOf?: (phi: number) => number;
  readonly report?: () => Pick<Solution, "diagnostics" | "traces">;
}

export interface Elements {
  readonly velocityDegree: Degree;
  readonly distortion: number;
}

/** A problem that settles takes this many steps, each longer than the last by this ratio. */
const SETTLING = { steps: 30, growth: 1.5 };
/** A φ beyond this is no overshoot, but an instability. */
const LARGEST_PHI = 3;

/** At the quadrature points, with their weights: nodal values would be more accurate than the field is. */
function samplesOf({ cells, mesh }: Domain, fields: readonly Field[]): Samples {
  const { dimension } = mesh.shape;
  const count = cells.cells.length * cells.perPatch;
  const [positions, values, weights] = [dimension, fields.length, 1].map(
    (width) => new Float64Array(width * count),
  );
  cells.forEach(fields, ({ x, y, z, index, weight }) => {
    for (let axis = 0; axis < dimension; axis++)
      positions[dimension * index + axis] = axis === 0 ? x : axis === 1 ? y : z;
    for (let k = 0; k < fields.length; k++) values[fields.length * index + k] = fields[k].value;
    weights[index] = weight;
  });
  return { dimension, positions, values, weights, components: fields.length };
}

/** At the vertices of the blocks, from `firstRow` up. */
function latticeOf(domain: Domain, fields: readonly Field[], firstRow: number): Samples {
  const { space } = fields[0];
  const shape = domain.counts.map((count, axis) => count + 1 - (axis === 1 ? firstRow : 0));
  const nodes = [...domain.lattice(space).subarray(firstRow * shape[0])];
  return {
    dimension: shape.length,
    shape,
    components: fields.length,
    positions: Float64Array.from(
      nodes.flatMap((node) => shape.map((_, axis) => space.positions[3 * node + axis])),
    ),
    values: Float64Array.from(nodes.flatMap((node) => fields.map(({ values }) => values[node]))),
  };
}

/** Of the fluid's nodes. g_c has no logarithm to take where c is not positive, and those nodes are left out. */
function soluteRanges(
  { problem, domain, now }: Model,
  { levelOf = (phi) => phi }: Scheme,
): Record<string, number> {
  const solid = new Set(domain.solidNodes(domain.linear));
  const nodes = [...now.phi.values.keys()].filter((node) => !solid.has(node));
  let [spread, leastConcentration] = [0, Infinity];
  problem.solutes.forEach(({ valence, solubility }, j) => {
    const c = now.c[j].values;
    leastConcentration = nodes.reduce((least, node) => Math.min(least, c[node]), leastConcentration);
    const potential = (node: number): number =>
      Math.log(c[node]) + linearIn(solubility, levelOf(now.phi.values[node])) + valence * now.V.values[node];
    const all = Float64Array.from(
      nodes.filter((node) => c[node] > 0),
      potential,
    ).sort();
    if (all.length > 0) spread = Math.max(spread, all[all.length - 1] - all[0]);
  });
  return problem.solutes.length > 0 ? { spread, leastConcentration } : {};
}

export function runPhaseField(
  problem: PhaseFieldProblem,
  resolution: Resolution,
  elements: Elements,
  createScheme: (model: Model) => Scheme,
): Solution {
  const { endTime, settles, blocks } = problem;
  const domain = new Domain(problem, resolution.n, elements.distortion);
  const model = new Model(problem, domain, elements.velocityDegree);
  const scheme = createScheme(model);
  const observer = new Observer(model);
  const { phi, g, c, V, u, p } = model.now;

  const steps = resolution.steps ?? (settles ? SETTLING.steps * (scheme.slowness ?? 1) : resolution.n);
  const growth = SETTLING.growth ** (SETTLING.steps / steps);
  observer.look();
  for (let step = 1; step <= steps; step++) {
    const time = endTime * (settles ? (growth ** step - 1) / (growth ** steps - 1) : step / steps);
    model.beginStep(time, time - model.time);
    scheme.step();
    if (!(maxAbs(phi.values) < LARGEST_PHI))
      throw new SolveStopped("diverged", `φ ran away at t = ${time.toPrecision(3)}. Take more steps.`);
    observer.look();
  }

  const floor = new Quadrature(domain.mesh, domain.walls[2]);
  const sampled = {
    phi: [phi],
    g: [g],
    ...Object.fromEntries(c.map((field, j) => [`c_${j + 1}`, [field]])),
    V: [V],
    u,
    p: [p],
  };
  const pictured = { phi_grid: blocks.phase && [phi], u_grid: blocks.flow && u, V_grid: blocks.field && [V] };
  const { diagnostics, traces } = scheme.report?.() ?? {};
  return {
    fields: Object.fromEntries(
      Object.entries(sampled).map(([name, fields]) => [name, samplesOf(domain, fields)]),
    ),
    values:
      floor.cells.length > 0
        ? { wallPotential: floor.integrate([V], () => V.value) / floor.integrate([], () => 1) }
        : {},
    diagnostics: {
      steps,
      unknowns: listOf(model.now).reduce((sum, { values }) => sum + values.length, 0),
      speed: maxAbs(u[0].values.map((_, node) => Math.hypot(...u.map(({ values }) => values[node])))),
      ...observer.drifts(),
      ...soluteRanges(model, scheme),
      ...diagnostics,
    },
    outlines: observer.outlines(),
    snapshots: settles ? undefined : observer.snapshots,
    traces: { ...(settles ? {} : observer.traces), ...traces },
    illustrations: () =>
      problem.uniformAxis === undefined
        ? Object.fromEntries(
            Object.entries(pictured).flatMap(([name, fields]) =>
              fields ? [[name, latticeOf(domain, fields, name === "V_grid" ? 0 : domain.solidRows)]] : [],
            ),
          )
        : {},
  };
}
