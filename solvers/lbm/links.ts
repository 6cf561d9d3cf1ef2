/**
 * Boundary conditions as a list of linear rules, which fill ghost entries before a kernel reads them. The
 * kernels therefore know no walls.
 */
import { applyLinks } from "./kernels/links.ts";

/** entry[target] = Σ weight·entry[source] + constant. */
export interface Link {
  readonly target: number;
  readonly terms: readonly (readonly [source: number, weight: number])[];
  readonly constant?: number;
}

export class Links {
  /** Per term: the target and the source. */
  private readonly indices: Int32Array;
  /** Per term: 1 if it adds to the target and 0 if it starts it; the weight; the constant. */
  private readonly factors: Float64Array;
  private readonly firstTerms: number[] = [];

  /** The links apply in order, so one may read what an earlier one wrote. */
  constructor(links: readonly Link[]) {
    const indices: number[] = [];
    const factors: number[] = [];
    for (const { target, terms, constant = 0 } of links) {
      this.firstTerms.push(indices.length / 2);
      terms.forEach(([source, weight], k) => {
        indices.push(target, source);
        factors.push(k === 0 ? 0 : 1, weight, k === 0 ? constant : 0);
      });
    }
    this.indices = Int32Array.from(indices);
    this.factors = Float64Array.from(factors);
  }

  setConstant(link: number, value: number): void {
    this.factors[3 * this.firstTerms[link] + 2] = value;
  }

  /** `drive` multiplies the constants: 0 gives the homogeneous conditions. */
  apply(entries: Float64Array, drive: number = 1): void {
    applyLinks(entries, this.indices, this.factors, this.indices.length / 2, drive);
  }
}
