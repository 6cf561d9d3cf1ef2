/** The two D2Q9 lattices of a periodic channel: their storage, their walls, and the kernels that step them. */
import { createArena } from "../../numerics/arena.ts";
import { CX, WEIGHTS } from "../directions.ts";
import { BINARY } from "./trt.generated.ts";

type Kernels = Record<"stepFlow" | "sumCharge" | "stepCharge", (...addressesAndNumbers: number[]) => void>;

/** The directions that leave the floor. The one after each leaves the ceiling. */
const RISING = [3, 5, 7];

/** Each direction with its y reversed. */
const MIRRORED = [0, 1, 2, 4, 3, 8, 7, 6, 5];

export interface Rates {
  readonly even: number;
  readonly odd: number;
}

/** Four sets of populations, three vectors and two scalars. */
export const CHANNEL_PLANES = 44;

/** All in lattice units. A field has a ghost node all round, and a vector is two planes. */
export class Channel {
  readonly row: number;
  readonly plane: number;
  flow: Float64Array;
  carriers: Float64Array;
  readonly force: Float64Array;
  readonly velocity: Float64Array;
  readonly drift: Float64Array;
  readonly charge: Float64Array;
  readonly source: Float64Array;
  /** The drift through the two walls, for each column. */
  readonly floorDrift: Float64Array;
  readonly ceilingDrift: Float64Array;
  private nextFlow: Float64Array;
  private nextCarriers: Float64Array;
  private readonly kernels: Kernels;

  constructor(
    readonly nx: number,
    readonly ny: number,
  ) {
    // The kernels take nodes in pairs, and may run one past an odd row.
    this.row = nx + 2 + 3 * (nx % 2);
    this.plane = this.row * (ny + 2);
    const arena = createArena<Kernels>(BINARY, 8 * CHANNEL_PLANES * this.plane);
    const planes = (count: number): Float64Array => arena.float64(count * this.plane);
    this.kernels = arena.kernels;
    [this.flow, this.nextFlow, this.carriers, this.nextCarriers] = [9, 9, 9, 9].map(planes);
    [this.force, this.velocity, this.drift, this.charge, this.source] = [2, 2, 2, 1, 1].map(planes);
    [this.floorDrift, this.ceilingDrift] = [new Float64Array(nx), new Float64Array(nx)];
  }

  /** Columns and rows count from 0. */
  at(i: number, j: number): number {
    return (j + 1) * this.row + i + 1;
  }

  /** Streams the charge, and sums it into `charge`. `collideCharge` must follow. */
  streamCharge(): void {
    const { carriers, charge, plane, row, nx, ny } = this;
    for (const up of RISING) {
      const mirrored = MIRRORED[up];
      for (let i = 0; i < nx; i++) {
        // The injector holds q = 1 by anti-bounce-back, on the even part of the equilibrium.
        const floor = this.at(i, 0);
        const even = 2 * WEIGHTS[up] * (1 + 3 * this.floorDrift[i] ** 2);
        carriers[up * plane + floor - row - CX[up]] = even - carriers[(up + 1) * plane + floor];
        // The collector mirrors all but what drifts through it, which leaves no diffusive flux. Bouncing back
        // would stop the flux along it too, and at small diffusivity that makes an alternating mode grow.
        const ceiling = this.at(i, ny - 1);
        const crossing = 6 * WEIGHTS[up] * charge[ceiling] * this.ceilingDrift[i];
        carriers[mirrored * plane + ceiling + row] = carriers[up * plane + ceiling] - crossing;
      }
    }
    this.wrap(carriers, ny + 1);
    this.kernels.sumCharge(
      carriers.byteOffset,
      8 * plane,
      8 * row,
      nx,
      ny,
      this.source.byteOffset,
      charge.byteOffset,
    );
  }

  collideCharge({ even, odd }: Rates): void {
    const { carriers, nextCarriers: next, source, charge, velocity, drift, nx, ny } = this;
    this.kernels.stepCharge(
      carriers.byteOffset,
      next.byteOffset,
      8 * this.plane,
      8 * this.row,
      nx,
      ny,
      source.byteOffset,
      charge.byteOffset,
      velocity.byteOffset,
      drift.byteOffset,
      even,
      odd,
    );
    this.nextCarriers = carriers;
    this.carriers = next;
  }

  /** Streams the flow, with half-way bounce-back on both walls, and collides it. */
  stepFlow({ even, odd }: Rates): void {
    const { flow, nextFlow: next, plane, row, nx, ny } = this;
    this.wrap(flow, ny);
    for (const up of RISING) {
      for (let i = 0, floor = this.at(0, 0), ceiling = this.at(0, ny - 1); i < nx; i++, floor++, ceiling++) {
        flow[up * plane + floor - row - CX[up]] = flow[(up + 1) * plane + floor];
        flow[(up + 1) * plane + ceiling + row + CX[up]] = flow[up * plane + ceiling];
      }
    }
    this.kernels.stepFlow(
      flow.byteOffset,
      next.byteOffset,
      8 * plane,
      8 * row,
      nx,
      ny,
      this.force.byteOffset,
      this.velocity.byteOffset,
      even,
      odd,
    );
    this.nextFlow = flow;
    this.flow = next;
  }

  /** Fills the ghost column that each direction pulls from with the far end of its row. */
  private wrap(populations: Float64Array, rows: number): void {
    const { plane, row, nx } = this;
    for (let direction = 1; direction < 9; direction++) {
      const shift = CX[direction] * nx;
      if (shift === 0) continue;
      let ghost = direction * plane + this.at(shift > 0 ? -1 : nx, 0);
      for (let j = 0; j < rows; j++, ghost += row) populations[ghost] = populations[ghost + shift];
    }
  }
}
