/**
 * The emitter's laws. Each emitter face has one unknown t, which gives the current density through the face
 * and is fixed by one equation. Both depend on t and on the face's field E, in scaled units.
 */
import type { EmitterLaw } from "../../../problems/kinds/space-charge.ts";

/** A function of t and E, with its two derivatives. */
type Linearised = readonly [value: number, byUnknown: number, byField: number];

export interface Injection {
  /** The first guess of t. */
  readonly start: number;
  readonly currentDensity: (t: number, field: number) => Linearised;
  /** At strength 0 the emitter is weak, and at 1 it obeys its law. */
  readonly equation: (t: number, field: number, strength: number) => Linearised;
}

export interface EmitterUnits {
  readonly field: number;
  readonly density: number;
  /** The reported current when the scaled current density is 1 everywhere. */
  readonly current: number;
}

/** `idleField` is the scaled field without charge, where continuation starts. */
export function injectionAt(
  law: EmitterLaw,
  [x, y]: readonly number[],
  units: EmitterUnits,
  idleField: number,
): Injection {
  if (law.type === "density") {
    const density = law.density(x, y, 0, 0) / units.density;
    return {
      start: density,
      currentDensity: (t, field) => [t * field, field, t],
      equation: (t, _field, strength) => [t - strength * density, 1, 0],
    };
  }
  if (law.type === "current") {
    return {
      start: 0,
      currentDensity: (t) => [t, 1, 0],
      equation: (t, _field, strength) => [t - (strength * law.current) / units.current, 1, 0],
    };
  }
  const onsetField = law.onsetField / units.field;
  if (law.type === "onset") {
    // t ≥ 0, E ≤ E_on, and one of the two with equality.
    return {
      start: 0,
      currentDensity: (t) => [t, 1, 0],
      equation: (t, field, strength) => {
        const margin = onsetField + (1 - strength) * idleField - field;
        return t < margin ? [t, 1, 0] : [margin, 0, -1];
      },
    };
  }
  // t = ln ρ, in which the law is linear however sharp it is.
  const logReference = Math.log(law.referenceDensity / Math.abs(units.density));
  const width = law.referenceField / units.field;
  const mismatch = (t: number, field: number): number => onsetField + width * (t - logReference) - field;
  const start = Math.min(0, logReference + (idleField - onsetField) / width);
  return {
    start,
    currentDensity: (t, field) => {
      const density = Math.sign(units.density) * Math.exp(t);
      return [density * field, density * field, density];
    },
    equation: (t, field, strength) => [
      mismatch(t, field) - (1 - strength) * mismatch(start, idleField),
      width,
      -1,
    ],
  };
}
