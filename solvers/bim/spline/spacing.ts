/**
 * Where the markers go: at equal steps of ∫ρ ds, with ρ³ = κ₁² + (κ₂/4)² + 1/ℓ² from the curvatures in the
 * plane and round the axis, and the size ℓ of the body.
 * Tips and necks draw markers, and a round body has them evenly.
 *
 * ρ³ is smoothed over a fixed share of the markers, because the spline's curvature is fourth order only
 * if the spacing varies smoothly.
 */
import type { PlaneGeometry } from "../../../problems/geometry.ts";
import type { Contour } from "../../numerics/drop-measures.ts";
import { gaussRule } from "../../numerics/quadrature.ts";
import { bodyThrough, type Curve, sampleBody } from "./curve.ts";
import { Mesh } from "./mesh.ts";
import { valueAt } from "./quintic.ts";

/** A neck still draws markers, but the straight sides of a slender body leave them to its tips. */
const HOOP_WEIGHT = 0.25;
/** The standard deviation of the smoothing, as a share of the markers from pole to pole. */
const SMOOTHING = 0.04;
const INVERSION_STEPS = 4;

function smoothed(values: Float64Array, { pieces, isPeriodic }: Curve): Float64Array {
  const variance = (SMOOTHING * (isPeriodic ? pieces / 2 : pieces)) ** 2;
  const passes = Math.ceil(2 * variance);
  const share = variance / (2 * passes);
  const last = values.length - 1;
  let [current, next]: Float64Array[] = [values, values.slice()];
  for (let pass = 0; pass < passes; pass++, [current, next] = [next, current]) {
    for (let k = 0; k <= last; k++) {
      const before = current[k > 0 ? k - 1 : isPeriodic ? last : 1];
      const after = current[k < last ? k + 1 : isPeriodic ? 0 : last - 1];
      next[k] = current[k] + share * (before - 2 * current[k] + after);
    }
  }
  return current;
}

function logDensity(mesh: Mesh): Float64Array {
  const [curve] = mesh.curves;
  const size = mesh.length / (curve.isPeriodic ? 2 * Math.PI : Math.PI);
  const values = mesh.map((node) => {
    const hoop = mesh.curvature[node] - mesh.bending[node];
    return mesh.bending[node] ** 2 + (HOOP_WEIGHT * hoop) ** 2 + 1 / size ** 2;
  });
  return curve.fit(smoothed(mesh.atMarkers(values), curve).map((cube) => Math.log(cube) / 3));
}

export interface Redistributed {
  readonly mesh: Mesh;
  /** Takes values at the old markers to the new ones. */
  readonly carry: (values: Float64Array) => Float64Array;
}

/** The same body with `pieces` elements. The first marker stays where it is. */
export function redistribute(mesh: Mesh, pieces: number): Redistributed {
  const [curve] = mesh.curves;
  const logRho = logDensity(mesh);
  const { nodes, weights } = gaussRule(4);
  const density = (piece: number, t: number): number =>
    Math.exp(valueAt(logRho, piece, t)) * curve.speed(piece, t);
  const massTo = (piece: number, t: number): number =>
    t * nodes.reduce((sum, node, k) => sum + weights[k] * density(piece, t * node), 0);
  const masses = curve.chords.map((_, piece) => massTo(piece, 1));
  const total = masses.reduce((sum, mass) => sum + mass, 0);

  let [piece, passed] = [0, 0];
  const places = Array.from({ length: curve.isPeriodic ? pieces : pieces + 1 }, (_, marker) => {
    const wanted = (total * marker) / pieces;
    while (piece < curve.pieces - 1 && passed + masses[piece] <= wanted) passed += masses[piece++];
    let t = (wanted - passed) / masses[piece];
    for (let k = 0; k < INVERSION_STEPS; k++) t -= (passed + massTo(piece, t) - wanted) / density(piece, t);
    return [piece, t];
  });
  const resample = (spline: Float64Array): Float64Array =>
    Float64Array.from(places, ([k, t]) => valueAt(spline, k, t));
  return {
    mesh: new Mesh([bodyThrough(curve.geometry, resample(curve.xPieces), resample(curve.yPieces))]),
    carry: (values) => resample(curve.fit(values)),
  };
}

/** A problem's curve is first copied this finely, which leaves 4⁻⁶ of the mesh's own error in position. */
const OVERSAMPLING = 4;
const FEWEST_SAMPLES = 256;

export function meshBody(geometry: PlaneGeometry, contour: Contour, pieces: number): Mesh {
  const copy = sampleBody(geometry, contour, Math.max(FEWEST_SAMPLES, OVERSAMPLING * pieces));
  return redistribute(new Mesh([copy]), pieces).mesh;
}

/** The body whose markers lie `distances` along the normals of this one's. */
export function displace(mesh: Mesh, distances: ArrayLike<number>): Mesh {
  const [{ x, y }] = mesh.curves;
  const moved = (from: Float64Array, normal: Float64Array): Float64Array =>
    from.map((value, marker) => value + distances[marker] * normal[2 * marker]);
  return new Mesh([bodyThrough(mesh.geometry, moved(x, mesh.nx), moved(y, mesh.ny))]);
}
