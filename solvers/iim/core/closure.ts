/** The one-sided normal slopes with which the flux condition closes the augmented system. */
import type { Sided } from "../../../problems/fields.ts";
import type { CutGrid } from "./cut-grid.ts";
import { FIT_RADIUS, type Fits, type Stencil } from "./fits.ts";
import type { Side } from "./interface.ts";

/**
 * Shares of the ball that a fit reads, of which a flat bank fills half. A side that fills less than the first is a
 * film. One that fills more than the second wraps round the wedge that a merger leaves, and no cubic follows it.
 */
const FILM = 0.38;
const WRAPPED = 0.55;
/** Closed from inside, a row's diagonal is only β⁺/β⁻. At a contrast of 10 the errors of the fit can cancel it. */
const LARGEST_CROSSING_CONTRAST = 6;

/** The side of the smaller β, where the normal slope is the larger and so the better known. */
export function closureSide({ inside, outside }: Sided<number>): Side {
  return inside > outside ? 1 : -1;
}

/**
 * At each projection, φ_n on the `closureSide` is slopes·φ + crossed·g. A film between two conductors has too few
 * layers for a cubic, and a lower degree misses the peak of the field that pulls them together, so that they never
 * touch. If there may be films, the slope in them is fitted inside, and g carries it across. Where that cannot be
 * done the fit is linear (Xu, Shi, Hu and Huang 2020, §3.2.2): a cubic overshoots, and can make the system singular.
 */
export function closureStencils(
  { grid, irregular }: CutGrid,
  fits: Fits,
  coefficient: Sided<number>,
  hasFilms: boolean,
): { readonly slopes: Stencil[]; readonly crossed: Uint8Array } {
  const side = closureSide(coefficient);
  const mayCross = coefficient.inside < LARGEST_CROSSING_CONTRAST * coefficient.outside;
  const ball = Math.PI * FIT_RADIUS ** 2 * (grid.axes.length === 2 ? 1 : (4 * FIT_RADIUS) / 3);
  const crossed = new Uint8Array(irregular.length);
  const slopes = irregular.map(({ foot }, m) => {
    const own = fits.slopeStencil(side, foot);
    if (!hasFilms || side === -1 || own.indices.length >= FILM * ball) return own;
    const inner = fits.slopeStencil(-1, foot);
    const isBank = inner.indices.length > own.indices.length && inner.indices.length <= WRAPPED * ball;
    if (!mayCross || !isBank) return fits.slopeStencil(side, foot, true);
    crossed[m] = 1;
    return inner;
  });
  return { slopes, crossed };
}
