/**
 * The interpolative decomposition (Cheng, Gimbutas, Martinsson and Rokhlin 2005): a few of some vectors, the
 * skeleton, and the combinations of those that give the rest. It is Gram-Schmidt, taking the longest vector first.
 */
import { addScaled, dot, norm } from "../../numerics/vectors.ts";

export class Skeleton {
  /** Which vectors are kept. */
  readonly kept: number[] = [];
  private readonly rest: { readonly index: number; readonly shares: number[] }[];

  /** No vector is missed by more than `tolerance`. The vectors are overwritten by what is missed. */
  constructor(vectors: readonly Float64Array[], tolerance: number) {
    this.rest = vectors.map((_, index) => ({ index, shares: [] }));
    for (;;) {
      const lengths = this.rest.map(({ index }) => norm(vectors[index]));
      const longest = Math.max(...lengths);
      if (!(longest > tolerance)) return;
      const [pivot] = this.rest.splice(lengths.indexOf(longest), 1);
      this.kept.push(pivot.index);
      for (const { index, shares } of this.rest) {
        const share = dot(vectors[index], vectors[pivot.index]) / (longest * longest);
        addScaled(vectors[index], -share, vectors[pivot.index]);
        pivot.shares.forEach((earlier, k) => (shares[k] -= share * earlier));
        shares.push(share);
      }
    }
  }

  get words(): number {
    return this.kept.length * this.rest.length;
  }

  /** From values on the skeleton to values on all. */
  extend(values: Float64Array): Float64Array {
    const result = new Float64Array(this.kept.length + this.rest.length);
    this.kept.forEach((index, k) => (result[index] = values[k]));
    for (const { index, shares } of this.rest)
      result[index] = shares.reduce((sum, share, k) => sum + share * values[k], 0);
    return result;
  }

  /** The transpose: from strengths on all to equivalent strengths on the skeleton. */
  restrict(strengths: Float64Array): Float64Array {
    const result = Float64Array.from(this.kept, (index) => strengths[index]);
    for (const { index, shares } of this.rest)
      shares.forEach((share, k) => (result[k] += share * strengths[index]));
    return result;
  }
}
