/**
 * κ = ∇·n from height functions (Cummins et al. 2005; Popinet 2009).
 *
 * The fractions in a column of cells that runs from full to empty add up to the interface's position H there.
 * With s = 1 if the inner fluid lies below it and −1 otherwise, three neighbouring columns give
 *
 *   κ = −s H″/(1 + H′²)^(3/2),   plus n_r/r in axisymmetry.
 *
 * Where neither axis has three such columns, a parabola through the middles of the nearby lines takes over.
 */
import { LeastSquares } from "../../numerics/least-squares.ts";
import { GHOSTS } from "../../numerics/staggered/axis.ts";
import type { VolumeFraction } from "./fraction.ts";

/** A column ends at a cell this close to full or empty, so that a wisp does not lengthen it. */
const NEARLY_PURE = 1e-6;
/** Cells that a column may run either way. */
const COLUMN_REACH = 5;
/** Points of the fit must spread along the tangent by more than this share of their distance. */
const INDEPENDENCE = 1e-3;

/** H in the column along `axis` through the padded index p, or NaN if it does not hold exactly one interface. */
export function heightAt(fraction: VolumeFraction, p: number, axis: number, s: number): number {
  const { padded: c, mac } = fraction;
  const { edges, widths, centreRadii, cells } = mac.axes[axis];
  const stride = mac.padding.strides[axis];
  const isRadial = mac.isAxisymmetric && axis === 0;
  const start = fraction.indexAlong(axis, p);
  const origin = p - start * stride;
  /** The first cell in a direction whose fraction is `goal`, if the fractions get there without turning back. */
  const reach = (direction: number, goal: number): number => {
    for (let k = 0, m = start, hasLeft = false; k <= COLUMN_REACH; k++, m += direction) {
      if (m < (isRadial ? GHOSTS : 0) || m >= cells + 2 * GHOSTS) break;
      const distance = Math.abs(c[origin + m * stride] - goal);
      if (distance < NEARLY_PURE) return m;
      if (distance <= 1 - NEARLY_PURE) hasLeft = true;
      else if (hasLeft) break;
    }
    return Number.NaN;
  };
  const full = reach(-s, 1);
  const empty = reach(s, 0);
  if (Number.isNaN(full + empty)) return Number.NaN;
  let volume = 0;
  for (let m = full; m !== empty + s; m += s) volume += c[origin + m * stride] * widths[m] * centreRadii[m];
  const base = edges[s > 0 ? full : full + 1];
  return isRadial ? Math.sqrt(base * base + 2 * s * volume) : base + s * volume;
}

export class Curvature {
  /** In each cell that the interface cuts or bounds, and NaN in the others. */
  readonly values: Float64Array;
  /** Cells that have needed the parabola so far. */
  fits = 0;
  private readonly fit = new LeastSquares(9, 3);
  private readonly offsets = new Float64Array(9);

  constructor(private readonly fraction: VolumeFraction) {
    this.values = new Float64Array(fraction.values.length);
  }

  update(): this {
    const { fraction, values } = this;
    const { padded: c, mac } = fraction;
    const cells = mac.cellBlock.padded;
    const row = mac.padding.strides[1];
    for (let cell = 0; cell < cells.length; cell++) {
      const p = cells[cell];
      const other = 1 - c[p];
      const isCut = c[p] > 0 && c[p] < 1;
      const isBounded =
        c[p - 1] === other || c[p + 1] === other || c[p - row] === other || c[p + row] === other;
      values[cell] = isCut || isBounded ? this.at(p) : Number.NaN;
    }
    return this;
  }

  private at(p: number): number {
    const { mx, my } = this.fraction.normalIn(p);
    const steeper = Math.abs(mx) > Math.abs(my) ? 0 : 1;
    for (const axis of [steeper, 1 - steeper]) {
      const kappa = this.fromHeights(p, axis, Math.sign(axis === 0 ? mx : my));
      if (!Number.isNaN(kappa)) return kappa;
    }
    this.fits++;
    return this.fromParabola(p);
  }

  private fromHeights(p: number, axis: number, s: number): number {
    const { fraction } = this;
    const { axes, padding, isAxisymmetric } = fraction.mac;
    const { gaps, centres } = axes[1 - axis];
    const m = fraction.indexAlong(1 - axis, p);
    const across = padding.strides[1 - axis];
    const H = heightAt(fraction, p, axis, s);
    const before = (H - heightAt(fraction, p - across, axis, s)) / gaps[m];
    const after = (heightAt(fraction, p + across, axis, s) - H) / gaps[m + 1];
    const slope = (before + after) / 2;
    const stretch = Math.sqrt(1 + slope * slope);
    const planar = (-2 * s * (after - before)) / ((gaps[m] + gaps[m + 1]) * stretch * stretch * stretch);
    if (!isAxisymmetric) return planar;
    return planar + (s / stretch) * (axis === 0 ? 1 / H : -slope / centres[m]);
  }

  /** In the frame of the cell's own line. Fewer than three points, as round a speck, give no bending. */
  private fromParabola(p: number): number {
    const { fraction, fit, offsets } = this;
    const { padded: c, mac } = fraction;
    const row = mac.padding.strides[1];
    const { middle, normal } = fraction.facetIn(p);
    const [nx, ny] = normal;
    let points = 0;
    for (const q of [-row, 0, row].flatMap((j) => [p + j - 1, p + j, p + j + 1])) {
      if (c[q] < NEARLY_PURE || c[q] > 1 - NEARLY_PURE) continue;
      const facet = fraction.facetIn(q);
      // A line that faces the other way belongs to another sheet.
      if (facet.normal[0] * nx + facet.normal[1] * ny <= 0) continue;
      const [dx, dy] = [facet.middle[0] - middle[0], facet.middle[1] - middle[1]];
      const weight = Math.sqrt(facet.length);
      for (const power of [0, 1, 2]) fit.matrix[9 * power + points] = weight * (nx * dy - ny * dx) ** power;
      offsets[points++] = weight * (nx * dx + ny * dy);
    }
    const isDetermined = points >= 3 && fit.factor(points, 3, INDEPENDENCE) === 3;
    if (isDetermined) fit.solve(3, offsets);
    const planar = isDetermined ? (-2 * offsets[2]) / (1 + offsets[1] ** 2) ** 1.5 : 0;
    // No drop that the grid holds is more curved than one of a cell's radius.
    const most = 1 / mac.axes[0].widths[fraction.indexAlong(0, p)];
    const limited = (kappa: number): number => Math.max(-most, Math.min(most, kappa));
    return limited(planar) + (mac.isAxisymmetric ? limited(nx / Math.max(middle[0], Number.MIN_VALUE)) : 0);
  }
}
