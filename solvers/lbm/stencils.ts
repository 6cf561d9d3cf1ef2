/** The velocity sets, both with c_s² = 1/3. The kernels are unrolled in this order of directions. */

export interface Stencil {
  readonly dimension: 2 | 3;
  readonly velocities: readonly (readonly number[])[];
  readonly weights: readonly number[];
}

/** The rest direction, then each of `moving` followed by its opposite. */
function inPairs(moving: readonly (readonly number[])[]): number[][] {
  return [moving[0].map(() => 0), ...moving.flatMap((c) => [[...c], c.map((component) => 0 - component)])];
}

export const D2Q9: Stencil = {
  dimension: 2,
  velocities: inPairs([
    [1, 0],
    [0, 1],
    [1, 1],
    [1, -1],
  ]),
  weights: [4 / 9, ...Array<number>(4).fill(1 / 9), ...Array<number>(4).fill(1 / 36)],
};

export const D3Q15: Stencil = {
  dimension: 3,
  velocities: inPairs([
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
    [1, 1, 1],
    [1, 1, -1],
    [1, -1, 1],
    [1, -1, -1],
  ]),
  weights: [2 / 9, ...Array<number>(6).fill(1 / 9), ...Array<number>(8).fill(1 / 72)],
};

export function opposite(q: number): number {
  return q === 0 ? 0 : q % 2 === 1 ? q + 1 : q - 1;
}

export function directionOf({ velocities }: Stencil, c: readonly number[]): number {
  return velocities.findIndex((velocity) => velocity.every((component, axis) => component === c[axis]));
}
