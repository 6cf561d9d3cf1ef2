/** Functions of space and time, as problems and references hand them over. */

/**
 * A function of the three coordinates and time. Coordinates come in their system's order, such as (r, z)
 * for axisymmetry; pass 0 for those a problem lacks. Plain numbers keep inner loops free of allocation.
 */
export type ScalarField = (x: number, y: number, z: number, t: number) => number;

/** One function per component, in the order of the coordinates. */
export type VectorField = readonly ScalarField[];

/** One thing on each side of an interface. A jump is always [x] = outside − inside. */
export interface Sided<T> {
  readonly inside: T;
  readonly outside: T;
}

export function constantField(value: number): ScalarField {
  return () => value;
}

/** Remembers its last answer, since the components of a field are asked for at one point after another. */
export function rememberingLast<T>(at: (x: number, y: number, z: number) => T): typeof at {
  let [lastX, lastY, lastZ] = [Number.NaN, 0, 0];
  let last: T;
  return (x, y, z) => {
    if (!(Object.is(x, lastX) && Object.is(y, lastY) && Object.is(z, lastZ)) || last === undefined) {
      last = at(x, y, z);
      lastX = x;
      lastY = y;
      lastZ = z;
    }
    return last;
  };
}
