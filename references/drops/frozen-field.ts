/**
 * The potential of a held drop in a unit field, and the charge and traction that it puts on the surface.
 * The field inside is uniform, of strength E_i.
 *
 *   round     E_i = d/(R + d − 1),   φ_out = −(r − β r^(1−d)) cosθ,   β = (R − 1)/(R + d − 1)
 *   ellipse   E_i = (a + b)/(a + Rb),   φ_out = −x + Re{(R − 1) E_i ab / (z(1 + √(1 − (a² − b²)/z²)))}
 *   spheroid  see ellipsoid.ts
 *
 * a is the semi-axis along the field, b the one across it, and z = x + iy.
 */
import type { Sided } from "../../problems/fields.ts";
import type { PlaneGeometry } from "../../problems/geometry.ts";
import { ellipsoidField } from "./ellipsoid.ts";
import type { Local, Pair } from "./frame.ts";
import { dimensionOf } from "./taylor.ts";

export interface FrozenField {
  readonly innerField: number;
  readonly outside: (along: number, across: number) => { readonly phi: number; readonly E: Pair };
}

function roundField(geometry: PlaneGeometry, R: number): FrozenField {
  const d = dimensionOf(geometry);
  const beta = (R - 1) / (R + d - 1);
  const outside: FrozenField["outside"] = (x, y) => {
    const r2 = x * x + y * y;
    const dipole = beta / (d === 2 ? r2 : r2 * Math.sqrt(r2));
    const radial = (d * dipole * x) / r2;
    return { phi: -x * (1 - dipole), E: [1 - dipole + radial * x, radial * y] };
  };
  return { innerField: d / (R + d - 1), outside };
}

function times([a, b]: Pair, [c, d]: Pair): Pair {
  return [a * c - b * d, a * d + b * c];
}

function reciprocal([a, b]: Pair): Pair {
  return [a / (a * a + b * b), -b / (a * a + b * b)];
}

function principalRoot(a: number, b: number): Pair {
  const [modulus, angle] = [Math.sqrt(Math.hypot(a, b)), Math.atan2(b, a) / 2];
  return [modulus * Math.cos(angle), modulus * Math.sin(angle)];
}

function ellipseField([a, b]: Pair, R: number): FrozenField {
  const innerField = (a + b) / (a + R * b);
  const moment = (R - 1) * innerField * a * b;
  const focal = a * a - b * b;
  const outside: FrozenField["outside"] = (x, y) => {
    const z: Pair = [x, y];
    const inverseSquare = reciprocal(times(z, z));
    // s = √(z² − a² + b²) with its cut between the foci. The disturbance is w = 1/(z + s), and w′ = −w/s.
    const s = times(z, principalRoot(1 - focal * inverseSquare[0], -focal * inverseSquare[1]));
    const w = reciprocal([x + s[0], y + s[1]]);
    const slope = times(w, reciprocal(s));
    return { phi: -x + moment * w[0], E: [1 + moment * slope[0], -moment * slope[1]] };
  };
  return { innerField, outside };
}

function spheroidField([a, b]: Pair, R: number): FrozenField {
  const ellipsoid = ellipsoidField([b, b, a], R);
  const outside: FrozenField["outside"] = (along, across) => {
    const { phi, E } = ellipsoid.outside([across, 0, along]);
    return { phi, E: [E[2], E[0]] };
  };
  return { innerField: ellipsoid.innerField, outside };
}

export function frozenField(geometry: PlaneGeometry, semiAxes: Pair, R: number): FrozenField {
  if (semiAxes[0] === 1 && semiAxes[1] === 1) return roundField(geometry, R);
  return geometry === "planar" ? ellipseField(semiAxes, R) : spheroidField(semiAxes, R);
}

export interface SurfaceLoad {
  readonly E: Sided<Pair>;
  readonly q: number;
  readonly traction: Pair;
}

/** E_t is continuous and E_n grows R-fold, so q = (R − Q)E_n⁻ and f = ½[ε(E_n² − E_t²)] n + q E_t t. */
export function surfaceLoad(inside: Pair, [nx, ny]: Pair, R: number, Q: number): SurfaceLoad {
  const En = inside[0] * nx + inside[1] * ny;
  const Et = inside[1] * nx - inside[0] * ny;
  const q = (R - Q) * En;
  const normal = ((R * R - Q) * En * En - (1 - Q) * Et * Et) / 2;
  const vector = (n: number, t: number): Pair => [n * nx - t * ny, n * ny + t * nx];
  return { E: { inside, outside: vector(R * En, Et) }, q, traction: vector(normal, q * Et) };
}

/** The load where the ray from the centre through a point meets the surface. */
export function frozenLoad(field: FrozenField, [a, b]: Pair, R: number, Q: number): Local<SurfaceLoad> {
  return (along, across) => {
    const [gx, gy] = [along / (a * a), across / (b * b)];
    const length = Math.hypot(gx, gy);
    return surfaceLoad([field.innerField, 0], length === 0 ? [1, 0] : [gx / length, gy / length], R, Q);
  };
}
