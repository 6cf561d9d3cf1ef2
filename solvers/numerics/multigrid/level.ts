/**
 * One grid of the multigrid hierarchy, as a network of cells joined by conductances:
 *
 *   (A x)ᵢ = (massᵢ + wallᵢ) xᵢ + Σ over faces of c (xᵢ − x_neighbour).
 */

export interface Network {
  /** Cells along each of three axes, first index fastest. A plane has 1 along the third. */
  readonly shape: readonly [number, number, number];
  /**
   * For each axis, the conductance β·area/distance of each cell's lower face. That of the first cell joins it
   * to the last, and is 0 unless the axis is periodic.
   */
  readonly faces: readonly [Float64Array, Float64Array, Float64Array];
  /** The conductance to walls where x is given. The wall's value times it belongs on the right-hand side. */
  readonly wall: Float64Array;
  /** c·volume, for the equation c x − ∇·(β∇x) = f. */
  readonly mass: Float64Array;
}

export class Level implements Network {
  readonly size: number;
  readonly faces: [Float64Array, Float64Array, Float64Array];
  readonly wall: Float64Array;
  readonly mass: Float64Array;
  readonly diagonal: Float64Array;
  private readonly inverse: Float64Array;
  /** What the neighbours in other rows give to each cell of one row. */
  private readonly across: Float64Array;

  constructor(readonly shape: Network["shape"]) {
    this.size = shape[0] * shape[1] * shape[2];
    const array = (): Float64Array => new Float64Array(this.size);
    this.faces = [array(), array(), array()];
    [this.wall, this.mass, this.diagonal, this.inverse] = [array(), array(), array(), array()];
    this.across = new Float64Array(shape[0]);
  }

  /** Call after the conductances have changed. */
  updateDiagonal(): void {
    const { size, shape, diagonal, inverse } = this;
    for (let i = 0; i < size; i++) diagonal[i] = this.wall[i] + this.mass[i];
    for (let axis = 0, stride = 1; axis < 3; stride *= shape[axis++]) {
      const face = this.faces[axis];
      const span = stride * shape[axis];
      // A face from a cell to itself carries nothing.
      if (shape[axis] === 1) face.fill(0);
      for (let base = 0; base < size && shape[axis] > 1; base += span) {
        for (let k = 0; k < span; k++)
          diagonal[base + k] +=
            face[base + k] + face[base + (k + stride < span ? k + stride : k + stride - span)];
      }
    }
    for (let i = 0; i < size; i++) inverse[i] = diagonal[i] > 0 ? 1 / diagonal[i] : 0;
  }

  private gatherAcross(row: number, x: Float64Array): void {
    const [nx, ny, nz] = this.shape;
    const { across } = this;
    const [here, j, k] = [row * nx, row % ny, Math.floor(row / ny)];
    const [south, north] = [here + (j > 0 ? -nx : (ny - 1) * nx), here + (j < ny - 1 ? nx : (1 - ny) * nx)];
    const cy = this.faces[1];
    for (let i = 0; i < nx; i++) across[i] = cy[here + i] * x[south + i] + cy[north + i] * x[north + i];
    if (nz === 1) return;
    const [below, above] = [
      here + (k > 0 ? -1 : nz - 1) * nx * ny,
      here + (k < nz - 1 ? 1 : 1 - nz) * nx * ny,
    ];
    const cz = this.faces[2];
    for (let i = 0; i < nx; i++) across[i] += cz[here + i] * x[below + i] + cz[above + i] * x[above + i];
  }

  apply(x: Float64Array, out: Float64Array): void {
    const { across, diagonal } = this;
    const [nx, cx] = [this.shape[0], this.faces[0]];
    for (let row = 0, here = 0; here < this.size; row++, here += nx) {
      this.gatherAcross(row, x);
      let west = x[here + nx - 1];
      for (let i = 0, p = here; i < nx; i++, p++) {
        const east = i < nx - 1 ? p + 1 : here;
        out[p] = diagonal[p] * x[p] - cx[p] * west - cx[east] * x[east] - across[i];
        west = x[p];
      }
    }
  }

  /** One Gauss-Seidel sweep in the cells' order. */
  sweepForward(b: Float64Array, x: Float64Array): void {
    const { across, inverse } = this;
    const [nx, cx] = [this.shape[0], this.faces[0]];
    for (let row = 0, here = 0; here < this.size; row++, here += nx) {
      this.gatherAcross(row, x);
      let west = x[here + nx - 1];
      for (let i = 0, p = here; i < nx; i++, p++) {
        const east = i < nx - 1 ? p + 1 : here;
        // Only the last product waits for the cell before.
        west = inverse[p] * (b[p] + across[i] + cx[east] * x[east]) + inverse[p] * cx[p] * west;
        x[p] = west;
      }
    }
  }

  /** The same sweep in reverse, which is its transpose. */
  sweepBackward(b: Float64Array, x: Float64Array): void {
    const { across, inverse } = this;
    const [nx, cx] = [this.shape[0], this.faces[0]];
    for (let here = this.size - nx; here >= 0; here -= nx) {
      this.gatherAcross(here / nx, x);
      let [east, toEast] = [x[here], cx[here]];
      for (let i = nx - 1, p = here + i; i >= 0; i--, p--) {
        east =
          inverse[p] * (b[p] + across[i] + cx[p] * x[i > 0 ? p - 1 : here + nx - 1]) +
          inverse[p] * toEast * east;
        x[p] = east;
        toEast = cx[p];
      }
    }
  }
}
