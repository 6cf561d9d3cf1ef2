/**
 * An ellipsoid with semi-axes a, b, c and conductivity ratio R, in a unit field along z (Stratton 1941).
 *
 *   N(ξ) = (abc/3) R_D(a² + ξ, b² + ξ, c² + ξ),   E_i = 1/(1 + (R − 1) N(0)),
 *   φ_in = −E_i z,   φ_out = −z (1 − (R − 1) E_i N(ξ)),
 *
 * where ξ is the largest root of x²/(a² + ξ) + y²/(b² + ξ) + z²/(c² + ξ) = 1.
 */
import { carlsonRD } from "../special/carlson.ts";

type Triple = readonly [number, number, number];

export interface EllipsoidField {
  /** The strength of the uniform field inside. */
  readonly innerField: number;
  /** φ and E outside, and their smooth continuation a little way in. */
  readonly outside: (point: Triple) => { readonly phi: number; readonly E: Triple };
}

/** Newton's method needs about log₂ of the squared aspect ratio, plus six. */
const MAX_NEWTON_STEPS = 200;

/** The left side falls and is convex in ξ, so Newton's method climbs to the root from any point below it. */
function confocalParameter(squares: readonly number[], point: Triple): number {
  const pole = -Math.min(...squares);
  let xi = Math.max(pole * (1 - 1e-12), ...point.map((x, k) => x * x - squares[k]));
  for (let step = 0; step < MAX_NEWTON_STEPS; step++) {
    let excess = -1;
    let slope = 0;
    for (let k = 0; k < 3; k++) {
      const term = point[k] ** 2 / (squares[k] + xi);
      excess += term;
      slope += term / (squares[k] + xi);
    }
    const next = xi + excess / slope;
    if (!(next > xi)) break;
    xi = next;
  }
  return xi;
}

export function ellipsoidField(semiAxes: Triple, R: number): EllipsoidField {
  const squares = semiAxes.map((axis) => axis * axis);
  const abc = semiAxes[0] * semiAxes[1] * semiAxes[2];
  const depolarisation = (xi: number): number =>
    (abc / 3) * carlsonRD(squares[0] + xi, squares[1] + xi, squares[2] + xi);
  const innerField = 1 / (1 + (R - 1) * depolarisation(0));
  const moment = (R - 1) * innerField;

  const outside: EllipsoidField["outside"] = (point) => {
    const xi = confocalParameter(squares, point);
    const [A, B, C] = squares.map((square) => square + xi);
    const [gx, gy, gz] = [point[0] / A, point[1] / B, point[2] / C];
    const screened = 1 - moment * depolarisation(xi);
    // N′ = −abc/(2C√(ABC)) and ∇ξ = 2g/|g|².
    const normalPart = (moment * abc * gz) / (Math.sqrt(A * B * C) * (gx * gx + gy * gy + gz * gz));
    return { phi: -point[2] * screened, E: [normalPart * gx, normalPart * gy, screened + normalPart * gz] };
  };
  return { innerField, outside };
}
