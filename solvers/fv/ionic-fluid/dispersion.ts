/**
 * The growth of small waves on a uniform fluid of any number of ions (Yang, Gong, Li, Eisenberg and Wang 2018, Eq. 5.1).
 * With d = ikv, q = k² (1 for Allen-Cahn) and B = −qΛ(G δn + R p),
 *
 *   α δn = B − n d,   0 = d − R·B,   ρ α d = k²(p + b·δn − (4η/3 + ν) d),
 *   H_ij = (1/(N_i n_i) + γ_i k²) δ_ij + ξ_ij + z_i z_j/(εk²),   G_ij = H_ij + m_i w_j/n_s,   b_j = Σ n_i H_ij − w_j.
 *
 * That is αEx = Ax. The rate nearest to a shift s beyond them all is the dominant one of (sE − A)⁻¹E.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import type { IonicDispersionProblem } from "../../../problems/kinds/ionic-fluid.ts";
import type { Solution } from "../../../problems/solution.ts";
import { BandedMatrix } from "../../numerics/banded.ts";
import { eigenvalues } from "../../numerics/eigenvalues.ts";
import { findRoot } from "../../numerics/root.ts";
import { type Coefficients, coefficientsOf } from "./coefficients.ts";

type Matrix = readonly (readonly number[])[];

/** An imaginary part below this share is round-off, which a double eigenvalue raises to about √ε. */
const REAL = 1e-7;
/** Wavenumbers searched for growth, in equal ratios. */
const SEARCH = { least: 1e-2, most: 1e4, points: 140 };
/** Relative. A rate is known to about this, so its zero is known no better. */
const ROOT_TOLERANCE = 1e-11;
/** The peak is where the rate is the same this factor to either side. */
const SLOPE_RATIO = 1.0001;
/** The curve that is drawn, and how far it goes beyond the band. */
const CURVE = { points: 60, margin: 1.2 };

function product(a: Matrix, b: Matrix): Matrix {
  return a.map((row) => b[0].map((_, j) => row.reduce((sum, entry, k) => sum + entry * b[k][j], 0)));
}

function mobilityMatrix({ ions, transport }: Coefficients, n: readonly number[], solvent: number): Matrix {
  const ell = ions.map(({ mobility }, i) => mobility * n[i]);
  const ofSolvent = (transport.type === "cahn-hilliard" ? transport.solventMobility : undefined) ?? Infinity;
  const inertia = ions.reduce(
    (sum, { mass }, i) => sum + ell[i] * mass * mass,
    Math.abs(ofSolvent * solvent),
  );
  return ions.map((a, i) =>
    ions.map((b, j) => (i === j ? ell[i] : 0) - (ell[i] * a.mass * ell[j] * b.mass) / inertia),
  );
}

/** The rows of A for δn, then d, then p; the diagonal of E; and a bound on the rates. */
function pencil(
  fluid: Coefficients,
  n: readonly number[],
  k: number,
): { A: Matrix; E: number[]; bound: number } {
  const { ions, xi, permittivity, hasSolvent } = fluid;
  const solvent = ions.reduce((left, { volume }, i) => left - volume * n[i], fluid.r0);
  const H = ions.map((a, i) =>
    ions.map(
      (b, j) =>
        (i === j ? 1 / (a.chain * n[i]) + a.gamma * k * k : 0) +
        xi[i][j] +
        (a.valence * b.valence) / (permittivity * k * k),
    ),
  );
  const G = H.map((row, i) =>
    row.map((entry, j) => entry + (hasSolvent ? (ions[i].mass * ions[j].volume) / solvent : 0)),
  );
  const q = fluid.transport.type === "allen-cahn" ? 1 : k * k;
  const B = product(
    mobilityMatrix(fluid, n, solvent),
    G.map((row, i) => [...row, 0, ions[i].R]),
  ).map((row) => row.map((entry) => -q * entry));
  const b = product([n], H)[0].map((entry, j) => entry - (hasSolvent ? ions[j].volume : 0));
  const viscosity = (4 * fluid.shearViscosity) / 3 + fluid.bulkViscosity;
  const N = ions.length;
  const A = [
    ...B.map((row, i) => row.with(N, -n[i])),
    [...b, -viscosity, 1].map((entry) => k * k * entry),
    product([ions.map(({ R }) => R)], B)[0].with(N, -1),
  ];
  const rho = ions.reduce((left, { R }, i) => left - R * n[i], 1);
  const size = (entries: readonly number[]): number =>
    entries.reduce((sum, entry) => sum + Math.abs(entry), 0);
  return { A, E: [...n.map(() => 1), rho, 0], bound: 1 + size(B.flat()) + (size(n) * size(b)) / viscosity };
}

function largestRate(fluid: Coefficients, n: readonly number[], k: number): number {
  const { A, E, bound: shift } = pencil(fluid, n, k);
  const shifted = new BandedMatrix(E.length, E.length - 1, E.length - 1);
  A.forEach((row, i) => row.forEach((entry, j) => shifted.add(i, j, (i === j ? shift * E[i] : 0) - entry)));
  shifted.factor();
  const inverse = new Float64Array(E.length ** 2);
  E.forEach((weight, j) => {
    const column = inverse.subarray(j * E.length, (j + 1) * E.length);
    column[j] = weight;
    shifted.solve(column);
  });
  const [re, im] = eigenvalues(inverse, new Float64Array(inverse.length)).reduce((dominant, next) =>
    Math.hypot(...next) > Math.hypot(...dominant) ? next : dominant,
  );
  if (Math.abs(im) < REAL * re) return shift - 1 / re;
  throw new SolveStopped(
    "not-converged",
    `The slowest wave at k = ${k} oscillates, and only real rates are found.`,
  );
}

/** The ends and the peak of the band of growing waves, if the search holds all of it. */
function growingBand(rate: (k: number) => number): Record<string, number> {
  const { least, most, points } = SEARCH;
  const ks = Array.from({ length: points + 1 }, (_, j) => least * (most / least) ** (j / points));
  const rates = ks.map(rate);
  const [first, last] = [rates.findIndex((alpha) => alpha > 0), rates.findLastIndex((alpha) => alpha > 0)];
  if (first <= 0 || last === points) return {};

  const zeroOf = (f: (k: number) => number, from: number, to: number): number =>
    findRoot(f, ks[from], ks[to], ROOT_TOLERANCE * ks[from]);
  const top = rates.indexOf(Math.max(...rates));
  const kPeak = zeroOf((k) => rate(k * SLOPE_RATIO) - rate(k / SLOPE_RATIO), top - 1, top + 1);
  return {
    kLow: zeroOf(rate, first - 1, first),
    kHigh: zeroOf(rate, last, last + 1),
    kPeak,
    alphaPeak: rate(kPeak),
  };
}

export function solveDispersion({ fluid, densities, k }: IonicDispersionProblem): Solution {
  const coefficients = coefficientsOf(fluid);
  const rate = (wavenumber: number): number => largestRate(coefficients, densities, wavenumber);
  const band = growingBand(rate);
  const reach = CURVE.margin * Math.max(k, band.kHigh ?? 0);
  const shown = Array.from({ length: CURVE.points }, (_, j) => (reach * (j + 1)) / CURVE.points);
  return {
    fields: {},
    values: { alpha: rate(k), ...band },
    traces: { alpha: { against: "k", x: shown, y: shown.map(rate) } },
  };
}
