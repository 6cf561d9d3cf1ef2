/**
 * The rate s of the least stable wave e^(ikx + st) on a flat falling film.
 *
 * A long-wave model has, with χ = 1 if it is regularized and 0 if not, and δE^N = N δh, δE^T = ikT δh,
 *
 *   Re s² + (5/2 + 9k²/2 + 17ik Re/21) s
 *         + ik (5/2 + 2k² + ik Re/7 − 5ik³/(6Ca) + ik Eb (5N/6 − 5T/4) − χ Re Eb k²T/672) = 0.
 *
 * For the full equations, the Orr-Sommerfeld equation has polynomial coefficients. So its two solutions that stick
 * to the wall are power series in y, and s is a zero of the determinant of the three conditions on the surface.
 */
import { BadReferenceError } from "../../problems/errors.ts";
import {
  electrostaticOrder,
  type Film,
  type FilmModel,
  isRegularized,
  type LongWaveModel,
} from "../../problems/kinds/falling-film.ts";
import { Complex } from "./complex.ts";

const ZERO = new Complex(0);
/** The series is summed to this many terms at most, which suffices while |Re·s| is below `LARGEST`. */
const [TERMS, LARGEST] = [120, 600];
/** The secant method's last step. It converges faster than linearly, so its error is far smaller. */
const [LAST_STEP, MAX_STEPS] = [1e-10, 40];

/** φ_y in the flat film and in the gas, and the charge between them. */
function flatField({ d, sigma, epsF, epsA }: Film): { cF: number; cA: number; charge: number } {
  const cF = 1 / (1 + sigma * (d - 1));
  return { cF, cA: sigma * cF, charge: (epsF - epsA * sigma) * cF };
}

export function longWaveRoots(film: Film, model: LongWaveModel, k: number): Complex[] {
  const { Re, Ca, Eb, d, sigma, epsF, epsA } = film;
  const { cF, cA, charge } = flatField(film);
  // A layer's change in potential over its change in φ_y. Laplace's equation gives tanh(k·depth)/k.
  const [tF, tA] = [1, d - 1].map((depth) => {
    const square = electrostaticOrder(model) === 1 ? 0 : (k * depth) ** 2;
    return (depth * (1 + square / 6)) / (1 + square / 2);
  });
  const eF = (cA - cF) / (tF + sigma * tA);
  const N = (epsA * cA * sigma - epsF * cF) * eF;
  const T = charge * (cF + tF * eF);
  const b = new Complex(5 / 2 + (9 * k * k) / 2, (17 * k * Re) / 21);
  const c = new Complex(0, k).times(
    new Complex(
      5 / 2 + 2 * k * k - (isRegularized(model) ? (Re * Eb * k * k * T) / 672 : 0),
      k * (Re / 7 - (5 * k * k) / (6 * Ca) + Eb * ((5 * N) / 6 - (5 * T) / 4)),
    ),
  );
  const root = b
    .times(b)
    .minus(c.times(4 * Re))
    .sqrt();
  const half = b.plus(root).times(-1 / 2);
  return [c.over(half), half.times(1 / Re)];
}

/** ψ and its first three derivatives at y = 1, for ψ = Σ aⱼyʲ and (D² − k²)ψ = Σ bⱼyʲ = y^start + …. */
function wallSolution(Re: number, k: number, s: Complex, start: 0 | 1): Complex[] {
  const [a, b] = [
    [ZERO, ZERO],
    [new Complex(1 - start), new Complex(start)],
  ];
  const [diffusion, convection] = [s.times(Re).plus(k * k), new Complex(0, k * Re)];
  const sums = [ZERO, ZERO, ZERO, ZERO];
  for (let j = 0; j < TERMS; j++) {
    const m = j + 2;
    const carried = a[j].plus(b[j - 1] ?? 0).plus(b[j - 2]?.times(-1 / 2) ?? 0);
    a.push(b[j].plus(a[j].times(k * k)).times(1 / (m * (m - 1))));
    b.push(
      diffusion
        .times(b[j])
        .plus(convection.times(carried))
        .times(1 / (m * (m - 1))),
    );
    for (let r = 0, factor = 1; r < 4; factor *= m - r, r++) sums[r] = sums[r].plus(a[m].times(factor));
    if (j > 4 && b[m].size + b[m - 1].size + b[m - 2].size + b[m - 3].size < 1e-19) break;
  }
  return sums;
}

function determinant(film: Film, resistivity: number, k: number, s: Complex): Complex {
  const { Re, Ca, Eb, d, sigma, epsF, epsA } = film;
  const { cF, cA, charge } = flatField(film);
  const [tF, tA] = [Math.tanh(k) / k, Math.tanh(k * (d - 1)) / k];
  const ik = new Complex(0, k);
  const S = s.plus(ik.times(1 / 2));
  const [inFilm, inGas] = [S.times(resistivity * epsF).plus(sigma), S.times(resistivity * epsA).plus(1)];
  const admittance = inFilm.plus(inGas.times(tF / tA));

  const conditions = ([psi, u, uy, uyy]: readonly Complex[], h: number): Complex[] => {
    const current = inGas.times(((cA - cF) * h) / tA).minus(ik.times(u).times(resistivity * charge));
    const eF = current.over(admittance);
    const eA = eF.times(-tF / tA).plus(((cA - cF) * h) / tA);
    const shear = eF
      .times(tF)
      .plus(cF * h)
      .times(Eb * charge);
    const suction = eA
      .times(epsA * cA)
      .minus(eF.times(epsF * cF))
      .times(Eb)
      .plus((-k * k * h) / Ca);
    return [
      S.times(h).plus(ik.times(psi)),
      uy
        .plus(psi.times(k * k))
        .plus(-h)
        .plus(ik.times(shear)),
      uyy.minus(u.times(S.times(Re).plus(3 * k * k))).plus(ik.times(suction)),
    ];
  };
  const [p, q] = ([0, 1] as const).map((start) => conditions(wallSolution(Re, k, s, start), 0));
  const cofactors = conditions([ZERO, ZERO, ZERO, ZERO], 1).map((entry, row) => {
    const [i, j] = [(row + 1) % 3, (row + 2) % 3];
    return entry.times(p[i].times(q[j]).minus(p[j].times(q[i])));
  });
  // The last factor removes the pole at which charge relaxes.
  return cofactors.reduce((sum, term) => sum.plus(term)).times(admittance);
}

/** The zeros reached from a guess at each kind of mode: long-wave, capillary, shear and charge; and from
 * growing ones of several frequencies, for the waves that a strong field drives. Each zero is divided out once found. */
function fullRoots(film: Film, resistivity: number, k: number): Complex[] {
  const { Re, Ca, sigma, epsF, epsA } = film;
  const capillary = Math.sqrt((k ** 3 * Math.tanh(k)) / (Re * Ca));
  const guesses = [
    ...longWaveRoots(film, "simplified-2", k),
    ...[capillary, -capillary].map((frequency) => new Complex((-k * k) / Re, frequency - k / 2)),
    ...[0, 2.5, 15].map((decay) => new Complex(-(k * k + decay) / Re, -k / 3)),
    new Complex(-(sigma + 1) / (resistivity * (epsF + epsA)), -k / 2),
    ...[0, 1, -1, 3, -3, 10, -10].map((frequency) => new Complex(0.3, frequency - k / 2)),
  ];
  const roots: Complex[] = [];
  const f = (s: Complex): Complex =>
    roots.reduce((value, root) => value.over(s.minus(root)), determinant(film, resistivity, k, s));
  const zeroFrom = (guess: Complex): Complex[] => {
    let [last, s] = [guess.plus(1e-3 * k), guess];
    let atLast: Complex | undefined;
    for (let steps = 0; steps < MAX_STEPS && Re * s.size < LARGEST; steps++) {
      const here = f(s);
      const step = here.times(s.minus(last)).over(here.minus(atLast ?? f(last)));
      // A short secant is a tangent. A long one can give a short step far from any zero.
      if (step.size < LAST_STEP && s.minus(last).size < 1e-4) return [s.minus(step)];
      [last, atLast, s] = [s, here, s.minus(step)];
    }
    return [];
  };
  for (const guess of guesses) roots.push(...zeroFrom(guess));
  return roots;
}

export function leastStableRate(film: Film, model: FilmModel, k: number, resistivity: number = 0): Complex {
  const roots = model === "navier-stokes" ? fullRoots(film, resistivity, k) : longWaveRoots(film, model, k);
  if (roots.length === 0) throw new BadReferenceError(`No Orr-Sommerfeld mode was found at k = ${k}.`);
  return roots.reduce((best, s) => (s.re > best.re ? s : best));
}
