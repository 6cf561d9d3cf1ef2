/** The memory of one sparse factorisation, which TypeScript and the kernels of fronts.as.ts share. */
import { createArena } from "../arena.ts";
import { blockBytes, DenseBlock, type EliminationKernels } from "../dense/block.ts";
import { BINARY } from "./fronts.generated.ts";

type Kernel = (...numbers: number[]) => void;

interface Kernels extends EliminationKernels {
  readonly pack: Kernel;
  readonly addPacked: Kernel;
  readonly forwardLU: Kernel;
  readonly backwardLU: Kernel;
  readonly forwardCholesky: Kernel;
  readonly backwardCholesky: Kernel;
}

/** The side of the largest front, and the lengths of the three stores. */
export interface Room {
  readonly side: number;
  readonly labels: number;
  readonly factors: number;
  readonly stack: number;
}

export class Workspace {
  readonly kernels: Kernels;
  readonly block: DenseBlock;
  /** The positions of every front's rows and columns. */
  readonly labels: Int32Array;
  readonly factors: Float64Array;
  /** The Schur complements that wait for their parents. */
  readonly stack: Float64Array;
  /** Each position's row and column in the present front. */
  readonly rowSlots: Int32Array;
  readonly columnSlots: Int32Array;
  /** The unknowns and the right-hand side, by position. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly work: Float64Array;

  constructor(
    size: number,
    readonly room: Room,
  ) {
    const counts = [room.factors + 1, room.stack + 1, size, size, 2 * room.side + 4];
    const bytes = 8 * counts.reduce((sum, count) => sum + count) + 4 * (room.labels + 2 * size);
    const arena = createArena<Kernels>(BINARY, bytes + blockBytes(room.side));
    this.kernels = arena.kernels;
    this.block = new DenseBlock(room.side, arena);
    [this.factors, this.stack, this.x, this.y, this.work] = counts.map((count) => arena.float64(count));
    [this.labels, this.rowSlots, this.columnSlots] = [room.labels, size, size].map((count) =>
      arena.int32(count),
    );
  }
}
