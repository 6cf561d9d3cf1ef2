/**
 * The film or the gas, mapped onto a rectangle by y = wall + t Y, with t = h − wall.
 *
 * Y runs over Chebyshev nodes from the layer's electrode to the interface, and values are stored with x fastest.
 * With ξ for x at fixed Y,   ∂_y = ∂_Y/t,   ∂_x = ∂_ξ + Y_x ∂_Y,   Y_x = −Y h_x/t,   Y_xx = −(Y h_xx + 2Y_x h_x)/t.
 */
import type { ScalarField } from "../../../problems/fields.ts";
import { chebyshev } from "../../numerics/chebyshev.ts";
import type { Differentiable, Operator } from "../../numerics/differentiable.ts";
import type { Derivative, Line } from "../line.ts";

/** Zeros are kept, and count in the pattern. */
export function operator(
  size: number,
  fill: (row: number, add: (column: number, value: number) => void) => void,
): Operator {
  const rowStart = new Int32Array(size + 1);
  const [columns, values]: number[][] = [[], []];
  const add = (column: number, value: number): void => {
    columns.push(column);
    values.push(value);
  };
  for (let row = 0; row < size; row++) {
    fill(row, add);
    rowStart[row + 1] = columns.length;
  }
  return { size, rowStart, columns: Int32Array.from(columns), values: Float64Array.from(values) };
}

/** One of the line's derivatives, on each of `rows` rows. Its weights are its response to a single point. */
export function alongRows({ n, reach, x }: Line, derivative: Derivative, rows: number): Operator {
  const response = derivative(new Float64Array(n).fill(1, 0, 1), x.slice());
  const offsets = Array.from(x.keys()).filter((offset) => Math.min(offset, n - offset) <= reach);
  return operator(n * rows, (at, add) => {
    const i = at % n;
    for (const offset of offsets) add(at - i + ((i + n - offset) % n), response[offset]);
  });
}

export interface Surface {
  readonly h: Differentiable;
  readonly hx: Differentiable;
  readonly hxx: Differentiable;
}

/** Derivatives in the true coordinates. */
export interface Derivatives {
  readonly x: Differentiable;
  readonly y: Differentiable;
  readonly laplacian: Differentiable;
  /** On the interface alone. */
  readonly onTop: () => { readonly xx: Differentiable; readonly xy: Differentiable };
}

export class Layer {
  readonly size: number;
  readonly nodes: Float64Array;
  /** Y at every point. */
  readonly fractions: Float64Array;
  /** Copies a function of x onto every row. */
  readonly lift: Operator;
  /** Pick the rows on the electrode, between, and on the interface. */
  readonly bottom: Operator;
  readonly inside: Operator;
  readonly top: Operator;
  readonly along: Operator;
  private readonly alongTwice: Operator;
  private readonly across: Operator;
  private readonly acrossTwice: Operator;

  constructor(
    private readonly line: Line,
    private readonly wall: number,
    degree: number,
  ) {
    const { n } = line;
    const { nodes, first, second } = chebyshev(degree);
    const rowOf = (at: number): number => Math.floor(at / n);
    const rows = (from: number, count: number): Operator =>
      operator(count * n, (at, add) => add(from * n + at, 1));
    this.size = n * (degree + 1);
    this.nodes = nodes;
    this.fractions = new Float64Array(this.size).map((_, at) => nodes[rowOf(at)]);
    this.lift = operator(this.size, (at, add) => add(at % n, 1));
    [this.bottom, this.inside, this.top] = [rows(0, 1), rows(1, degree - 1), rows(degree, 1)];
    [this.along, this.alongTwice] = [line.first, line.second].map((d) => alongRows(line, d, degree + 1));
    [this.across, this.acrossTwice] = [first, second].map((matrix) =>
      operator(this.size, (at, add) =>
        matrix[rowOf(at)].forEach((weight, j) => add(j * n + (at % n), weight)),
      ),
    );
  }

  /** A function of (x, Y) at every point; zeros if there is none. */
  sample(field: ScalarField | undefined, t: number): Float64Array {
    const { x, n } = this.line;
    return this.fractions.map((Y, at) => field?.(x[at % n], Y, 0, t) ?? 0);
  }

  /** x and y of every point under h. */
  positions(h: Float64Array): Float64Array {
    const { x, n } = this.line;
    return Float64Array.from({ length: 2 * this.size }, (_, k) => {
      const at = k >> 1;
      return k % 2 === 0 ? x[at % n] : this.wall + (h[at % n] - this.wall) * this.fractions[at];
    });
  }

  mappedBy(surface: Surface): (f: Differentiable) => Derivatives {
    const { lift, top, fractions } = this;
    const perDepth = surface.h.minus(this.wall).reciprocal().through(lift);
    const tilt = surface.hx.through(lift).times(perDepth);
    const Yx = tilt.times(fractions).times(-1);
    const Yxx = surface.hxx.through(lift).times(perDepth).times(fractions).plus(Yx.times(tilt), 2).times(-1);
    const [YxSquared, YySquared, twiceYx] = [Yx.times(Yx), perDepth.times(perDepth), Yx.times(2)];
    return (f) => {
      const [fY, fYY] = [f.through(this.across), f.through(this.acrossTwice)];
      const mixed = fY.through(this.along);
      // The mixed derivative has by far the most entries in its Jacobian, so it is added last.
      const unmixed = f.through(this.alongTwice).plus(fYY.times(YxSquared)).plus(fY.times(Yxx));
      const [yy, skew] = [fYY.times(YySquared), mixed.times(twiceYx)];
      return {
        x: f.through(this.along).plus(fY.times(Yx)),
        y: fY.times(perDepth),
        laplacian: unmixed.plus(yy).plus(skew),
        onTop: () => {
          const fYx = fYY.times(Yx).minus(fY.times(tilt)).through(top).plus(mixed.through(top));
          return { xx: unmixed.through(top).plus(skew.through(top)), xy: fYx.times(perDepth.through(top)) };
        },
      };
    };
  }
}
