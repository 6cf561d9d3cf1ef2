/**
 * Vector and tensor calculus in an orthonormal frame.
 *
 * The derivative's index comes first: (∇u)ᵢⱼ = ∇ᵢuⱼ and (∇·T)ⱼ = ∇ᵢTᵢⱼ. Every operator is built from two
 * first derivatives, `partial` and `gradient`, and each use of those is kept for check.ts to confirm.
 */
import { InputError } from "../problems/errors.ts";
import { type CoordinateSystem, type Frame, frameOf } from "./coordinates.ts";
import { derivative } from "./derivative.ts";
import { add, createVariables, div, mul, type Node, number, sub, TWO, ZERO } from "./graph.ts";
import { MAX_DERIVATIVES } from "./limits.ts";
import { component, identity, inner, mapEntries, outer, scalar, type Tensor } from "./tensor.ts";
import { tabulate, trace, zipEntries } from "./tensor.ts";

/** One differentiation: with respect to the variable in `slot`, or the gradient if there is none. */
export interface Step {
  readonly slot?: number;
  readonly operand: Tensor;
  readonly result: Tensor;
}

export class Calculus {
  readonly variables: readonly Node[] = createVariables();
  readonly frame: Frame;
  readonly identity: Tensor;
  private readonly steps = new Map<string, Step>();

  constructor(
    readonly system: CoordinateSystem,
    readonly dimension: number,
  ) {
    this.frame = frameOf(system, dimension, this.variables);
    const inPlane = system === "polar" ? 2 : dimension;
    this.identity = identity(dimension, this.frame.hasHoop ? 3 : inPlane);
  }

  /** Every differentiation so far, oldest first. */
  history(): Step[] {
    return [...this.steps.values()];
  }

  /** Differentiates each component; the frame's own turning is not included. */
  partial(operand: Tensor, slot: number): Tensor {
    const result = mapEntries(operand, (entry) => derivative(entry, this.variables[slot]));
    return this.record({ slot, operand, result });
  }

  /** ∇ᵢTⱼ… = (1/hᵢ) ∂ᵢTⱼ…, plus one term for the turning of the frame in each index. */
  gradient(operand: Tensor): Tensor {
    const { scales, turning } = this.frame;
    const size = Math.max(operand.size, this.dimension);
    const result = tabulate(operand.rank + 1, size, ([i, ...index]) => {
      let entry = div(derivative(component(operand, index), this.variables[i]), scales[i]);
      for (const { m, rate } of turning.filter((turn) => turn.i === i)) {
        index.forEach((j, place) => {
          if (j === i) entry = add(entry, mul(rate, component(operand, index.with(place, m))));
          if (j === m) entry = sub(entry, mul(rate, component(operand, index.with(place, i))));
        });
      }
      return entry;
    });
    return this.record({ operand, result });
  }

  divergence(operand: Tensor): Tensor {
    return trace(this.gradient(operand));
  }

  /** In two coordinates, a scalar stands for a vector normal to the plane, as operand or as result. */
  curl(operand: Tensor): Tensor {
    if (operand.rank === 0) {
      const normal = tabulate(1, 3, ([i]) => (i === 2 ? operand.entries[0] : ZERO));
      return { ...this.curl(normal), size: 2 };
    }
    return this.axialVector(this.gradient(operand));
  }

  cross(a: Tensor, b: Tensor): Tensor {
    return this.axialVector(outer(a, b));
  }

  /** The Maxwell stress ε(EE − ½|E|² I), with E = −∇φ. */
  maxwellStress(permittivity: Tensor, potential: Tensor): Tensor {
    const field = this.gradient(potential);
    const pressure = scalar(div(inner(field, field), TWO));
    return outer(permittivity, zipEntries(outer(field, field), outer(pressure, this.identity), sub));
  }

  /** εᵢⱼₖTⱼₖ; only its component normal to the plane, if T lies in that plane. */
  private axialVector(tensor: Tensor): Tensor {
    const vector = tabulate(1, 3, ([i]) => {
      const [j, k] = [(i + 1) % 3, (i + 2) % 3];
      return mul(number(this.frame.handedness), sub(component(tensor, [j, k]), component(tensor, [k, j])));
    });
    return tensor.size < 3 ? scalar(vector.entries[2]) : vector;
  }

  private record(step: Step): Tensor {
    const key = `${step.slot} ${step.operand.entries.map((entry) => entry.id).join()}`;
    if (!this.steps.has(key)) this.steps.set(key, step);
    if (this.steps.size > MAX_DERIVATIVES) {
      throw new InputError(`The expression takes more than the limit of ${MAX_DERIVATIVES} derivatives.`);
    }
    return step.result;
  }
}
