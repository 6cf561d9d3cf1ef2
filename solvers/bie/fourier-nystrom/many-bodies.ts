/**
 * Laplace's equation around bodies with unrelated axes (Young, §5.7):  (½ + D + S)σ = f.
 *
 * A body's action on itself, A, goes through its modal matrices, which congruent bodies share (5.49). Its action
 * on the others, B, is smooth, and takes Gauss along the meridian times the trapezoid rule round the axis. GMRES
 * solves g + BA⁻¹g = f for g = Aσ, so the self blocks precondition it and its residual is the true one.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import type { Meridian, RevolutionDirichletProblem } from "../../../problems/kinds/revolution-dirichlet.ts";
import type { Solution } from "../../../problems/solution.ts";
import type { Vector } from "../../../problems/space.ts";
import { gmres } from "../../numerics/gmres.ts";
import { pointSamples } from "../../numerics/samples.ts";
import { maxAbs, norm } from "../../numerics/vectors.ts";
import { Azimuth, type Modes } from "./azimuth.ts";
import { Body } from "./body.ts";
import { laplaceKernel } from "./laplace-kernel.ts";
import { Layer } from "./layer.ts";
import { NODES } from "./log-rules.ts";
import { type Options, truncationOf } from "./options.ts";
import { Panels } from "./panels.ts";
import { picturesOf } from "./pictures.ts";
import { ModalSystem } from "./system.ts";
import { SourceTree } from "./tree.ts";

/** The thesis's relative residual. */
const RESIDUAL = 1e-9;
const MOST_ITERATIONS = 100;
/** The data cannot tell how many modes a neighbour excites. So many give a 2:1 spheroid nearly square cells. */
const MODES_PER_PANEL = 3;
/** With fewer unknowns, few cells are large and far enough to expand. */
const TREE_FROM = 4000;
/** Points on each body at which the tree code is checked against the direct sum. */
const CHECKED_POINTS = 16;

export function highestForMany(options: Options, n: number): number {
  return truncationOf(options, n).highest ?? MODES_PER_PANEL * n;
}

interface Shape {
  readonly layer: Layer;
  readonly system: ModalSystem;
}

interface Member extends Shape {
  readonly body: Body;
  readonly points: readonly Vector[];
  readonly tree: SourceTree;
}

function membersOf(
  problem: RevolutionDirichletProblem,
  n: number,
  options: Options,
  { angles }: Azimuth,
): Member[] {
  const shapes = new Map<Meridian, Shape>();
  const shapeOf = (meridian: Meridian): Shape => {
    const kernel = laplaceKernel(highestForMany(options, n), { single: 1, double: 1 });
    const layer = new Layer(new Panels(meridian, n), kernel, options.quadrature);
    return { layer, system: new ModalSystem(layer, 0.5) };
  };
  return problem.bodies.map((given) => {
    const shape = shapes.get(given.meridian) ?? shapeOf(given.meridian);
    shapes.set(given.meridian, shape);
    const body = new Body(shape.layer.panels, given);
    const points = body.overGrid(angles, (node, angle) => body.point(node, angle));
    const normals = body.overGrid(angles, (node, angle) => body.normal(node, angle));
    return { ...shape, body, points, tree: new SourceTree(points, normals) };
  });
}

type Summation = "direct" | "fast";

function fromOthers(members: readonly Member[], own: Member, point: Vector, summation: Summation): number {
  let sum = 0;
  for (const other of members) if (other !== own) sum += other.tree[summation](point);
  return sum;
}

/** The largest distance between the two summations, relative to the largest sum. */
function treeDifference(members: readonly Member[]): number {
  const sums = (summation: Summation): Float64Array =>
    Float64Array.from({ length: CHECKED_POINTS * members.length }, (_, k) => {
      const own = members[k % members.length];
      const point = own.points[Math.floor((k * own.points.length) / (CHECKED_POINTS * members.length))];
      return fromOthers(members, own, point, summation);
    });
  const direct = sums("direct");
  return maxAbs(sums("fast").map((sum, k) => sum - direct[k])) / (maxAbs(direct) || 1);
}

export function solveManyBodies(problem: RevolutionDirichletProblem, n: number, options: Options): Solution {
  const highest = highestForMany(options, n);
  const size = NODES * n;
  const azimuth = Azimuth.holding(highest, size);
  const members = membersOf(problem, n, options, azimuth);
  const perBody = size * azimuth.angles.length;
  const f = new Float64Array(perBody * members.length);
  members.forEach(({ body }, b) => f.set(azimuth.sample(body.along(problem.data)), b * perBody));
  const usesTree = options.summation === "auto" ? f.length >= TREE_FROM : options.summation === "tree";

  const densitiesOf = (g: Float64Array): Modes[] =>
    members.map(({ system }, b) =>
      system.solve(azimuth.analyse(g.subarray(b * perBody, (b + 1) * perBody), highest)),
    );
  const apply = (g: Float64Array, result: Float64Array): void => {
    densitiesOf(g).forEach((density, b) => {
      const { body, tree } = members[b];
      // The trapezoid rule's 2π/count, over the kernel's 4π.
      const share = 1 / (2 * azimuth.angles.length);
      tree.load(azimuth.synthesise(density).map((sigma, k) => share * body.panels.weights[k % size] * sigma));
    });
    members.forEach((own, b) =>
      own.points.forEach((point, k) => {
        result[b * perBody + k] =
          g[b * perBody + k] + fromOthers(members, own, point, usesTree ? "fast" : "direct");
      }),
    );
  };
  const g = new Float64Array(f.length);
  const { converged, iterations } = gmres(apply, f, g, {
    tolerance: RESIDUAL * norm(f),
    maxIterations: MOST_ITERATIONS,
  });
  if (!converged) {
    const reason = `GMRES did not converge in ${iterations} iterations. Bodies this close need a larger n.`;
    throw new SolveStopped("not-converged", reason);
  }

  const densities = densitiesOf(g);
  const bodies = members.map(({ body }) => body);
  const potential = (point: Vector): number =>
    members.reduce(
      (sum, { body, layer }, b) => sum + layer.offSurface(densities[b], ...body.cylindrical(point))[0],
      0,
    );
  const values = problem.probes.map((point) => [potential(point)]);
  return {
    fields: { phi: pointSamples(problem.probes, values) },
    values: {},
    diagnostics: {
      unknowns: f.length,
      highestMode: highest,
      iterations,
      factoredShapes: new Set(members.map(({ system }) => system)).size,
      ...(usesTree && { treeDifference: treeDifference(members) }),
    },
    ...picturesOf(bodies, densities, (point) =>
      bodies.some((body) => body.contains(point)) ? 0 : potential(point),
    ),
  };
}
