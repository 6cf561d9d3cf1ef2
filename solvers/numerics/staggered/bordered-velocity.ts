/**
 * A staggered velocity with its values on the sides and its ghosts, and the centred differences of it.
 *
 * Stress and convection are both the divergence of a symmetric tensor T, whose diagonal lies at the cell
 * centres and whose other entries lie on the edges. In (r, z) the third diagonal entry is T_θθ, and
 *
 *   (∇·T)_r = ∂T_rr/∂r + (T_rr − T_θθ)/r + ∂T_rz/∂z,   (∇·T)_z = ∂(r T_rz)/(r ∂r) + ∂T_zz/∂z.
 */
import { type MacGrid, PAIRS, type Viscosity } from "./mac-grid.ts";
import { Sides, STILL_WALLS, type WallVelocity } from "./walls.ts";

export class BorderedVelocity {
  /** Each component as a padded array. */
  readonly parts: readonly Float64Array[];
  readonly sides: Sides;
  /** T's diagonal, compact, and one of its other entries at a time, padded. */
  private readonly diagonal: readonly Float64Array[];
  private readonly shear: Float64Array;

  constructor(readonly mac: MacGrid) {
    this.parts = mac.axes.map(() => mac.createPadded());
    this.sides = new Sides(mac);
    this.diagonal = [0, 1, 2].map(() => new Float64Array(mac.cellBlock.size));
    this.shear = mac.createPadded();
  }

  /** `depth` layers of ghosts are filled, up to GHOSTS. */
  load(velocity: Float64Array, walls: WallVelocity = STILL_WALLS, depth: number = 1): this {
    const { faceBlocks, offsets } = this.mac;
    this.parts.forEach((part, axis) => faceBlocks[axis].scatter(velocity, part, offsets[axis]));
    this.sides.impose(this.parts, walls, depth);
    return this;
  }

  divergence(result: Float64Array): void {
    const { axes, cellBlock, padding } = this.mac;
    const { starts, indices } = cellBlock;
    const [u, v, w] = this.parts;
    const [, sy, sz] = padding.strides;
    const [nx, { lowerShare, upperShare }] = [cellBlock.shape[0], axes[0]];
    for (let row = 0, cell = 0; row < starts.length; row++) {
      const perY = axes[1].perWidth[indices[1][row]];
      for (let p = starts[row], m = indices[0][row], end = p + nx; p < end; p++, m++)
        result[cell++] = upperShare[m] * u[p + 1] - lowerShare[m] * u[p] + (v[p + sy] - v[p]) * perY;
      if (axes.length === 2) continue;
      const perZ = axes[2].perWidth[indices[2][row]];
      for (let p = starts[row], at = cell - nx; at < cell; p++) result[at++] += (w[p + sz] - w[p]) * perZ;
    }
  }

  /** The components averaged to the cell centres. */
  atCentres(): Float64Array[] {
    const { cellBlock, padding } = this.mac;
    const { padded } = cellBlock;
    return this.parts.map((part, axis) => {
      const [values, stride] = [new Float64Array(padded.length), padding.strides[axis]];
      for (let cell = 0; cell < values.length; cell++)
        values[cell] = (part[padded[cell]] + part[padded[cell] + stride]) / 2;
      return values;
    });
  }

  /**
   * result += ∇·(pI − τ), with τ = μ(∇u + ∇uᵀ − (∇·u)I). The last term vanishes in the solution, and makes
   * ∇·τ exactly μΔu where μ is uniform.
   */
  addStressTerm(pressure: Float64Array, { centres, corners }: Viscosity, result: Float64Array): void {
    this.findNormalStresses(pressure, centres);
    this.addHoopTerm(result);
    let offset = 0;
    this.mac.edgeBlocks.forEach(({ size }, pair) => {
      this.findShearStress(pair, corners, offset);
      this.addDivergence(pair, result);
      offset += size;
    });
  }

  /** result += ∇·(uu). */
  addConvection(result: Float64Array): void {
    const { parts, diagonal, shear, mac } = this;
    const { strides } = mac.padding;
    const cells = mac.cellBlock.padded;
    diagonal[2].fill(0);
    parts.forEach((part, axis) => {
      const [square, stride] = [diagonal[axis], strides[axis]];
      for (let cell = 0; cell < cells.length; cell++) {
        const sum = part[cells[cell]] + part[cells[cell] + stride];
        square[cell] = 0.25 * sum * sum;
      }
    });
    this.addHoopTerm(result);
    mac.edgeBlocks.forEach(({ padded }, pair) => {
      const [a, b] = PAIRS[pair];
      const [u, v, alongA, alongB] = [parts[a], parts[b], strides[a], strides[b]];
      for (let k = 0; k < padded.length; k++) {
        const p = padded[k];
        shear[p] = 0.25 * (u[p] + u[p - alongB]) * (v[p] + v[p - alongA]);
      }
      this.addDivergence(pair, result);
    });
  }

  private findNormalStresses(pressure: Float64Array, mu: Float64Array): void {
    const { axes, cellBlock, padding, isAxisymmetric } = this.mac;
    const { starts, indices } = cellBlock;
    const [u, v, w] = this.parts;
    const [xx, yy, zz] = this.diagonal;
    const [, sy, sz] = padding.strides;
    const [nx, { perWidth, centreRadii }] = [cellBlock.shape[0], axes[0]];
    const isPlanar = axes.length === 2 && !isAxisymmetric;
    for (let row = 0, cell = 0; row < starts.length; row++) {
      const perY = axes[1].perWidth[indices[1][row]];
      const perZ = axes.length === 3 ? axes[2].perWidth[indices[2][row]] : 0;
      for (let p = starts[row], m = indices[0][row], end = p + nx; p < end; p++, m++, cell++) {
        const ex = (u[p + 1] - u[p]) * perWidth[m];
        const ey = (v[p + sy] - v[p]) * perY;
        let ez = 0;
        if (!isPlanar) {
          ez = isAxisymmetric ? (u[p + 1] + u[p]) / (2 * centreRadii[m]) : (w[p + sz] - w[p]) * perZ;
          zz[cell] = pressure[cell] - mu[cell] * (ez - ex - ey);
        }
        xx[cell] = pressure[cell] - mu[cell] * (ex - ey - ez);
        yy[cell] = pressure[cell] - mu[cell] * (ey - ex - ez);
      }
    }
  }

  private findShearStress(pair: number, mu: Float64Array, offset: number): void {
    const { shear, mac } = this;
    const [a, b] = PAIRS[pair];
    const { starts, indices, shape } = mac.edgeBlocks[pair];
    const [u, v] = [this.parts[a], this.parts[b]];
    const [alongA, alongB] = [mac.padding.strides[a], mac.padding.strides[b]];
    const [perA, step] = [mac.axes[a].perGap, a === 0 ? 1 : 0];
    for (let row = 0, edge = offset; row < starts.length; row++) {
      const perB = mac.axes[b].perGap[indices[b][row]];
      for (let p = starts[row], m = indices[a][row], end = p + shape[0]; p < end; p++, m += step)
        shear[p] = -mu[edge++] * ((u[p] - u[p - alongB]) * perB + (v[p] - v[p - alongA]) * perA[m]);
    }
  }

  private addHoopTerm(result: Float64Array): void {
    const { axes, links, faceBlocks, isAxisymmetric } = this.mac;
    if (!isAxisymmetric) return;
    const { lower, upper, perGap } = links;
    const [rr, , hoop] = this.diagonal;
    const { widths, edgeRadii } = axes[0];
    const { indices, shape } = faceBlocks[0];
    for (let row = 0, face = 0; row < shape[1]; row++) {
      for (let m = indices[0][row], end = m + shape[0]; m < end; m++, face++) {
        const inner = widths[m - 1] * (rr[lower[face]] - hoop[lower[face]]);
        const outer = widths[m] * (rr[upper[face]] - hoop[upper[face]]);
        result[face] += ((inner + outer) * perGap[face]) / (2 * edgeRadii[m]);
      }
    }
  }

  /** The part of ∇·T from one entry off the diagonal. Each diagonal entry goes with the first one in its row. */
  private addDivergence(pair: number, result: Float64Array): void {
    const [a, b] = PAIRS[pair];
    this.addRow(a, b, pair === 0, result);
    this.addRow(b, a, pair < 2, result);
  }

  private addRow(component: number, axis: number, hasDiagonal: boolean, result: Float64Array): void {
    const { shear, mac } = this;
    const { starts, indices, shape } = mac.faceBlocks[component];
    const { lowerShare, upperShare } = mac.axes[axis];
    const { lower, upper, perGap } = mac.links;
    const normal = this.diagonal[component];
    const stride = mac.padding.strides[axis];
    const step = axis === 0 ? 1 : 0;
    for (let row = 0, face = mac.offsets[component]; row < starts.length; row++) {
      for (let p = starts[row], m = indices[axis][row], end = p + shape[0]; p < end; p++, m += step, face++) {
        const along = hasDiagonal ? (normal[upper[face]] - normal[lower[face]]) * perGap[face] : 0;
        result[face] += along + upperShare[m] * shear[p + stride] - lowerShare[m] * shear[p];
      }
    }
  }
}
