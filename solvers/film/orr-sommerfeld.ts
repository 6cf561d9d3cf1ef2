/**
 * Small waves e^(ikx + st) of the full equations (Wray, Matar and Papageorgiou 2017, Eqs. 77 to 84).
 * With U = y − y²/2, S = s + ik/2, and e the change in each layer's φ_y at the interface,
 *
 *   (D² − k²)²ψ = Re ((s + ikU)(D² − k²)ψ + ikψ),   ψ(0) = ψ′(0) = 0,   and at y = 1
 *   Sh + ikψ = 0,   ψ″ + k²ψ − h + ik Eb q̄ (c_F h + t_F e_F) = 0,
 *   ψ‴ − 3k²ψ′ − Re Sψ′ − ik³h/Ca + ik Eb (ε_A c_A e_A − ε_F c_F e_F) = 0,
 *   c_F h + t_F e_F = c_A h − t_A e_A,   (Sq + ik q̄ψ′)/Σ_A = e_A − σe_F,   q = ε_F e_F − ε_A e_A,
 *
 * where t = tanh(k·depth)/k. The unknown at the Chebyshev nodes is ψ⁗, since its integrals keep their digits
 * where fourth differences would lose half.
 */
import { SolveStopped } from "../../problems/errors.ts";
import type { Film } from "../../problems/kinds/falling-film.ts";
import { chebyshev } from "../numerics/chebyshev.ts";
import { DenseMatrix } from "../numerics/dense/matrix.ts";
import { type ComplexNumber, eigenvalues } from "../numerics/eigenvalues.ts";
import { addScaled } from "../numerics/vectors.ts";
import { workspace } from "./line.ts";

/** A linear function of the unknowns. */
type Form = Float64Array;
type Terms = readonly (readonly [number, Form])[];

/** real + i·imaginary = s·rate. */
interface Equation {
  readonly real?: Terms;
  readonly imaginary?: Terms;
  readonly rate?: Terms;
}

/** Rates are found from 1/(s − SHIFT), which sends the infinite ones of the constraints to zero. */
const SHIFT = 1;
/** Round-off leaves those beyond this distance. So far out lie only charge relaxation and fine shear modes. */
const FARTHEST = 1e4;
/** The share of the modes, from the shift outward, that the nodes resolve well enough to be trusted. */
const RESOLVED = 2 / 3;

function sum(size: number, terms: Terms = []): Form {
  const form = new Float64Array(size);
  for (const [factor, term] of terms) addScaled(form, factor, term);
  return form;
}

/** Every s of A x = s B x. The complex solves are real ones of twice the size. */
function spectrum(equations: readonly Equation[]): ComplexNumber[] {
  const size = equations.length;
  const rates = equations.map(({ rate }) => sum(size, rate));
  const shifted = new DenseMatrix(2 * size);
  equations.forEach(({ real = [], imaginary }, row) => {
    const [re, im] = [sum(size, [...real, [-SHIFT, rates[row]]]), sum(size, imaginary)];
    shifted.entries.set(re, 2 * size * row);
    shifted.entries.set(sum(size, [[-1, im]]), 2 * size * row + size);
    shifted.entries.set(im, 2 * size * (size + row));
    shifted.entries.set(re, 2 * size * (size + row) + size);
  });
  shifted.factor();
  const [re, im] = workspace(size * size, 2);
  const column = new Float64Array(2 * size);
  for (let j = 0; j < size; j++) {
    column.fill(0).set(rates.map((rate) => rate[j]));
    shifted.solve(column);
    re.set(column.subarray(0, size), j * size);
    im.set(column.subarray(size), j * size);
  }
  return eigenvalues(re, im).map(([x, y]) => [SHIFT + x / (x * x + y * y), -y / (x * x + y * y)]);
}

/** The rates s that a polynomial of this degree resolves, as a function of k. */
export function orrSommerfeld(
  film: Film,
  resistivity: number,
  degree: number,
): (k: number) => ComplexNumber[] {
  const { Re, Ca, Eb, d, epsF, epsA, sigma } = film;
  const { nodes, first } = chebyshev(degree);
  const size = degree + 6;
  const [h, eF, eA, wallShear, wallShearSlope, ...fourth] = workspace(size, size).map((form, j) =>
    form.fill(1, j, j + 1),
  );

  // Integration inverts differentiation, with the value on the wall in place of the first row.
  const slope = new DenseMatrix(degree + 1);
  first.forEach((row, i) => slope.entries.set(i === 0 ? [1] : row, i * (degree + 1)));
  slope.factor();
  const integral = (forms: readonly Form[], onWall: Form = sum(size)): Form[] => {
    const result = workspace(size, degree + 1);
    for (let j = 0; j < size; j++) {
      const values = slope.solve(nodes.map((_, i) => (i === 0 ? onWall : forms[i])[j]));
      for (let i = 0; i <= degree; i++) result[i][j] = values[i];
    }
    return result;
  };
  const third = integral(fourth, wallShearSlope);
  const second = integral(third, wallShear);
  const velocity = integral(second);
  const psi = integral(velocity);
  const [psi0, psi1, psi2, psi3] = [psi, velocity, second, third].map((forms) => forms[degree]);

  const cF = 1 / (1 + sigma * (d - 1));
  const cA = sigma * cF;
  const charge = epsF * cF - epsA * cA;
  const add = (...terms: Terms): Form => sum(size, terms);
  const q = add([epsF, eF], [-epsA, eA]);
  const pull = add([epsA * cA, eA], [-epsF * cF, eF]);

  return (k) => {
    const potential = add([cF, h], [Math.tanh(k) / k, eF]);
    const inside = Array.from(nodes, (y, i): Equation => {
      const vorticity = add([1, second[i]], [-k * k, psi[i]]);
      return {
        real: [
          [1, fourth[i]],
          [-k * k, second[i]],
          [-k * k, vorticity],
        ],
        imaginary: [
          [-k * Re * (y - (y * y) / 2), vorticity],
          [-k * Re, psi[i]],
        ],
        rate: [[Re, vorticity]],
      };
    });
    const kinematic: Equation = { imaginary: [[-k, add([1 / 2, h], [1, psi0])]], rate: [[1, h]] };
    const tangential: Equation = {
      real: [[1, add([1, psi2], [k * k, psi0], [-1, h])]],
      imaginary: [[k * Eb * charge, potential]],
    };
    const normal: Equation = {
      real: [[1, add([1, psi3], [-3 * k * k, psi1])]],
      imaginary: [[k, add([-Re / 2, psi1], [(-k * k) / Ca, h], [Eb, pull])]],
      rate: [[Re, psi1]],
    };
    const continuity: Equation = {
      real: [[1, add([1, potential], [-cA, h], [Math.tanh(k * (d - 1)) / k, eA])]],
    };
    const current: Equation = {
      real: [[1, add([1, eA], [-sigma, eF])]],
      imaginary: [[-k * resistivity, add([1 / 2, q], [charge, psi1])]],
      rate: [[resistivity, q]],
    };

    const distance = ([x, y]: ComplexNumber): number => Math.hypot(x - SHIFT, y);
    const rates = spectrum([kinematic, tangential, normal, continuity, current, ...inside])
      .filter((s) => distance(s) < FARTHEST)
      .sort((a, b) => distance(a) - distance(b));
    if (rates.length === 0)
      throw new SolveStopped("not-converged", `No rate at k = ${k} is below ${FARTHEST}.`);
    return rates.slice(0, Math.ceil(RESOLVED * degree));
  };
}
