/** One element's unknowns, and the adding of weak-form terms to its residual and Jacobian. */
import type { DenseBlock } from "../../numerics/dense/block.ts";

/** The variables at a point. C = −∇ρ exists only with diffusion, and the two traces only on a side. */
export const EX = 0;
export const EY = 1;
export const PHI = 2;
export const RHO = 3;
export const CX = 4;
export const CY = 5;
export const PHI_HAT = 6;
export const RHO_HAT = 7;
const VARIABLES = 8;

/** A quantity at a point, with its derivative by each variable there. */
export class Linearised {
  value = 0;
  readonly by = new Float64Array(VARIABLES);

  set(value: number): this {
    this.value = value;
    for (let v = 0; v < VARIABLES; v++) this.by[v] = 0;
    return this;
  }

  /** Adds to the derivatives those of another quantity, times a factor: the chain rule. */
  through(other: Linearised, factor: number): this {
    for (let v = 0; v < VARIABLES; v++) this.by[v] += factor * other.by[v];
    return this;
  }

  and(variable: number, derivative: number): this {
    this.by[variable] += derivative;
    return this;
  }
}

export class ElementForm {
  /** Interior unknowns come first, variable by variable; then φ̂ and ρ̂ of each side. */
  readonly interiorSize: number;
  readonly size: number;
  readonly unknowns: Float64Array;
  readonly residual: Float64Array;
  /** The variables at the current point. */
  readonly state = new Float64Array(VARIABLES);
  /** Where the Jacobian goes, if it is wanted. */
  jacobian: DenseBlock | undefined;
  private readonly offsets = new Int32Array(VARIABLES);
  private interiorShapes: Float64Array = new Float64Array(0);
  private traceShapes: Float64Array = new Float64Array(0);

  constructor(
    private readonly interiorVariables: number,
    shapeCount: number,
    private readonly traceCount: number,
  ) {
    this.interiorSize = interiorVariables * shapeCount;
    this.size = this.interiorSize + 6 * traceCount;
    this.unknowns = new Float64Array(this.size);
    this.residual = new Float64Array(this.size);
    for (let v = 0; v < interiorVariables; v++) this.offsets[v] = v * shapeCount;
  }

  moveTo(shapes: Float64Array): void {
    this.interiorShapes = shapes;
    for (let v = 0; v < this.interiorVariables; v++) this.evaluate(v, shapes);
  }

  moveToSide(side: number, shapes: Float64Array, traceShapes: Float64Array): void {
    this.moveTo(shapes);
    this.traceShapes = traceShapes;
    this.offsets[PHI_HAT] = this.interiorSize + 2 * side * this.traceCount;
    this.offsets[RHO_HAT] = this.offsets[PHI_HAT] + this.traceCount;
    this.evaluate(PHI_HAT, traceShapes);
    this.evaluate(RHO_HAT, traceShapes);
  }

  /** Adds weight · test · variable to the equations of `row`. */
  addVariable(row: number, test: Float64Array, weight: number, variable: number): void {
    this.addValue(row, test, weight * this.state[variable]);
    this.addSlope(row, test, variable, weight);
  }

  /** Adds weight · test · quantity to the equations of `row`. */
  add(row: number, test: Float64Array, weight: number, quantity: Linearised): void {
    this.addValue(row, test, weight * quantity.value);
    if (this.jacobian === undefined) return;
    for (let v = 0; v < VARIABLES; v++)
      if (quantity.by[v] !== 0) this.addSlope(row, test, v, weight * quantity.by[v]);
  }

  private evaluate(variable: number, shapes: Float64Array): void {
    let sum = 0;
    for (let i = 0, k = this.offsets[variable]; i < shapes.length; i++, k++)
      sum += shapes[i] * this.unknowns[k];
    this.state[variable] = sum;
  }

  private addValue(row: number, test: Float64Array, value: number): void {
    for (let i = 0, k = this.offsets[row]; i < test.length; i++, k++) this.residual[k] += value * test[i];
  }

  private addSlope(row: number, test: Float64Array, variable: number, slope: number): void {
    if (this.jacobian === undefined) return;
    const { entries, stride } = this.jacobian;
    const trial = variable < PHI_HAT ? this.interiorShapes : this.traceShapes;
    for (
      let j = 0, start = this.offsets[row] + stride * this.offsets[variable];
      j < trial.length;
      j++, start += stride
    ) {
      const factor = slope * trial[j];
      for (let i = 0; i < test.length; i++) entries[start + i] += factor * test[i];
    }
  }
}
