/**
 * ∂c/∂t + ∇·(cu) = 0 and ∂ρₑ/∂t + ∇·(ρₑu) = 0, one axis at a time, in an order that alternates.
 *
 * The flux of c is the inner fluid in the strip that crosses a face, cut from the upwind cell's line. Each sweep
 * gives back its own dilation to the cells that began more than half full. Those terms cancel over a step, which
 * keeps the volume to round-off, and c stays in [0, 1] up to a Courant number of ½ (Weymouth and Yue 2010).
 *
 * Charge rides on the same fluxes of the two fluids, with a second-order upwind concentration.
 */
import type { Sided } from "../../../problems/fields.ts";
import type { Block } from "../../numerics/staggered/block.ts";
import { snapped, type VolumeFraction } from "./fraction.ts";

/** The charge, and how much of it a unit volume of each fluid holds beside the other in one cell. */
export interface Cargo {
  readonly charge: Float64Array;
  readonly capacity: Sided<number>;
}

export class Transport {
  /** What has entered through the sides so far. */
  readonly supplied = { volume: 0, charge: 0 };
  private firstAxis = 0;
  private readonly faces: readonly Block[];
  /** Padded. On each face: the inner fluid's share of the flux, and the flux of charge. In cells: its concentration. */
  private readonly share: Float64Array;
  private readonly current: Float64Array;
  private readonly concentration: Float64Array;
  /** From the start of the step: 1 where c > ½; the charge that dilation brings; and the first sweep's dilation. */
  private readonly isFull: Uint8Array;
  private readonly held: Float64Array;
  private readonly dilation: Float64Array;

  constructor(private readonly fraction: VolumeFraction) {
    const { mac, values } = fraction;
    this.faces = mac.axes.map((_, axis) => mac.cellBlock.with(axis, mac.everyEdge(axis)));
    [this.share, this.current, this.concentration] = [0, 1, 2].map(() => mac.createPadded());
    this.isFull = new Uint8Array(values.length);
    this.held = new Float64Array(values.length);
    this.dilation = new Float64Array(values.length);
  }

  /** The largest share of a cell that crosses one of its faces in unit time. `velocity` is padded. */
  courantRate(velocity: readonly Float64Array[]): number {
    const { cellBlock, axes, padding } = this.fraction.mac;
    const { starts, indices, shape } = cellBlock;
    let rate = 0;
    for (const axis of [0, 1]) {
      const [u, stride, { lowerShare, upperShare }] = [velocity[axis], padding.strides[axis], axes[axis]];
      for (let row = 0; row < starts.length; row++) {
        for (let p = starts[row], m = indices[axis][row], end = p + shape[0]; p < end; p++, m += 1 - axis)
          rate = Math.max(rate, lowerShare[m] * Math.abs(u[p]), upperShare[m] * Math.abs(u[p + stride]));
      }
    }
    return rate;
  }

  advance(dt: number, velocity: readonly Float64Array[], cargo?: Cargo): void {
    const { fraction, isFull, held } = this;
    const { values: c } = fraction;
    for (let cell = 0; cell < c.length; cell++) isFull[cell] = c[cell] > 0.5 ? 1 : 0;
    for (const axis of [this.firstAxis, 1 - this.firstAxis]) {
      this.findShares(dt, axis, velocity[axis]);
      if (cargo !== undefined) {
        this.findCurrents(dt, axis, velocity[axis], cargo);
        if (axis === this.firstAxis) {
          const { inside, outside } = cargo.capacity;
          fraction.mac.cellBlock.gather(this.concentration, held);
          for (let cell = 0; cell < c.length; cell++) held[cell] *= isFull[cell] === 1 ? inside : outside;
        }
      }
      this.sweep(dt, axis, velocity[axis], cargo?.charge);
      fraction.pad();
    }
    this.firstAxis = 1 - this.firstAxis;
  }

  private findShares(dt: number, axis: number, u: Float64Array): void {
    const { fraction, share } = this;
    const { padded: c, mac } = fraction;
    const faces = this.faces[axis].padded;
    const stride = mac.padding.strides[axis];
    for (let face = 0; face < faces.length; face++) {
      const p = faces[face];
      const donor = u[p] > 0 ? p - stride : p;
      const isCut = c[donor] > 0 && c[donor] < 1 && u[p] !== 0;
      share[p] = isCut ? this.shareOfStrip(donor, axis, u[p] * dt) : c[donor];
    }
  }

  /** `travel` is u·Δt on the face by which fluid leaves the donor. */
  private shareOfStrip(donor: number, axis: number, travel: number): number {
    const { lowerShare, upperShare } = this.fraction.mac.axes[axis];
    const m = this.fraction.indexAlong(axis, donor);
    const line = this.fraction.lineIn(donor);
    const volume = travel > 0 ? travel * upperShare[m] : -travel * lowerShare[m];
    // A radial strip is as wide as holds that volume, under a weight that changes by `taper` per width.
    const taper = axis === 0 ? Math.sign(travel) * line.k : 0;
    const atFace = 1 + taper / 2;
    const width = (2 * volume) / (atFace + Math.sqrt(atFace * atFace - 2 * taper * volume));
    const from = travel > 0 ? 1 - width : 0;
    const inner =
      axis === 0 ? line.volumeIn(from, from + width, 0, 1) : line.volumeIn(0, 1, from, from + width);
    return Math.min(1, inner / volume);
  }

  private findCurrents(dt: number, axis: number, u: Float64Array, { charge, capacity }: Cargo): void {
    const { fraction, share, current, concentration: s } = this;
    const { padded: c, mac } = fraction;
    const { inside, outside } = capacity;
    const cells = mac.cellBlock.padded;
    for (let cell = 0; cell < cells.length; cell++) {
      const p = cells[cell];
      s[p] = charge[cell] / (inside * c[p] + outside * (1 - c[p]));
    }
    mac.fillGhosts(s, 2);
    const { starts, indices, shape } = this.faces[axis];
    const { widths, centres } = mac.axes[axis];
    const stride = mac.padding.strides[axis];
    for (let row = 0; row < starts.length; row++) {
      for (let p = starts[row], m = indices[axis][row], end = p + shape[0]; p < end; p++, m += 1 - axis) {
        const back = u[p] > 0 ? 1 : 0;
        const donor = p - back * stride;
        // Where the fluids hold charge unequally, the concentration jumps at the interface and has no slope.
        const isSmooth =
          inside === outside || (c[donor - stride] === c[donor] && c[donor + stride] === c[donor]);
        const slope =
          (s[donor + stride] - s[donor - stride]) / (centres[m - back + 1] - centres[m - back - 1]);
        const offset = ((2 * back - 1) * widths[m - back] - u[p] * dt) / 2;
        const carrier = inside * share[p] + outside * (1 - share[p]);
        current[p] = u[p] * carrier * (isSmooth ? s[donor] + offset * slope : s[donor]);
      }
    }
  }

  private sweep(dt: number, axis: number, u: Float64Array, charge?: Float64Array): void {
    const { share, current, isFull, held, dilation, supplied } = this;
    const { values: c, volumes, mac } = this.fraction;
    const { starts, indices, shape } = mac.cellBlock;
    const { lowerShare, upperShare, cells } = mac.axes[axis];
    const stride = mac.padding.strides[axis];
    const first = indices[axis][0];
    for (let row = 0, cell = 0; row < starts.length; row++) {
      for (
        let p = starts[row], m = indices[axis][row], end = p + shape[0];
        p < end;
        p++, m += 1 - axis, cell++
      ) {
        const lower = dt * lowerShare[m];
        const upper = dt * upperShare[m];
        const q = p + stride;
        const full = isFull[cell];
        c[cell] = snapped(c[cell] + lower * u[p] * (share[p] - full) - upper * u[q] * (share[q] - full));
        if (m === first || m === first + cells - 1) {
          const face = m === first ? p : q;
          const opening = volumes[cell] * (m === first ? lower : -upper);
          supplied.volume += opening * u[face] * share[face];
          supplied.charge += opening * current[face];
        }
        if (charge === undefined) continue;
        // The second sweep takes back exactly what the first gave, whatever divergence the flow solver has left.
        dilation[cell] = axis === this.firstAxis ? upper * u[q] - lower * u[p] : -dilation[cell];
        charge[cell] += lower * current[p] - upper * current[q] + held[cell] * dilation[cell];
      }
    }
  }
}
