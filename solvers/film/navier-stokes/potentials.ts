/**
 * Laplace's equation in both mapped layers, and the Maxwell stress on the interface.
 *
 *   ∇²φ = 0,   φ_F(0) = 0,   φ_A(d) = 1,   and at y = h   φ_F = φ_A,   σN_F = N_A,
 *
 * where N = φ_y − h_xφ_x and T = φ_x + h_xφ_y are the normal and tangential slopes, times √(1 + h_x²).
 */
import type { Film, FilmPotentialProblem, FullSources } from "../../../problems/kinds/falling-film.ts";
import type { Samples, Solution } from "../../../problems/solution.ts";
import { Differentiable, type Operator } from "../../numerics/differentiable.ts";
import { iterationsOrStop, type NonlinearSystem, newton } from "../../numerics/newton.ts";
import { type Analysis, analyse } from "../../numerics/sparse/analysis.ts";
import { factorSparseLU } from "../../numerics/sparse/lu.ts";
import { maxAbs } from "../../numerics/vectors.ts";
import { type Line, sampleOn } from "../line.ts";
import { LongWaveField } from "../long-wave/electrostatics.ts";
import { checkThickness } from "../measures.ts";
import { orNaN } from "../steady.ts";
import { alongRows, Layer, type Surface } from "./layer.ts";

/** The gas is the deeper layer, and gets this many times the film's degree. */
const GAS_DEGREES = 1.5;

/** Newton's view of equations that come in parts, in the order of their unknowns. */
export function systemOf(
  parts: (x: Float64Array, withJacobian: boolean) => Differentiable[],
): NonlinearSystem {
  let analysis: Analysis | undefined;
  return {
    residual: orNaN((x, out) => {
      let at = 0;
      for (const { value } of parts(x, false)) {
        out.set(value, at);
        at += value.length;
      }
    }),
    linearise: (x) => {
      const jacobian = Differentiable.stackedJacobian(parts(x, true));
      analysis ??= analyse(jacobian);
      return factorSparseLU(jacobian, analysis);
    },
  };
}

/** Rough peak bytes of a Newton step on `fields` unknowns a point: a Jacobian's parts, and its factors. */
export function mappedBytes(n: number, reach: number, degree: number, fields: number): number {
  const [perColumn, width] = [(fields + GAS_DEGREES - 1) * (degree + 1), Math.min(n, 2 * reach + 1)];
  return n * perColumn * width * (150 * degree + 40 * perColumn);
}

export class Potentials {
  /** The film, then the gas. */
  readonly layers: readonly Layer[];
  /** d/dx of a function of x alone. */
  readonly along: Operator;
  private readonly alongTwice: Operator;

  constructor(
    private readonly film: Film,
    private readonly line: Line,
    degree: number,
  ) {
    this.layers = [new Layer(line, 0, degree), new Layer(line, film.d, Math.ceil(GAS_DEGREES * degree))];
    [this.along, this.alongTwice] = [line.first, line.second].map((d) => alongRows(line, d, 1));
  }

  surfaceOf(h: Differentiable): Surface {
    checkThickness(h.value, this.film.d);
    return { h, hx: h.through(this.along), hxx: h.through(this.alongTwice) };
  }

  /** The right sides at time t: ∇²φ in each layer, and the current that the interface takes up. */
  sourcesAt(t: number, sources?: FullSources): Float64Array[] {
    const current = this.line.x.map((x) => sources?.current(x, 1, 0, t) ?? 0);
    return [...this.layers.map((layer, k) => layer.sample(sources?.laplacians[k], t)), current];
  }

  /** The residuals, and the jumps of the Maxwell stress along n and the tangent, times 1 + h_x². */
  equations(
    surface: Surface,
    phi: readonly Differentiable[],
    sources: readonly Float64Array[],
  ): { residuals: Differentiable[]; normal: Differentiable; tangential: Differentiable } {
    const { epsF, epsA, sigma } = this.film;
    const [F, A] = this.layers.map((layer, k) => {
      const { x, y, laplacian } = layer.mappedBy(surface)(phi[k]);
      const value = phi[k].through(layer.top);
      const N = y.through(layer.top).minus(x.through(layer.top).times(surface.hx));
      const T = value.through(this.along);
      const eps = [epsF, epsA][k];
      return {
        value,
        N,
        own: [phi[k].through(layer.bottom).minus(k), laplacian.minus(sources[k]).through(layer.inside)],
        normal: N.times(N)
          .minus(T.times(T))
          .times(eps / 2),
        tangential: N.times(T).times(eps),
      };
    });
    return {
      residuals: [...F.own, F.value.minus(A.value), ...A.own, F.N.times(sigma).minus(A.N).minus(sources[2])],
      normal: A.normal.minus(F.normal),
      tangential: A.tangential.minus(F.tangential),
    };
  }

  /** A long-wave potential at the points of each layer. */
  longWave(order: 1 | 2, h: Float64Array): Float64Array[] {
    const field = new LongWaveField(this.film, this.line, order);
    field.solve(h);
    return this.layers.map(({ nodes }, k) => field.potential(k, h, nodes));
  }

  distancesFrom(h: Float64Array, phi: readonly Float64Array[]): Record<string, number> {
    const distance = (order: 1 | 2): number =>
      Math.max(
        ...this.longWave(order, h).map((model, k) => maxAbs(model.map((value, at) => value - phi[k][at]))),
      );
    return { potentialDistance_1: distance(1), potentialDistance_2: distance(2) };
  }

  /** Both layers as one mesh, from the wall to the electrode. */
  samples(h: Float64Array, phi: readonly Float64Array[]): Samples {
    const { n } = this.line;
    const joined = ([film, gas]: readonly Float64Array[], width: number): Float64Array =>
      Float64Array.from({ length: film.length + gas.length - width }, (_, at) => {
        if (at < film.length) return film[at];
        const rowsUp = Math.floor((at - film.length) / width);
        return gas[gas.length - (rowsUp + 2) * width + (at % width)];
      });
    const values = joined(phi, n);
    const positions = joined(
      this.layers.map((layer) => layer.positions(h)),
      2 * n,
    );
    return { dimension: 2, positions, values, shape: [n, values.length / n] };
  }
}

export function solvePotential(
  { film, thickness }: FilmPotentialProblem,
  line: Line,
  degree: number,
): Solution {
  const potentials = new Potentials(film, line, degree);
  const h = sampleOn(line, thickness);
  const [surface, sources] = [potentials.surfaceOf(new Differentiable(h)), potentials.sourcesAt(0)];
  const [inFilm, inGas] = potentials.layers.map(({ size }) => size);
  const split = (x: Float64Array, withJacobian: boolean): Differentiable[] => [
    Differentiable.unknowns(x, 0, inFilm, withJacobian),
    Differentiable.unknowns(x, inFilm, inFilm + inGas, withJacobian),
  ];
  const x = new Float64Array(inFilm + inGas);
  const system = systemOf(
    (at, withJacobian) => potentials.equations(surface, split(at, withJacobian), sources).residuals,
  );
  iterationsOrStop(newton(system, x), "the potential");
  const phi = split(x, false).map(({ value }) => value);
  return { fields: { phi: potentials.samples(h, phi) }, values: potentials.distancesFrom(h, phi) };
}
