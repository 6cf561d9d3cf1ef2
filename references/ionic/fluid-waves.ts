/**
 * Small waves on two ions of equal density (Yang, Gong, Li, Eisenberg and Wang 2018, Eqs. 5.1 and 5.3).
 *
 * With d = ikv and B = −qΛ(G δn + R p), the constraint d = R·B gives p. What is left is a 3 × 3 matrix for
 * (δn₁, δn₂, d), or where R = 0 the 2 × 2 matrix −qΛG. The rate is the largest root of its characteristic polynomial.
 */
import { findRoot } from "../special/roots.ts";
import { type FluidParameters, fluidOf, MOBILITY } from "./fluid-setting.ts";

type Row = readonly number[];

export interface Wave {
  readonly alpha: number;
  /** δn₁, δn₂ and d, of unit length. */
  readonly shape: Row;
}

const PAIR = [0, 1];
const dot = (a: Row, b: Row): number => a.reduce((sum, entry, k) => sum + entry * b[k], 0);
const cross = (a: Row, b: Row): Row => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** Where R = 0 the third row is that of a d which decays far faster than any wave, and stays zero. */
function waveMatrix(given: FluidParameters, k: number): Row[] {
  const { ions, xi, r0, permittivity, shearViscosity, bulkViscosity } = fluidOf(given);
  const { model, transport, n0 } = given;
  const [w, m] = [ions.map((ion) => ion.volume), ions.map((ion) => ion.mass)];
  const solvent = r0 - (w[0] + w[1]) * n0;
  const kept = Number(model !== "opnp");
  const H = PAIR.map((i) =>
    PAIR.map(
      (j) =>
        (i === j ? 1 / (given.chain * n0) + kept * given.gamma * k * k : 0) +
        kept * xi[i][j] +
        (i === j ? 1 : -1) / (permittivity * k * k),
    ),
  );
  const G = H.map((row, i) =>
    row.map((entry, j) => entry + (model === "full" || model === "epnp" ? (m[i] * w[j]) / solvent : 0)),
  );
  const shared = transport === "mobile-solvent" ? n0 / (solvent + n0 * dot(m, m)) : 0;
  const q = MOBILITY * n0 * (transport === "allen-cahn" ? 1 : k * k);
  const qLambda = PAIR.map((i) => PAIR.map((j) => q * (Number(i === j) - shared * m[i] * m[j])));
  const drift = qLambda.map((row) => PAIR.map((j) => -dot(row, [G[0][j], G[1][j]])));

  const R = PAIR.map((i) => (model === "full" ? (w[i] - m[i]) / r0 : 0));
  const squeeze = qLambda.map((row) => dot(row, R));
  if (dot(R, squeeze) === 0)
    return [...drift.map((row) => [...row, 0]), [0, 0, -1e3 * Math.hypot(...drift.flat())]];
  const pressure = [...PAIR.map((j) => dot(R, [drift[0][j], drift[1][j]])), -1].map(
    (entry) => entry / dot(R, squeeze),
  );
  const force = [
    ...PAIR.map((j) => n0 * (H[0][j] + H[1][j]) - w[j]),
    (-4 * shearViscosity) / 3 - bulkViscosity,
  ];
  const rho = 1 - (R[0] + R[1]) * n0;
  return [
    ...drift.map((row, i) => [...row, -n0].map((entry, j) => entry - squeeze[i] * pressure[j])),
    force.map((entry, j) => (k * k * (entry + pressure[j])) / rho),
  ];
}

export function fastestWave(given: FluidParameters, k: number): Wave {
  const A = waveMatrix(given, k);
  const shifted = (alpha: number): Row[] =>
    A.map((row, i) => row.map((entry, j) => (i === j ? alpha : 0) - entry));
  // Beyond its largest root the cubic rises and is convex, so Newton's method comes down to that root.
  let alpha = 2 * Math.hypot(...A.flat());
  for (;;) {
    const [a, b, c] = shifted(alpha);
    const next = alpha - dot(a, cross(b, c)) / (cross(b, c)[0] + cross(c, a)[1] + cross(a, b)[2]);
    if (!(next < alpha)) break;
    alpha = next;
  }
  const [a, b, c] = shifted(alpha).map((row) => row.map((entry) => entry / (Math.hypot(...row) || 1)));
  const shape = [cross(a, b), cross(b, c), cross(c, a)].reduce((best, next) =>
    dot(next, next) > dot(best, best) ? next : best,
  );
  return { alpha, shape: shape.map((entry) => entry / Math.hypot(...shape)) };
}

/** The waves that grow, if there is a band of them. */
export function unstableBand(
  given: FluidParameters,
): Partial<Record<"kLow" | "kHigh" | "kPeak" | "alphaPeak", number>> {
  const rate = (k: number): number => fastestWave(given, k).alpha;
  const [least, most] = [0.01, 1e4];
  const ks = Array.from({ length: 400 }, (_, j) => least * (most / least) ** (j / 399));
  const top = ks.reduce((best, k) => (rate(k) > rate(best) ? k : best));
  if (rate(top) <= 0 || rate(least) > 0 || rate(most) > 0) return {};
  const kPeak = findRoot((k) => rate(k * (1 + 1e-4)) - rate(k * (1 - 1e-4)), top / 1.04, top * 1.04);
  return {
    kLow: findRoot(rate, least, top),
    kHigh: findRoot(rate, top, most),
    kPeak,
    alphaPeak: rate(kPeak),
  };
}
