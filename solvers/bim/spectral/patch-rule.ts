/**
 * The floating partition of unity for singular integrals (Firouznia, Bryngelson and Saintillan 2023, equations
 * 36 to 39). With ρ the angle from the target on the unit sphere, the mask
 *
 *   η = exp(2 e^(−1/t)/(t − 1)),   t = ρ/ρ₁ < 1,   ρ₁ = π/√N
 *
 * splits the integrand. The grid sums the smooth part 1 − η. The part η is taken in polar coordinates, whose
 * Jacobian cancels the singularity, at points where shape and density are interpolated bicubically.
 *
 * The cubics are Hermite's, with slopes of fourth order, and so have the leading error of the paper's splines.
 * Lagrange's would leave the surface a kink at every target, which costs the flux and the stress one order.
 */
import { inner, perpendiculars, scaled, shifted, type Vector } from "../../../problems/space.ts";
import { lagrangeJet } from "../../numerics/lagrange.ts";
import { gaussRule } from "../../numerics/quadrature.ts";
import { Batch, type SingularRule } from "./batch.ts";
import type { SphereGrid } from "./grid.ts";
import { evaluateKernels, VECTOR_ROW } from "./kernels.ts";
import type { Options } from "./options.ts";

/** Gauss points along ρ, and equally spaced ones round the target. */
interface PatchCounts {
  readonly radial: number;
  readonly angular: number;
}

/** Times the paper's √N by 2√N. Counts that did not grow would leave an error that falls only as the radius does. */
const MORE_POINTS = 2.5;
const FEWEST_POINTS = 16;

export function patchCounts(N: number, { patchRadial, patchAngular }: Options): PatchCounts {
  const count = Math.ceil(MORE_POINTS * Math.sqrt(N));
  return {
    radial: patchRadial ?? Math.max(FEWEST_POINTS, count),
    angular: patchAngular ?? Math.max(FEWEST_POINTS, 2 * count),
  };
}

/** The nodes that a cubic between 0 and 1 reads. */
const CUBIC = [-2, -1, 0, 1, 2, 3];
const STENCIL = CUBIC.length ** 2;

/** The nodes that each of some points is interpolated from, and their shares. */
interface Stencils {
  readonly nodes: Int32Array;
  readonly shares: Float64Array;
}

function mask(t: number): number {
  return t < 1 ? Math.exp((2 * Math.exp(-1 / t)) / (t - 1)) : 0;
}

/** The shares of six nodes in the cubic between the middle two, whose slopes each come from the nearest five. */
function hermiteShares(nodes: readonly number[], x: number): number[] {
  const width = nodes[3] - nodes[2];
  const t = (x - nodes[2]) / width;
  const left = [...lagrangeJet(nodes.slice(0, 5), nodes[2])[1], 0];
  const right = [0, ...lagrangeJet(nodes.slice(1), nodes[3])[1]];
  const shares = nodes.map((_, k) => width * t * (1 - t) * ((1 - t) * left[k] - t * right[k]));
  const rise = t * t * (3 - 2 * t);
  shares[2] += 1 - rise;
  shares[3] += rise;
  return shares;
}

/** Beyond a pole the rings go on in reverse, half a turn round. */
function stencilsOf({ rings, longitudes }: SphereGrid, points: readonly Vector[]): Stencils {
  const M = rings.length;
  const mirrored = (i: number): number => (i < 0 ? -1 - i : i >= M ? 2 * M - 1 - i : i);
  const thetaOf = (i: number): number =>
    mirrored(i) === i ? rings[i].theta : (i < 0 ? 0 : 2 * Math.PI) - rings[mirrored(i)].theta;
  const [nodes, shares] = [
    new Int32Array(points.length * STENCIL),
    new Float64Array(points.length * STENCIL),
  ];
  points.forEach(([x, y, z], k) => {
    const theta = Math.atan2(Math.hypot(x, y), z);
    const column = (Math.atan2(y, x) / (2 * Math.PI) + 1) * longitudes;
    const [above, left] = [rings.findLastIndex((ring) => ring.theta <= theta), Math.floor(column)];
    const down = hermiteShares(
      CUBIC.map((step) => thetaOf(above + step)),
      theta,
    );
    const across = hermiteShares(CUBIC, column - left);
    for (let s = 0; s < STENCIL; s++) {
      const [a, b] = [Math.floor(s / CUBIC.length), s % CUBIC.length];
      const i = above + CUBIC[a];
      const j = left + CUBIC[b] + (mirrored(i) === i ? 0 : longitudes / 2);
      nodes[k * STENCIL + s] = mirrored(i) * longitudes + (j % longitudes);
      shares[k * STENCIL + s] = down[a] * across[b];
    }
  });
  return { nodes, shares };
}

/** Rows of `atPoints`, interpolated from those of `atNodes`. */
function gather({ nodes, shares }: Stencils, atNodes: Float64Array, atPoints: Float64Array): void {
  atPoints.fill(0, 0, (nodes.length / STENCIL) * VECTOR_ROW);
  for (let s = 0; s < nodes.length; s++) {
    const from = nodes[s] * VECTOR_ROW;
    const to = Math.floor(s / STENCIL) * VECTOR_ROW;
    for (let c = 0; c < VECTOR_ROW; c++) atPoints[to + c] += shares[s] * atNodes[from + c];
  }
}

/** The transpose: it hands each point's kernels to the nodes that its density would come from. */
function scatter(
  { nodes, shares }: Stencils,
  atPoints: Float64Array,
  atNodes: Float64Array,
  row: number,
): void {
  for (let s = 0; s < nodes.length; s++) {
    const from = Math.floor(s / STENCIL) * row;
    const to = nodes[s] * row;
    const share = shares[s];
    for (let c = 0; c < row; c++) atNodes[to + c] += share * atPoints[from + c];
  }
}

export function patchRule(
  targets: SphereGrid,
  sources: SphereGrid,
  components: number,
  { radial, angular }: PatchCounts,
): SingularRule {
  const radius = Math.PI / Math.sqrt(targets.harmonics.N);
  const batch = new Batch(sources, components, 0);
  const { space, width } = batch;
  const rule = gaussRule(radial);
  const polar = [...rule.nodes].flatMap((t, i) =>
    Array.from({ length: angular }, (_, j) => ({
      rho: radius * t,
      angle: (2 * Math.PI * (j + 0.5)) / angular,
      weight: radius * rule.weights[i] * ((2 * Math.PI) / angular) * Math.sin(radius * t) * mask(t),
    })),
  );
  const polarWeights = Float64Array.from(polar, ({ weight }) => weight);
  const [position, normal, kernels] = [VECTOR_ROW, VECTOR_ROW, width].map(
    (row) => new Float64Array(polar.length * row),
  );

  const patches = targets.rings.map((_, ring) => {
    const centre = targets.points[ring * targets.longitudes];
    const [e1, e2] = perpendiculars(centre);
    const points = polar.map(({ rho, angle }) =>
      shifted(
        scaled(Math.cos(rho), centre),
        Math.sin(rho),
        shifted(scaled(Math.cos(angle), e1), Math.sin(angle), e2),
      ),
    );
    const angleTo = (k: number): number => Math.acos(Math.min(1, inner(centre, sources.points[k])));
    return {
      centre: stencilsOf(sources, [centre]),
      points: stencilsOf(sources, points),
      farWeights: sources.map((k) => sources.weights[k] * (1 - mask(angleTo(k) / radius))),
    };
  });
  return {
    batch,
    integrate: (ring, target) => {
      const { centre, points, farWeights } = patches[ring];
      batch.synthesise(space.shape);
      evaluateKernels(space, farWeights, target, components);
      // The target must lie on the interpolated surface, or the nearest points would see it off that.
      gather(centre, space.position, target);
      gather(points, space.position, position);
      gather(points, space.normal, normal);
      evaluateKernels({ position, normal, kernels }, polarWeights, target, components);
      scatter(points, kernels, space.kernels, width);
      batch.project(space.moments);
    },
  };
}
