/**
 * Norms of a sampled field and of its error.
 *
 *   l1 = Σw|e| / Σw,   l2 = √(Σw|e|² / Σw),   max = max|e|,
 *
 * with |e| the Euclidean length for a vector. A value that is not finite makes every norm NaN.
 */
import type { ScalarField, VectorField } from "../problems/fields.ts";
import type { ExactField } from "../problems/reference.ts";
import type { Samples } from "../problems/solution.ts";
import type { Norms } from "./record.ts";

/** Two sample points are the same if no coordinate differs by more than this, relatively. */
const SAME_POINT = 1e-9;

export function sampleCount(samples: Samples): number {
  return samples.positions.length / samples.dimension;
}

/** A case's names for the coordinates; Cartesian ones where a radial case is solved on a mesh. */
export function axisNames(coordinates: readonly string[], dimension: number): string[] {
  return (coordinates.length >= dimension ? coordinates : ["x", "y", "z"]).slice(0, dimension);
}

/** A plain loop, since `every` on a typed array is several times slower. */
export function areFinite(values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++) if (!Number.isFinite(values[i])) return false;
  return true;
}

/** Throws unless the arrays of `samples` fit together. */
export function validateSamples(name: string, samples: Samples): void {
  const count = sampleCount(samples);
  const fault = (what: string): Error => new Error(`field "${name}" ${what}`);
  if (!Number.isInteger(count) || count === 0) throw fault("has no whole number of sample points");
  if (samples.values.length !== count * (samples.components ?? 1)) {
    throw fault(`has ${samples.values.length} values for ${count} points`);
  }
  if (!areFinite(samples.positions)) throw fault("has a position that is not finite");
  if (samples.sides !== undefined && samples.sides.length !== count) throw fault("needs one side per point");
  if (samples.shape !== undefined && samples.shape.reduce((a, b) => a * b, 1) !== count) {
    throw fault(`has shape ${samples.shape.join("×")} but ${count} points`);
  }
  const { weights } = samples;
  if (weights === undefined) return;
  if (weights.length !== count || !weights.every((w) => w >= 0) || !weights.some((w) => w > 0)) {
    throw fault("needs one weight per point, none negative and not all zero");
  }
}

function lengths(values: Float64Array, components: number): Float64Array {
  const result = new Float64Array(values.length / components);
  for (let i = 0; i < result.length; i++) {
    let square = 0;
    for (let c = 0; c < components; c++) square += values[i * components + c] ** 2;
    result[i] = Math.sqrt(square);
  }
  return result;
}

function normsOf(sizes: Float64Array, weights?: Float64Array, counted?: Uint8Array): Norms {
  let measure = 0;
  let l1 = 0;
  let l2 = 0;
  let max = 0;
  for (let i = 0; i < sizes.length; i++) {
    if (counted?.[i] === 0) continue;
    if (!Number.isFinite(sizes[i])) return { l1: Number.NaN, l2: Number.NaN, max: Number.NaN };
    const weight = weights === undefined ? 1 : weights[i];
    measure += weight;
    l1 += weight * sizes[i];
    l2 += weight * sizes[i] ** 2;
    max = Math.max(max, sizes[i]);
  }
  return { l1: l1 / measure, l2: Math.sqrt(l2 / measure), max };
}

export function scalarNorms(value: number): Norms {
  const size = Math.abs(value);
  return { l1: size, l2: size, max: size };
}

function componentsOf(field: ScalarField | VectorField): VectorField {
  return typeof field === "function" ? [field] : field;
}

/** The components of an exact field at a point. `side` overrides the side that the point lies on. */
export function exactComponents(
  field: ExactField,
  x: number,
  y: number,
  z: number,
  t: number,
  side = 0,
): VectorField {
  const { exact } = field;
  if (!("levelSet" in exact)) return componentsOf(exact);
  return componentsOf((side || exact.levelSet(x, y, z, t)) > 0 ? exact.outside : exact.inside);
}

function samePoints(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    if (!(Math.abs(a[i] - b[i]) <= SAME_POINT * Math.max(1, Math.abs(a[i])))) return false;
  }
  return true;
}

function removeMean(difference: Float64Array, counted: Uint8Array, weights?: Float64Array): void {
  let measure = 0;
  let total = 0;
  for (let i = 0; i < difference.length; i++) {
    const weight = counted[i] * (weights === undefined ? 1 : weights[i]);
    measure += weight;
    total += weight * difference[i];
  }
  for (let i = 0; i < difference.length; i++) difference[i] -= counted[i] * (total / measure);
}

export interface FieldError {
  readonly error: Norms;
  /** The same norms of the exact field. */
  readonly scale: Norms;
  /** |e| at each sample; 0 outside the field's region. */
  readonly pointwise: Float64Array;
}

/** Undefined if no sample lies in the field's region. */
export function fieldError(
  name: string,
  samples: Samples,
  field: ExactField,
  t: number,
): FieldError | undefined {
  const { dimension, positions, values, weights, components = 1 } = samples;
  if (field.probes !== undefined && !samePoints(field.probes.flat(), positions)) {
    throw new Error(`field "${name}" is not sampled at the problem's probe points`);
  }
  const counted = new Uint8Array(sampleCount(samples));
  const exact = new Float64Array(values.length);
  const difference = new Float64Array(values.length);
  for (let i = 0; i < counted.length; i++) {
    const x = positions[i * dimension];
    const y = dimension > 1 ? positions[i * dimension + 1] : 0;
    const z = dimension > 2 ? positions[i * dimension + 2] : 0;
    if (field.region?.(x, y, z) === false) continue;
    counted[i] = 1;
    const parts = exactComponents(field, x, y, z, t, samples.sides?.[i]);
    if (parts.length !== components) {
      throw new Error(`field "${name}" has ${components} components, and the reference ${parts.length}`);
    }
    for (let c = 0, k = i * components; c < components; c++, k++) {
      exact[k] = parts[c](x, y, z, t);
      difference[k] = values[k] - exact[k];
    }
  }
  if (!counted.includes(1)) return undefined;
  if (field.upToConstant) removeMean(difference, counted, weights);

  const pointwise = lengths(difference, components);
  const scale = normsOf(lengths(exact, components), weights, counted);
  return { error: normsOf(pointwise, weights, counted), scale, pointwise };
}

/** The distance between two levels' samples of a field; undefined unless they share their points. */
export function fieldDifference(coarse: Samples, fine: Samples): (Norms & { scale: Norms }) | undefined {
  if (!samePoints(coarse.positions, fine.positions)) return undefined;
  const components = fine.components ?? 1;
  const difference = fine.values.map((value, k) => value - coarse.values[k]);
  const scale = normsOf(lengths(fine.values, components), fine.weights);
  return { ...normsOf(lengths(difference, components), fine.weights), scale };
}
