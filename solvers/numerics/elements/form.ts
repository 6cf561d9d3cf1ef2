/**
 * A weak form, Σ over unknown fields of ∫ (test · w + testGrad · ∇w) = 0 for every test function w.
 *
 * An integrand says what `test` and `testGrad` are at one point. The Jacobian comes from differencing it there in
 * each unknown's value and gradient, so an equation is written once. It is exact for a linear form.
 */
import { type NewtonOptions, type NewtonResult, type NonlinearSystem, newton } from "../newton.ts";
import { type Analysis, analyse } from "../sparse/analysis.ts";
import type { SparseSolve } from "../sparse/fronts.ts";
import { factorSparseLU } from "../sparse/lu.ts";
import type { SparseMatrix } from "../sparse/matrix.ts";
import { type Pattern, patternOf } from "./pattern.ts";
import type { Place, Quadrature } from "./quadrature.ts";
import type { Field } from "./space.ts";

export interface Integral {
  readonly over: Quadrature;
  /** Called once at a point, before the integrand: for sources and coefficients that no unknown enters. */
  readonly prepare?: (place: Place) => void;
  readonly integrand: (place: Place) => void;
}

export interface FormDefinition {
  /** On one mesh. */
  readonly unknowns: readonly Field[];
  /** The other fields that the integrands read. */
  readonly known?: readonly Field[];
  readonly integrals: readonly Integral[];
  readonly isLinear?: boolean;
}

/** About √ε, relative to the size of what is differenced. */
const DIFFERENCE = 3e-8;
/** Factors are kept, from solve to solve too, while each correction is at most this share of the last. */
const REUSE_BELOW = 0.05;

export class Form {
  /** Where each unknown field starts in a vector of them all, and its end. */
  readonly starts: readonly number[];
  factorisations = 0;

  private readonly unknowns: readonly Field[];
  private readonly fields: readonly Field[];
  /** Each cell's unknowns, and where each field starts among them. */
  private readonly ofCells: Int32Array;
  private readonly localStarts: readonly number[];
  private readonly perCell: number;
  private readonly isFixed = (row: number, field: number): boolean =>
    this.unknowns[field].isFixed[row - this.starts[field]] === 1;
  /** Four numbers a field: what the integrand gave at the point, and then with one input moved. */
  private readonly plain: Float64Array;
  private readonly moved: Float64Array;
  private readonly local: Float64Array;
  private pattern?: Pattern;
  private analysis?: Analysis;
  private factors?: SparseSolve;

  constructor(private readonly definition: FormDefinition) {
    const { unknowns, known = [] } = definition;
    const offsets = (sizes: readonly number[]): number[] =>
      sizes.reduce((all, size, k) => [...all, all[k] + size], [0]);
    this.unknowns = unknowns;
    this.fields = [...unknowns, ...known];
    this.starts = offsets(unknowns.map(({ space }) => space.size));
    this.localStarts = offsets(unknowns.map(({ space }) => space.perCell));
    this.perCell = this.localStarts[unknowns.length];
    this.ofCells = new Int32Array(unknowns[0].space.mesh.count * this.perCell);
    unknowns.forEach(({ space }, f) =>
      space.nodes.forEach((node, k) => {
        this.ofCells[
          Math.floor(k / space.perCell) * this.perCell + this.localStarts[f] + (k % space.perCell)
        ] = this.starts[f] + node;
      }),
    );
    [this.plain, this.moved] = [0, 1].map(() => new Float64Array(4 * unknowns.length));
    this.local = new Float64Array(this.perCell ** 2);
  }

  get size(): number {
    return this.starts[this.unknowns.length];
  }

  /** The unknown fields' values, end to end. */
  gather(): Float64Array {
    const x = new Float64Array(this.size);
    this.unknowns.forEach(({ values }, f) => x.set(values, this.starts[f]));
    return x;
  }

  scatter(x: Float64Array): void {
    this.unknowns.forEach(({ values }, f) => values.set(x.subarray(this.starts[f], this.starts[f + 1])));
  }

  /** At the fields' values. A fixed node's row is 0, unless `reactions` asks for the flux that holds it. */
  residual(out: Float64Array, reactions: boolean = false): Float64Array {
    const { unknowns, plain, ofCells, perCell } = this;
    out.fill(0);
    for (const { over, prepare, integrand } of this.definition.integrals) {
      over.forEach(this.fields, (place) => {
        prepare?.(place);
        this.evaluate(integrand, place, plain);
        for (let f = 0, at = place.cell * perCell; f < unknowns.length; f++) {
          const basis = over.bases[unknowns[f].space.degree];
          for (let k = 0; k < basis.length; k += 4)
            out[ofCells[at++]] += place.weight * contract(plain, 4 * f, basis, k);
        }
      });
    }
    if (!reactions) this.forFixed((row) => (out[row] = 0));
    return out;
  }

  /** At the fields' values, in storage that the next call overwrites. A fixed node's row is the identity's. */
  jacobian(): SparseMatrix {
    const { local } = this;
    const { matrix, slots, diagonal } = (this.pattern ??= patternOf(this.ofCells, this.perCell, this.size));
    const { values, rowStart } = matrix;
    values.fill(0);
    for (const integral of this.definition.integrals) {
      const { cells, perPatch } = integral.over;
      for (let patch = 0; patch < cells.length; patch++) {
        local.fill(0);
        for (let point = 0; point < perPatch; point++)
          this.addPoint(integral, integral.over.goTo(patch, point, this.fields));
        for (let k = 0, first = cells[patch] * local.length; k < local.length; k++)
          values[slots[first + k]] += local[k];
      }
    }
    this.forFixed((row) => (values.fill(0, rowStart[row], rowStart[row + 1])[diagonal[row]] = 1));
    return matrix;
  }

  /** Newton's method, with sparse LU. The fields are left at the last accepted iterate. */
  solve(options: NewtonOptions & Pick<NonlinearSystem, "longestStep" | "scale"> = {}): NewtonResult {
    const x = this.gather();
    const system = (offered?: SparseSolve): NonlinearSystem => ({
      ...options,
      residual: (at, out) => {
        this.scatter(at);
        this.residual(out);
      },
      linearise: (at) => {
        this.scatter(at);
        const solve = offered ?? this.factor();
        offered = undefined;
        return solve;
      },
    });
    const settings = { reuseBelow: REUSE_BELOW, ...options };
    const wasOffered = this.factors !== undefined;
    let result = newton(system(this.factors), x, settings);
    if (!result.converged && wasOffered) result = newton(system(), x, settings);
    this.scatter(x);
    return result;
  }

  private factor(): SparseSolve {
    const matrix = this.jacobian();
    this.analysis ??= analyse(matrix);
    this.factorisations++;
    return (this.factors = factorSparseLU(matrix, this.analysis));
  }

  private forFixed(visit: (row: number) => void): void {
    for (let f = 0; f < this.unknowns.length; f++) {
      for (let row = this.starts[f]; row < this.starts[f + 1]; row++) if (this.isFixed(row, f)) visit(row);
    }
  }

  private evaluate(integrand: Integral["integrand"], place: Place, out: Float64Array): void {
    const { unknowns } = this;
    for (let f = 0; f < unknowns.length; f++) {
      const { testGrad } = unknowns[f];
      unknowns[f].test = testGrad[0] = testGrad[1] = testGrad[2] = 0;
    }
    integrand(place);
    for (let f = 0; f < unknowns.length; f++) {
      out[4 * f] = unknowns[f].test;
      for (let axis = 0; axis < 3; axis++) out[4 * f + 1 + axis] = unknowns[f].testGrad[axis];
    }
  }

  /** Moves each unknown's value (input 0) and slopes in turn, and adds what that does to the cell's matrix. */
  private addPoint({ over, prepare, integrand }: Integral, place: Place): void {
    const { unknowns, plain, moved } = this;
    prepare?.(place);
    this.evaluate(integrand, place, plain);
    for (let trial = 0; trial < unknowns.length; trial++) {
      const field = unknowns[trial];
      for (let input = 0; input <= over.mesh.shape.dimension; input++) {
        const before = input === 0 ? field.value : field.grad[input - 1];
        const step = (this.definition.isLinear ? 1 : DIFFERENCE) * (1 + Math.abs(before));
        setInput(field, input, before + step);
        this.evaluate(integrand, place, moved);
        setInput(field, input, before);
        this.addColumns(over, trial, input, place.weight / step);
      }
    }
  }

  private addColumns({ bases }: Quadrature, trial: number, input: number, scale: number): void {
    const { unknowns, plain, moved, local, localStarts, perCell } = this;
    const ofTrial = bases[unknowns[trial].space.degree];
    for (let f = 0, at = 0; f < unknowns.length; f++, at += 4) {
      const byValue = moved[at] - plain[at];
      const byX = moved[at + 1] - plain[at + 1];
      const byY = moved[at + 2] - plain[at + 2];
      const byZ = moved[at + 3] - plain[at + 3];
      if (byValue === 0 && byX === 0 && byY === 0 && byZ === 0) continue;
      const ofTest = bases[unknowns[f].space.degree];
      let row = localStarts[f] * perCell + localStarts[trial];
      for (let k = 0; k < ofTest.length; k += 4, row += perCell) {
        const weight =
          scale * (byValue * ofTest[k] + byX * ofTest[k + 1] + byY * ofTest[k + 2] + byZ * ofTest[k + 3]);
        for (let j = input, entry = row; j < ofTrial.length; j += 4) local[entry++] += weight * ofTrial[j];
      }
    }
  }
}

function contract(a: Float64Array, i: number, b: Float64Array, j: number): number {
  return a[i] * b[j] + a[i + 1] * b[j + 1] + a[i + 2] * b[j + 2] + a[i + 3] * b[j + 3];
}

function setInput(field: Field, input: number, value: number): void {
  if (input === 0) field.value = value;
  else field.grad[input - 1] = value;
}
