/**
 * Travelling waves of a long-wave model. With f = c h + f₀ mass is conserved, and Re f_t = −Re c² h_x is left.
 *
 * The unknowns are h, the slopes of second-order electrostatics, c and f₀. A coarse run in time chooses the branch.
 */
import type { Film, LongWaveModel } from "../../../problems/kinds/falling-film.ts";
import { DenseMatrix } from "../../numerics/dense/matrix.ts";
import { FourierSeries } from "../../numerics/fourier-series.ts";
import type { NonlinearSystem } from "../../numerics/newton.ts";
import { factorSparseLU } from "../../numerics/sparse/lu.ts";
import { SparseBuilder } from "../../numerics/sparse/matrix.ts";
import { addScaled, dot, mean, norm } from "../../numerics/vectors.ts";
import { createLine, type Line, workspace } from "../line.ts";
import { checkThickness, crestOf, spread } from "../measures.ts";
import { closingWeights, findWave, flatFilm, orNaN, type Wave } from "../steady.ts";
import { marcher } from "./evolve.ts";
import { PlanarFilm } from "./planar.ts";

/** Ripples are some 4/√(Re Ca) long, and the run in time gives them ten points. */
const RUN = { spacing: 0.4, fewest: 32, most: 512, tolerance: 1e-4, leg: 25, longest: 2000 };
/** The run ends once the size of h − 1 changes by this share in two legs; or once the wave is 1% as high as at first. */
const [STEADY, DEAD] = [5e-3, 2e-3];
/** About ε^(1/3), the best step for a central difference. */
const NUDGE = 1e-5;
/** A nudge to a slope may move φ_x by about this, over which the regularizer is still linear. */
const FIELD_NUDGE = 1e-3;

/** φ_x holds c_xxx d³/6, so slopes get a far smaller nudge on a fine grid: a power of two, which adds exactly. */
function slopeNudge({ n, length }: Line, d: number): number {
  return Math.min(NUDGE, 2 ** Math.round(Math.log2(6 * FIELD_NUDGE * (length / (n * d)) ** 3)));
}

/** Where h = 1 + 0.1 cos(2πx/L) gets to, on the points of `target` and with its crest in the middle. */
export function developedWave(film: Film, model: LongWaveModel, target: Line): Wave {
  const { length } = target;
  const wanted = 16 * Math.ceil((length * Math.sqrt(film.Re * film.Ca)) / (16 * RUN.spacing));
  const n = Math.min(RUN.most, Math.max(RUN.fewest, wanted));
  const line = createLine("second", n, length);
  const start = line.x.map((x) => 1 + 0.1 * Math.cos((2 * Math.PI * x) / length));
  const state = Float64Array.from([...start, ...start.map((value) => value ** 3 / 3)]);
  const [h, f] = [state.subarray(0, n), state.subarray(n)];
  const march = marcher(new PlanarFilm(film, model, line), state, h, RUN.tolerance);

  const sizes: number[] = [];
  for (let end = RUN.leg; ; end += RUN.leg) {
    while (march.time < end) march.stepTowards(end);
    if (spread(h) < DEAD) throw flatFilm(length);
    const rise = h.map((value) => value - 1);
    sizes.push(norm(rise));
    const isSteady = sizes.length > 2 && spread(Float64Array.from(sizes.slice(-3))) < STEADY * norm(rise);
    if (!isSteady && end < RUN.longest) continue;
    const speed = dot(f, rise) / dot(rise, rise);
    const offset = mean(f) - speed;
    const shift = crestOf(h) + n / 2;
    const centred = h.map((_, i) => h[(i + shift) % n]);
    return { h: FourierSeries.through(centred).values(target.n), speed, offset, iterations: 0 };
  }
}

type Add = (row: number, column: number, value: number) => void;

/**
 * The Jacobian of the equations at the points, by central differences. Points further apart than twice `reach`
 * share no equation, so they are nudged together (Curtis, Powell and Reid 1974).
 */
function differenceJacobian(
  residual: NonlinearSystem["residual"],
  x: Float64Array,
  n: number,
  reach: number,
  stepFor: (column: number) => number,
  add: Add,
): void {
  const local = x.length - 2;
  const [ahead, behind] = workspace(x.length, 2);
  const nudge = (columns: readonly number[]): void => {
    for (const sign of [1, -1]) {
      const moved = x.slice();
      for (const column of columns) moved[column] += sign * stepFor(column);
      residual(moved, sign > 0 ? ahead : behind);
    }
  };
  const store = (row: number, column: number): void =>
    add(row, column, (ahead[row] - behind[row]) / (2 * stepFor(column)));

  const width = Math.min(n, 2 * reach + 1);
  const groups = Math.floor(n / width);
  const edges = Array.from({ length: groups + 1 }, (_, g) => Math.floor((g * n) / groups));
  for (let field = 0; field < local; field += n) {
    for (let place = 0; place < Math.ceil(n / groups); place++) {
      const points = edges.slice(1).flatMap((end, g) => (edges[g] + place < end ? [edges[g] + place] : []));
      nudge(points.map((i) => field + i));
      for (const i of points) {
        for (let k = 0; k < width; k++) {
          for (let row = (i + n + k - (width >> 1)) % n; row < local; row += n) store(row, field + i);
        }
      }
    }
  }
  for (const column of [local, local + 1]) {
    nudge([column]);
    for (let row = 0; row < local; row++) store(row, column);
  }
}

export function travellingWave(film: Film, model: LongWaveModel, line: Line, guess: Wave): Wave {
  const { n } = line;
  const equations = new PlanarFilm(film, model, line);
  const { field } = equations;
  field.solve(guess.h);
  const x = Float64Array.from([
    ...guess.h,
    ...(field.order === 2 ? field.slopes : []),
    guess.speed,
    guess.offset,
  ]);
  const local = x.length - 2;
  const weights = closingWeights(line, guess.h);
  const [f, hx] = workspace(n, 2);

  const residual = orNaN((at, out) => {
    const [h, momentum, c] = [at.subarray(0, n), out.subarray(0, n), at[local]];
    checkThickness(h, film.d);
    if (field.order === 1) field.solve(h);
    else {
      field.slopes.set(at.subarray(n, local));
      field.mismatch(h, out.subarray(n, local));
    }
    addScaled(f.fill(at[local + 1]), c, h);
    equations.momentum(h, f, momentum);
    addScaled(momentum, film.Re * c * c, line.first(h, hx));
    out[local] = dot(weights[0], h) - 1;
    out[local + 1] = dot(weights[1], h);
  });

  // The stresses hold third derivatives of the slopes and are differentiated again: three operators in a row.
  const reach = 3 * line.reach;
  const ofSlopes = slopeNudge(line, film.d);
  const stepFor = (column: number): number => (column >= n && column < local ? ofSlopes : NUDGE);
  const assemble = (at: Float64Array, add: Add): void => {
    differenceJacobian(residual, at, n, reach, stepFor, add);
    weights.forEach((row, k) => row.forEach((weight, i) => add(local + k, i, weight)));
  };
  const linearise: NonlinearSystem["linearise"] = (at) => {
    if (reach >= n) {
      const dense = new DenseMatrix(x.length);
      assemble(at, (row, column, value) => {
        dense.entries[row * x.length + column] = value;
      });
      dense.factor();
      return (b) => void dense.solve(b);
    }
    const builder = new SparseBuilder(x.length);
    assemble(at, (row, column, value) => builder.add(row, column, value));
    return factorSparseLU(builder.build());
  };
  return findWave({ residual, linearise }, x, x.subarray(0, n), line);
}
