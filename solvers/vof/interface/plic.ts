/**
 * The interface in one cell as a straight line (Youngs 1982).
 *
 * In the cell's own coordinates, the unit square, the inner fluid is where mx·x + my·y ≤ α. Volumes have the
 * weight 1 + k(x − ½), with k the cell's width over its radius in axisymmetry and 0 in the plane. So c is a true
 * share of the ring's volume, and the split advection conserves that volume as it does an area.
 */

/** A component of the normal is kept from zero by this much, which spares every formula its special cases. */
const LEAST_COMPONENT = 1e-14;
/** The line holds its volume to round-off. The secant takes about four steps to get there. */
const VOLUME_TOLERANCE = 1e-15;
const MOST_SECANT_STEPS = 40;

function clamp(value: number, lower: number, upper: number): number {
  return Math.min(upper, Math.max(lower, value));
}

export class Line {
  /** Out of the inner fluid, with |mx| + |my| = 1. */
  mx = 1;
  my = 0;
  alpha = 0;
  k = 0;

  /** Returns the factor by which the normal was scaled. */
  setNormal(mx: number, my: number): number {
    const scale = 1 / (Math.abs(mx) + Math.abs(my) + 2 * LEAST_COMPONENT);
    this.mx = (mx + (mx < 0 ? -LEAST_COMPONENT : LEAST_COMPONENT)) * scale;
    this.my = (my + (my < 0 ? -LEAST_COMPONENT : LEAST_COMPONENT)) * scale;
    return scale;
  }

  /**
   * The normal from the 3 × 3 cells round index p of a padded array, by the mixed rule of Aulisa et al. (2007).
   * Centred columns are exact for a line that stays within them, and too flat otherwise; then Youngs' is steeper.
   */
  orient(c: Float64Array, p: number, row: number): this {
    const cornersX = c[p - 1 - row] + c[p - 1 + row] - c[p + 1 - row] - c[p + 1 + row];
    const cornersY = c[p - 1 - row] + c[p + 1 - row] - c[p - 1 + row] - c[p + 1 + row];
    const columnsX = (cornersX + c[p - 1] - c[p + 1]) / 2;
    const columnsY = (cornersY + c[p - row] - c[p + row]) / 2;
    const youngsX = cornersX + 2 * (c[p - 1] - c[p + 1]);
    const youngsY = cornersY + 2 * (c[p - row] - c[p + row]);
    const isFlat = Math.abs(columnsX) <= Math.abs(columnsY);
    const isYoungsSteeper = isFlat
      ? Math.abs(youngsX) > Math.abs(columnsX * youngsY)
      : Math.abs(youngsY) > Math.abs(columnsY * youngsX);
    if (isYoungsSteeper) this.setNormal(youngsX, youngsY);
    else if (isFlat) this.setNormal(columnsX, Math.sign(columnsY));
    else this.setNormal(Math.sign(columnsX), columnsY);
    return this;
  }

  /** Moves the line until the inner fluid has the share c of the cell. */
  place(c: number, k: number): this {
    this.k = k;
    this.placeByArea(c);
    // The volume is nearly linear in the area, so the secant method runs on that, within a bracket.
    let below = 0;
    let above = 1;
    let last = c < 0.5 ? 0 : 1;
    let lastExcess = last - c;
    for (let step = 0, area = c; k > 0 && step < MOST_SECANT_STEPS; step++) {
      const excess = this.volumeIn(0, 1, 0, 1) - c;
      if (Math.abs(excess) < VOLUME_TOLERANCE) break;
      if (excess < 0) below = area;
      else above = area;
      const next = area - (excess * (area - last)) / (excess - lastExcess);
      last = area;
      lastExcess = excess;
      area = next > below && next < above ? next : (below + above) / 2;
      this.placeByArea(area);
    }
    return this;
  }

  /** The inner fluid in a rectangle, as a share of the whole cell. */
  volumeIn(x0: number, x1: number, y0: number, y1: number): number {
    const { mx, my, alpha, k } = this;
    const low = Math.min(my * y0, my * y1);
    const rise = Math.abs(my) * (y1 - y0);
    // The line crosses the rectangle between x = from and x = to. On one side of that it is full.
    const from = clamp((alpha - low - (mx > 0 ? rise : 0)) / mx, x0, x1);
    const to = clamp((alpha - low - (mx > 0 ? 0 : rise)) / mx, x0, x1);
    const full =
      mx > 0 ? (from - x0) * (1 + (k * (x0 + from - 1)) / 2) : (x1 - to) * (1 + (k * (to + x1 - 1)) / 2);
    const first = clamp((alpha - low - mx * from) / rise, 0, 1);
    const second = clamp((alpha - low - mx * to) / rise, 0, 1);
    const mean =
      ((first + second) / 2) * (1 + (k * (from + to - 1)) / 2) + ((second - first) * k * (to - from)) / 12;
    return (y1 - y0) * (full + (to > from ? (to - from) * mean : 0));
  }

  /** The middle of the line's part within the cell, and that part's extent along each axis. */
  segment(): { readonly middle: readonly number[]; readonly span: readonly number[] } {
    const { mx, my, alpha } = this;
    const xs = [0, my].map((side) => clamp((alpha - side) / mx, 0, 1));
    const ys = [0, mx].map((side) => clamp((alpha - side) / my, 0, 1));
    return { middle: [(xs[0] + xs[1]) / 2, (ys[0] + ys[1]) / 2], span: [xs[1] - xs[0], ys[1] - ys[0]] };
  }

  /** The closed form of Scardovelli and Zaleski (2000): a triangle, then a trapezium, and their complements. */
  private placeByArea(area: number): void {
    const { mx, my } = this;
    const small = Math.min(Math.abs(mx), Math.abs(my));
    const large = 1 - small;
    const lesser = Math.min(area, 1 - area);
    const depth =
      2 * large * lesser < small ? Math.sqrt(2 * small * large * lesser) : large * lesser + small / 2;
    this.alpha = (area < 0.5 ? depth : 1 - depth) + Math.min(mx, 0) + Math.min(my, 0);
  }
}
