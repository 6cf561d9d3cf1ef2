/**
 * Places nodes so that the spacing grows in proportion to ℓ + (distance from a wall), where ℓ is the thickness
 * (½Σz²C)^(−½) of the layer on that wall. At high ζ the potential falls as −2 ln(ℓ + x), so each factor in
 * distance gets the same number of nodes. The map depends on the problem alone, never on n.
 */
import type { WallCondition } from "../../../problems/geometry.ts";
import type { ElectrolyteProblem } from "../../../problems/kinds/electrolyte.ts";

/** Cells at a wall stay this far above the rounding of its position. */
const FINEST_RELATIVE_LAYER = 1e-11;
const WALL_SAMPLES = [0, 0.25, 0.5, 0.75, 1];

interface WallLayer {
  /** 1/ℓ. */
  readonly sharpness: number;
  /** About |ψ| on the wall. */
  readonly strength: number;
}

function layerOn(
  problem: ElectrolyteProblem,
  wall: WallCondition,
  axis: number,
  position: number,
): WallLayer {
  if (wall.type === "axis") return { sharpness: 0, strength: 0 };
  const { species, closure, box } = problem;
  const screening = (psi: number): number =>
    species.reduce((sum, { valence, bulk }) => sum + (valence ** 2 * bulk * Math.exp(-valence * psi)) / 2, 0);
  const [start, end] = box[1 - axis] ?? [0, 0];
  const data = WALL_SAMPLES.map((share) => start + share * (end - start)).map((along) =>
    axis === 0 ? wall.data(position, along, 0, 0) : wall.data(along, position, 0, 0),
  );
  const largest = Math.max(...data.map(Math.abs));
  const isPotential = wall.type === "dirichlet";

  // For a given charge, Grahame's equation gives the wall's concentration.
  let squared = isPotential ? Math.max(...data.map(screening)) : screening(0) + largest ** 2 / 2;
  if (closure.type === "debye-huckel") squared = screening(0);
  else if (closure.type === "boltzmann") squared = Math.min(squared, screening(0) / closure.packing);
  else if (closure.endTime !== "steady") squared += 1 / closure.endTime;
  const curvature = problem.geometry !== "planar" && axis === 0 ? 1 / position : 0;
  return {
    sharpness: Math.min(Math.sqrt(squared) + curvature, 1 / (FINEST_RELATIVE_LAYER * Math.abs(position))),
    strength: isPotential ? largest : 2 * Math.asinh(largest / 2),
  };
}

export function uniformNodes([lower, upper]: readonly number[], n: number): Float64Array {
  return Float64Array.from({ length: n + 1 }, (_, i) => lower + ((upper - lower) * i) / n);
}

export function gradedNodes(problem: ElectrolyteProblem, axis: number, n: number): Float64Array {
  const [lower, upper] = problem.box[axis];
  const layers = problem.walls[axis].map((wall, end) => layerOn(problem, wall, axis, problem.box[axis][end]));
  // A wall that merely cuts off the bulk has next to no layer, and draws next to no nodes.
  const strongest = Math.max(...layers.map((layer) => layer.strength));
  const [k0, k1] = layers.map(({ sharpness, strength }) =>
    strongest > 0 ? (sharpness * strength) / strongest : sharpness,
  );
  const length = upper - lower;
  const span = Math.log1p(k0 * length) + Math.log1p(k1 * length);
  if (span === 0) return uniformNodes([lower, upper], n);

  /** Inverts s = ln((ℓ_near + d)/(ℓ_far + length − d)) + constant for the distance d from the near wall. */
  const distance = (s: number, near: number, far: number): number =>
    Math.expm1(s) / (near + (Math.exp(s) * far) / (1 + far * length));
  return Float64Array.from({ length: n + 1 }, (_, i) => {
    const fromLower = distance((span * i) / n, k0, k1);
    return fromLower < length / 2 ? lower + fromLower : upper - distance((span * (n - i)) / n, k1, k0);
  });
}
