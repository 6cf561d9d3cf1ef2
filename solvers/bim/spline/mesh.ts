/**
 * Quadratic elements on spline curves (Zhou and Troian, equations 1.18, 3.5 and 3.6).
 *
 * Each piece is an element, with a node at each end and one at half its arc length. Densities are quadratic
 * in the fraction ξ of the arc length. Node 2k of a curve is its marker k. Where two curves meet, each has
 * its own node, so that a flux can take two values.
 */
import type { PlaneGeometry } from "../../../problems/geometry.ts";
import { gaussRule, type Rule } from "../../numerics/quadrature.ts";
import { dot } from "../../numerics/vectors.ts";
import type { Curve, Parity } from "./curve.ts";
import { bendAt, setPiece, slopeAt, TERMS, valueAt } from "./quintic.ts";

/** A quadrature point is x, y, n_x, n_y, and its weight in arc length times each of three shape functions. */
export const POINT = 7;
/** Gauss points on an element that is far from the target, and on one that is not. */
export const FAR_POINTS = 4;
export const NEAR_POINTS = 8;

/** ξ(t) is within O(h²) of t, so each of Newton's steps from ½ gains many digits. */
const MIDDLE_STEPS = 3;

export class Element {
  readonly length: number;
  /** The t at which ξ = ½. */
  readonly middle: number;
  /** ξ(t), as the quintic that matches it to the second derivative at both ends. */
  private readonly fraction: Float64Array;

  constructor(
    readonly curve: Curve,
    readonly piece: number,
    readonly nodes: readonly [number, number, number],
  ) {
    const { nodes: points, weights } = gaussRule(NEAR_POINTS);
    const length = points.reduce((sum, t, k) => sum + weights[k] * curve.speed(piece, t), 0);
    const jet = (t: number): number[] => [
      t,
      curve.speed(piece, t) / length,
      curve.acceleration(piece, t) / length / 2,
    ];
    this.length = length;
    this.fraction = new Float64Array(TERMS);
    setPiece(this.fraction, 0, jet(0), jet(1));
    let t = 0.5;
    for (let k = 0; k < MIDDLE_STEPS; k++)
      t -= (valueAt(this.fraction, 0, t) - 0.5) / slopeAt(this.fraction, 0, t);
    this.middle = t;
  }

  /** Writes the points of a rule laid from t = `from` to `to`, either way round, and returns where they end. */
  place({ nodes, weights }: Rule, from: number, to: number, points: Float64Array, start: number): number {
    const { piece, fraction } = this;
    const { xPieces, yPieces } = this.curve;
    let at = start;
    for (let k = 0; k < nodes.length; k++, at += POINT) {
      const t = from + (to - from) * nodes[k];
      const dx = slopeAt(xPieces, piece, t);
      const dy = slopeAt(yPieces, piece, t);
      const speed = Math.sqrt(dx * dx + dy * dy);
      const weight = weights[k] * Math.abs(to - from) * speed;
      const xi = valueAt(fraction, 0, t);
      points[at] = valueAt(xPieces, piece, t);
      points[at + 1] = valueAt(yPieces, piece, t);
      points[at + 2] = -dy / speed;
      points[at + 3] = dx / speed;
      points[at + 4] = weight * (1 - xi) * (1 - 2 * xi);
      points[at + 5] = weight * 4 * xi * (1 - xi);
      points[at + 6] = weight * xi * (2 * xi - 1);
    }
    return at;
  }
}

/** A function along a body at every node, with its derivatives in arc length. */
export interface NodalJet {
  readonly value: Float64Array;
  readonly ds: Float64Array;
  readonly dss: Float64Array;
}

export class Mesh {
  readonly geometry: PlaneGeometry;
  readonly elements: Element[] = [];
  /** The first node of each curve. */
  readonly starts: number[] = [];
  readonly size: number;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly nx: Float64Array;
  readonly ny: Float64Array;
  /** The curvature within the plane, and the whole of it, κ = ∇·n. */
  readonly bending: Float64Array;
  readonly curvature: Float64Array;
  /** ∫ Nₖ dS, with dS = 2πr ds in axisymmetry. */
  readonly weights: Float64Array;
  /** The far rule of each element in turn, and the near rule. */
  readonly farPoints: Float64Array;
  readonly nearPoints: Float64Array;
  readonly length: number;
  readonly area: number;
  /** The piece and the t of each node, and |ẋ| and its derivative there. */
  private readonly places: { piece: number; t: number; speed: number; acceleration: number }[] = [];

  constructor(readonly curves: readonly Curve[]) {
    this.geometry = curves[0].geometry;
    this.size = curves.reduce((sum, curve) => sum + curve.pieces + curve.x.length, 0);
    const nodal = (): Float64Array => new Float64Array(this.size);
    [this.x, this.y, this.nx, this.ny] = [nodal(), nodal(), nodal(), nodal()];
    [this.bending, this.curvature, this.weights] = [nodal(), nodal(), nodal()];
    for (const curve of curves) this.addCurve(curve);
    this.farPoints = this.pointsOf(gaussRule(FAR_POINTS));
    this.nearPoints = this.pointsOf(gaussRule(NEAR_POINTS));
    this.elements.forEach(({ nodes }, e) => {
      for (let at = e * NEAR_POINTS * POINT, k = 0; k < NEAR_POINTS; k++, at += POINT) {
        const ring = this.ring(this.nearPoints[at]);
        for (let shape = 0; shape < 3; shape++)
          this.weights[nodes[shape]] += ring * this.nearPoints[at + 4 + shape];
      }
    });
    this.length = this.elements.reduce((sum, element) => sum + element.length, 0);
    this.area = this.weights.reduce((sum, weight) => sum + weight, 0);
  }

  /** One number per node. */
  map(value: (node: number) => number): Float64Array {
    return this.x.map((_, node) => value(node));
  }

  mean(values: Float64Array): number {
    return dot(this.weights, values) / this.area;
  }

  isOnAxis(node: number): boolean {
    return this.geometry === "axisymmetric" && this.x[node] === 0;
  }

  /** The volume inside and its centroid, from ∮ x·n dS and ∮ x (x·n) dS. */
  bulk(): { readonly volume: number; readonly centroid: readonly [number, number] } {
    const p = this.nearPoints;
    const d = this.geometry === "planar" ? 2 : 3;
    let [volume, momentX, momentY] = [0, 0, 0];
    for (let at = 0; at < p.length; at += POINT) {
      const cone =
        this.ring(p[at]) * (p[at + 4] + p[at + 5] + p[at + 6]) * (p[at] * p[at + 2] + p[at + 1] * p[at + 3]);
      volume += cone / d;
      momentX += (cone * p[at]) / (d + 1);
      momentY += (cone * p[at + 1]) / (d + 1);
    }
    return { volume, centroid: [d === 2 ? momentX / volume : 0, momentY / volume] };
  }

  /** On a mesh of one body: the values at its markers. */
  atMarkers(values: Float64Array): Float64Array {
    return this.curves[0].x.map((_, marker) => values[2 * marker]);
  }

  /** On a mesh of one body: the spline through values at its markers. */
  interpolate(markerValues: Float64Array, parity: Parity = "even"): NodalJet {
    const pieces = this.curves[0].fit(markerValues, parity);
    const [value, ds, dss] = [this.x.slice(), this.x.slice(), this.x.slice()];
    this.places.forEach(({ piece, t, speed, acceleration }, node) => {
      value[node] = valueAt(pieces, piece, t);
      ds[node] = slopeAt(pieces, piece, t) / speed;
      dss[node] = (bendAt(pieces, piece, t) - ds[node] * acceleration) / (speed * speed);
    });
    return { value, ds, dss };
  }

  /** ∇ₛ·(f t) at a node, from f and df/ds there. */
  divergence(node: number, f: number, slope: number): number {
    if (this.geometry === "planar") return slope;
    return slope + (this.isOnAxis(node) ? slope : (f * this.ny[node]) / this.x[node]);
  }

  private ring(x: number): number {
    return this.geometry === "planar" ? 1 : 2 * Math.PI * x;
  }

  private addCurve(curve: Curve): void {
    const first = this.places.length;
    const count = curve.pieces + curve.x.length;
    this.starts.push(first);
    for (let piece = 0; piece < curve.pieces; piece++) {
      const at = first + 2 * piece;
      const element = new Element(curve, piece, [at, at + 1, first + ((2 * piece + 2) % count)]);
      this.elements.push(element);
      this.addNode(curve, piece, 0);
      this.addNode(curve, piece, element.middle);
    }
    if (!curve.isPeriodic) this.addNode(curve, curve.pieces - 1, 1);
  }

  private addNode(curve: Curve, piece: number, t: number): void {
    const node = this.places.length;
    const speed = curve.speed(piece, t);
    this.places.push({ piece, t, speed, acceleration: curve.acceleration(piece, t) });
    // The last marker itself, since rounding in the polynomial would take a pole off the axis.
    this.x[node] = t === 1 ? curve.x[piece + 1] : valueAt(curve.xPieces, piece, t);
    this.y[node] = t === 1 ? curve.y[piece + 1] : valueAt(curve.yPieces, piece, t);
    this.nx[node] = -slopeAt(curve.yPieces, piece, t) / speed;
    this.ny[node] = slopeAt(curve.xPieces, piece, t) / speed;
    this.bending[node] = curve.bending(piece, t);
    const hoop = this.isOnAxis(node) ? this.bending[node] : this.nx[node] / this.x[node];
    this.curvature[node] = this.bending[node] + (this.geometry === "planar" ? 0 : hoop);
  }

  private pointsOf(rule: Rule): Float64Array {
    const points = new Float64Array(this.elements.length * rule.nodes.length * POINT);
    let at = 0;
    for (const element of this.elements) at = element.place(rule, 0, 1, points, at);
    return points;
  }
}
