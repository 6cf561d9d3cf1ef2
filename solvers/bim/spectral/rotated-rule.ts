/**
 * The spectral rule for singular integrals (Graham and Sloan 2002). The series are turned so that the target
 * lies at the north pole, where Legendre's expansion of 1/|p − e_z| integrates the singularity exactly. On M
 * Gauss rings that multiplies each weight by
 *
 *   2 sin(θ/2) Σ_{n<M} P_n(cos θ).
 */
import type { Vector } from "../../../problems/space.ts";
import { address, productSpace } from "../../numerics/dense/product.ts";
import { Batch, type SingularRule } from "./batch.ts";
import type { SphereGrid } from "./grid.ts";
import { evaluateKernels, VECTOR_ROW } from "./kernels.ts";

function singularWeight(theta: number, M: number): number {
  let [before, P, sum] = [0, 1, 0];
  for (let n = 0; n < M; n++) {
    sum += P;
    [before, P] = [P, ((2 * n + 1) * Math.cos(theta) * P - n * before) / (n + 1)];
  }
  return 2 * Math.sin(theta / 2) * sum;
}

/**
 * A turn mixes only harmonics of one degree. For each ring of targets and each degree, this writes the square
 * block ∮ Y_a(p) Y_b(Rp) dp, with rows 2N + 2 apart, where R turns the pole about y onto that ring.
 */
function writeTurns(targets: SphereGrid, turns: Float64Array): void {
  const { harmonics, size, points, weights, rings } = targets;
  const { N } = harmonics;
  const [modes, stride] = [N * N, 2 * N + 2];
  const { plain, turned, block, multiply } = productSpace({
    plain: size * modes,
    turned: size * modes + stride,
    block: stride * stride,
  });
  points.forEach((p, k) =>
    plain.set(
      harmonics.at(p).map((Y) => weights[k] * Y),
      k * modes,
    ),
  );
  rings.forEach(({ theta }, ring) => {
    const [cos, sin] = [Math.cos(theta), Math.sin(theta)];
    const turn = ([x, y, z]: Vector): Vector => [cos * x + sin * z, y, cos * z - sin * x];
    points.forEach((p, k) => turned.set(harmonics.at(turn(p)), k * modes));
    for (let n = 0; n < N; n++) {
      const [a, b, side] = [address(plain, n * n), address(turned, n * n), 2 * n + 1];
      multiply(address(block, 0), stride, a, 1, modes, b, modes, side, size, side);
      turns.set(block.subarray(0, side * stride), (ring * modes + n * n) * stride);
    }
  });
}

export function rotatedRule(targets: SphereGrid, sources: SphereGrid, components: number): SingularRule {
  const { N } = targets.harmonics;
  const stride = 2 * N + 2;
  const batch = new Batch(sources, components, N * N * N * stride);
  const { space, width } = batch;
  writeTurns(targets, space.extra);
  const factors = sources.rings.map(({ theta }) => singularWeight(theta, sources.rings.length));
  const weights = sources.map((k) => sources.weights[k] * factors[Math.floor(k / sources.longitudes)]);

  const turn = (ring: number, to: Float64Array, from: Float64Array, row: number, isBack: boolean): void => {
    const [down, across] = isBack ? [1, stride] : [stride, 1];
    for (let n = 0; n < N; n++) {
      const [first, side] = [n * (2 * N - 1) * row, 2 * n + 1];
      const block = address(space.extra, (ring * N * N + n * n) * stride);
      space.multiply(
        address(to, first),
        row,
        block,
        down,
        across,
        address(from, first),
        row,
        side,
        side,
        row,
      );
    }
  };
  return {
    batch,
    integrate: (ring, target) => {
      turn(ring, space.spare, space.shape, VECTOR_ROW, false);
      batch.synthesise(space.spare);
      evaluateKernels(space, weights, target, components);
      batch.project(space.spare);
      turn(ring, space.moments, space.spare, width, true);
    },
  };
}
