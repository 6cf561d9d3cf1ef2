/**
 * The Neumann-to-Dirichlet operator T of a two-phase region, compressed (Young, appendix A).
 *
 * φ = Sσ + Sτ, with single layers σ on the boundary and τ on the inclusions (A.8). With D′ their normal derivative,
 *
 *   ½τ + λD′(σ + τ) = 0 on an inclusion,   λ = (a₂ − a₁)/(a₂ + a₁),       ½σ + D′(σ + τ) = f on the boundary.
 *
 * Each curve's mean density is added to its equation, since the boundary's is singular without it. In
 *
 *   [ E   C   0 ]   τ
 *   [ B   A  −I ]   σ
 *   [ Sτ  Sσ  0 ]   f
 *
 * eliminating τ leaves the Schur complement A − BE⁻¹C, and going on to σ leaves T in the last block. Every value
 * is scaled by the root of its weight, so that lengths are L² norms however small the corner panels are.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import type { TwoPhaseNeumannProblem } from "../../../problems/kinds/two-phase-neumann.ts";
import type { Outline, Solution } from "../../../problems/solution.ts";
import { DenseBlock } from "../../numerics/dense/block.ts";
import { addScaled, dot, norm } from "../../numerics/vectors.ts";
import { HssMatrix } from "./hss.ts";
import type { Quadrature } from "./log-rules.ts";
import type { Options } from "./options.ts";
import { Boundary, inclusionNodes, logKernel, type PlaneNode } from "./plane-curves.ts";

/** A net flux above this share of ∮|f| is no error of quadrature. */
const NET_FLUX = 1e-2;

interface Curve {
  readonly nodes: readonly PlaneNode[];
  /** λ; 1 for the boundary. */
  readonly lambda: number;
}

function lengthOf(nodes: readonly PlaneNode[]): number {
  return nodes.reduce((sum, { weight }) => sum + weight, 0);
}

/**
 * One source's column of the equations. Half of its flux crosses its own curve, and the diagonal entry is what
 * makes that exact, so that no net flux is lost at a corner.
 */
function fillColumn(column: Float64Array, curves: readonly Curve[], own: Curve, source: PlaneNode): void {
  const meanShare = 1 / lengthOf(own.nodes);
  let [row, diagonal, crossing] = [0, 0, 0];
  for (const curve of curves) {
    for (const target of curve.nodes) {
      if (target === source) {
        diagonal = row++;
        continue;
      }
      const dx = target.x - source.x;
      const dy = target.y - source.y;
      const slope = -(target.nx * dx + target.ny * dy) / (2 * Math.PI * (dx * dx + dy * dy));
      if (curve === own) crossing += target.weight * slope;
      column[row++] =
        Math.sqrt(target.weight * source.weight) * (curve.lambda * slope + (curve === own ? meanShare : 0));
    }
  }
  column[diagonal] = 0.5 + own.lambda * (-0.5 - crossing) + source.weight * meanShare;
}

/** T by columns, with potentials of zero mean. */
function denseOperator(
  boundary: Boundary,
  inclusions: readonly Curve[],
  quadrature: Quadrature,
): Float64Array[] {
  const curves = [...inclusions, { nodes: boundary.nodes, lambda: 1 }];
  const inner = inclusions.flatMap(({ nodes }) => nodes);
  const size = boundary.nodes.length;
  const unknowns = inner.length + size;
  const block = new DenseBlock(unknowns + size);
  block.reset(unknowns + size);
  const { entries, stride } = block;
  const roots = Float64Array.from(boundary.nodes, ({ weight }) => Math.sqrt(weight));

  let column = 0;
  for (const curve of curves)
    for (const source of curve.nodes) fillColumn(entries.subarray(stride * column++), curves, curve, source);
  boundary.nodes.forEach(({ x, y }, i) => {
    const row = unknowns + i;
    entries[inner.length + i + row * stride] = -1;
    inner.forEach((source, j) => {
      entries[row + j * stride] = roots[i] * logKernel(x - source.x, y - source.y) * Math.sqrt(source.weight);
    });
    const weights = boundary.singleLayerRow(i, quadrature);
    for (let j = 0; j < size; j++)
      entries[row + (inner.length + j) * stride] = (roots[i] * weights[j]) / roots[j];
  });
  if (block.eliminate(unknowns, 0, new Int32Array(block.size), new Int32Array(block.size)) < unknowns)
    throw new SolveStopped("diverged", "The equations for the layers are singular, or not finite.");

  const length = lengthOf(boundary.nodes);
  return boundary.nodes.map((_, j) => {
    const first = unknowns + (unknowns + j) * stride;
    const potential = entries.slice(first, first + size);
    addScaled(potential, -dot(roots, potential) / length, roots);
    return potential;
  });
}

/** The relative distance between the two forms' products with a vector that has no pattern. */
function productDifference(columns: readonly Float64Array[], compressed: HssMatrix): number {
  const x = Float64Array.from(columns, (_, j) => Math.sin(j * j));
  const dense = new Float64Array(x.length);
  columns.forEach((column, j) => addScaled(dense, x[j], column));
  return norm(compressed.times(x).map((value, i) => value - dense[i])) / norm(dense);
}

function outlineOf(label: string, nodes: readonly PlaneNode[]): Outline {
  return { label, closed: true, points: Float64Array.from(nodes.flatMap(({ x, y }) => [x, y])) };
}

export function solveNeumannMap(problem: TwoPhaseNeumannProblem, n: number, options: Options): Solution {
  const boundary = new Boundary(problem.sides, n);
  const { nodes, flux } = boundary;
  const weights = Float64Array.from(nodes, ({ weight }) => weight);
  if (Math.abs(dot(weights, flux)) > NET_FLUX * dot(weights, flux.map(Math.abs)))
    throw new SolveStopped(
      "no-solution",
      "A net flux crosses the boundary, or n is too small to resolve the flux.",
    );
  const inclusions = problem.inclusions.map(({ curve, contrast }) => ({
    nodes: inclusionNodes(curve, n),
    lambda: 1 - 2 / (1 + contrast),
  }));
  const columns = denseOperator(boundary, inclusions, options.quadrature);
  const meanColumn = norm(Float64Array.from(columns, norm)) / Math.sqrt(columns.length);
  const T = new HssMatrix(nodes.length, (i, j) => columns[j][i], options.compression * meanColumn);

  const scaled = T.times(flux.map((f, i) => f * Math.sqrt(weights[i])));
  const values = scaled.map((phi, i) => phi / Math.sqrt(weights[i]));
  const outline = outlineOf("boundary", nodes);
  return {
    fields: { phi_surface: { dimension: 2, positions: outline.points, values, weights } },
    values: {},
    diagnostics: {
      unknowns: nodes.length,
      productDifference: productDifference(columns, T),
      wordsPerRow: T.words / nodes.length,
      meanRank: Math.max(...T.ranks.map(({ mean }) => mean)),
      ...Object.fromEntries(T.ranks.map(({ blocks, mean }) => [`meanRankOf${blocks}Blocks`, mean])),
    },
    outlines: [outline, ...inclusions.map((inclusion) => outlineOf("inclusion", inclusion.nodes))],
  };
}
