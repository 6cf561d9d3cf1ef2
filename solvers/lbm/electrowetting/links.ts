/**
 * The nine-point stencil as links between nodes:  h²∇·(ε∇φ) ≈ Σ w ε_link (φ_neighbour − φ).
 *
 * A link that meets an electrode after a share θ of its length ends there, with the weight w/θ. A link through any
 * other side goes to the image of its far end, and carries that side's flux.
 */
import type {
  CurvedElectrode,
  PotentialSide,
  PotentialSides,
} from "../../../problems/kinds/screened-potential.ts";
import { CX, CY } from "../directions.ts";
import { type Cells, fold } from "./grid.ts";

/** The weights w. Those that the paper prints (Xu et al. 2023, Eqs. 28–30) add up to (4/3)∇². */
const STENCILS = {
  corrected: { axis: 2 / 3, diagonal: 1 / 6 },
  printed: { axis: 2 / 3, diagonal: 1 / 3 },
};
export type StencilName = keyof typeof STENCILS;

/** A node nearer to an electrode than this share of a link is taken to be that far, to keep the weight finite. */
const SHORTEST_LINK = 1e-3;

export interface Links {
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly weight: Float64Array;
  /** For each node, the sum of w/θ over its links to electrodes, and that sum with each electrode's potential. */
  readonly wallWeight: Float64Array;
  readonly wallSum: Float64Array;
  /** The same with the squares of the potentials. */
  readonly wallSquares: Float64Array;
  /** What enters each node through sides of given flux. */
  readonly inflow: Float64Array;
  /** For each axis, the node that each node is joined to through its lower face, or −1. */
  readonly below: readonly Int32Array[];
}

function crossed(pair: PotentialSides[number], i: number, count: number): PotentialSide | undefined {
  return i < 0 ? pair[0] : i >= count ? pair[1] : undefined;
}

export function linksOf(
  cells: Cells,
  sides: PotentialSides,
  stencil: StencilName,
  electrode?: CurvedElectrode,
): Links {
  const { nx, ny, size, h, xs, ys } = cells;
  const [from, to, weight] = [new Int32Array(8 * size), new Int32Array(8 * size), new Float64Array(8 * size)];
  const [wallWeight, wallSum, wallSquares, inflow] = [0, 1, 2, 3].map(() => new Float64Array(size));
  const below = [0, 1].map(() => new Int32Array(size).fill(-1));
  const distance = electrode && cells.sample(electrode.distance);
  const [wrapsX, wrapsY] = sides.map(([lower]) => lower.type === "periodic");
  let count = 0;

  const ground = (p: number, w: number, potential: number): void => {
    wallWeight[p] += w;
    wallSum[p] += w * potential;
    wallSquares[p] += w * potential * potential;
  };

  /** Returns true if the link ends on a side. */
  const meetSides = (p: number, i: number, j: number, d: number, w: number): boolean => {
    const [acrossX, acrossY] = [crossed(sides[0], i + CX[d], nx), crossed(sides[1], j + CY[d], ny)];
    const [x, y] = [xs[i] + (CX[d] * h) / 2, ys[j] + (CY[d] * h) / 2];
    const held = [acrossX, acrossY].flatMap((side) =>
      side?.type === "potential" ? [side.data(x, y, 0, 0)] : [],
    );
    for (const potential of held) ground(p, (2 * w) / held.length, potential);
    if (held.length > 0) return true;
    for (const side of [acrossX, acrossY])
      if (side?.type === "flux") inflow[p] += w * h * side.data(x, y, 0, 0);
    return false;
  };

  for (let p = 0; p < size; p++) {
    const [i, j] = [p % nx, Math.floor(p / nx)];
    if (electrode && distance && distance[p] <= 0) {
      ground(p, 1, electrode.potential);
      continue;
    }
    const isOnEdge = i === 0 || j === 0 || i === nx - 1 || j === ny - 1;
    for (let d = 1; d < CX.length; d++) {
      const isAxial = CX[d] * CY[d] === 0;
      const w = isAxial ? STENCILS[stencil].axis : STENCILS[stencil].diagonal;
      if (isOnEdge && meetSides(p, i, j, d, w)) continue;
      const q = fold(i + CX[d], nx, wrapsX) + nx * fold(j + CY[d], ny, wrapsY);
      if (electrode && distance && distance[q] <= 0) {
        ground(
          p,
          w / Math.max(SHORTEST_LINK, distance[p] / (distance[p] - distance[q])),
          electrode.potential,
        );
        continue;
      }
      if (isAxial && CX[d] + CY[d] < 0 && q !== p) below[CX[d] === 0 ? 1 : 0][p] = q;
      if (q <= p) continue;
      from[count] = p;
      to[count] = q;
      weight[count++] = w;
    }
  }
  return {
    from: from.slice(0, count),
    to: to.slice(0, count),
    weight: weight.slice(0, count),
    wallWeight,
    wallSum,
    wallSquares,
    inflow,
    below,
  };
}
