/**
 * A dense square block whose leading unknowns can be eliminated, leaving their Schur complement.
 *
 * Eliminating all of them is a dense factorisation; eliminating some is one front of a sparse one.
 */
import { type Arena, createArena } from "../arena.ts";
import { BINARY } from "./elimination.generated.ts";

export interface EliminationKernels {
  factorPanel(
    a: number,
    ld: number,
    m: number,
    first: number,
    last: number,
    eligible: number,
    threshold: number,
    pivots: number,
    work: number,
  ): number;
  updateTrailing(
    a: number,
    ld: number,
    m: number,
    first: number,
    last: number,
    pivots: number,
    packed: number,
    work: number,
  ): void;
  exchangeLaterRows(a: number, ld: number, first: number, last: number, count: number, pivots: number): void;
  factorSymmetricPanel(a: number, ld: number, m: number, first: number, last: number): number;
  updateSymmetricTrailing(
    a: number,
    ld: number,
    m: number,
    first: number,
    last: number,
    packed: number,
  ): void;
}

/** Columns per panel: a packed panel of 1,500 rows then fits a 1 MB cache. */
const PANEL = 48;
/** Tiles of 4 × 4 run over the edge by less than this. */
const PADDING = 4;

/** Even, for aligned pairs, and never a multiple of 4, at which columns can collide in the cache. */
function strideFor(size: number): number {
  return ((size + PADDING + 1) & ~3) + 2;
}

/** Those of the entries, the packed panel and the work space. */
function lengthsFor(capacity: number): number[] {
  const side = strideFor(capacity);
  return [side * (capacity + PADDING), side * PANEL, side + 4 * PANEL];
}

export function blockBytes(capacity: number): number {
  return 8 * lengthsFor(capacity).reduce((sum, count) => sum + count) + 4 * capacity;
}

function exchange(labels: Int32Array, i: number, j: number): void {
  const kept = labels[i];
  labels[i] = labels[j];
  labels[j] = kept;
}

export class DenseBlock {
  /** Entry (i, j) is at i + j·stride. */
  readonly entries: Float64Array;
  size = 0;
  stride = 0;
  private readonly packed: Float64Array;
  private readonly work: Float64Array;
  private readonly pivots: Int32Array;
  /** For the first column of each panel, the column after its last. */
  private readonly panelEnds: Int32Array;

  /** Given an arena, it takes `blockBytes` of it. */
  constructor(
    readonly capacity: number,
    private readonly arena: Arena<EliminationKernels> = createArena(BINARY, blockBytes(capacity)),
  ) {
    [this.entries, this.packed, this.work] = lengthsFor(capacity).map((count) => arena.float64(count));
    this.pivots = this.arena.int32(capacity);
    this.panelEnds = new Int32Array(capacity);
  }

  /** Makes it a zero matrix of this size. */
  reset(size: number): void {
    this.size = size;
    this.stride = strideFor(size);
    this.entries.fill(0, 0, this.stride * (size + PADDING));
  }

  /**
   * LU with threshold pivoting among the first `eligible` rows and columns, whose labels move with them.
   * A column with no pivot above `threshold` times its largest entry is put off to the end of the eligible ones.
   * Returns the number of pivots. L, with its unit diagonal left out, and U overwrite those rows and columns.
   */
  eliminate(eligible: number, threshold: number, rows: Int32Array, columns: Int32Array): number {
    const { size, pivots, panelEnds, arena } = this;
    const [a, ld, work] = [this.entries.byteOffset, 8 * this.stride, this.work.byteOffset];
    let done = 0;
    for (let candidates = eligible; done < candidates; ) {
      const goal = Math.min(done + PANEL, candidates);
      const reached = arena.kernels.factorPanel(
        a,
        ld,
        size,
        done,
        goal,
        eligible,
        threshold,
        pivots.byteOffset,
        work,
      );
      if (reached > done)
        arena.kernels.updateTrailing(
          a,
          ld,
          size,
          done,
          reached,
          pivots.byteOffset,
          this.packed.byteOffset,
          work,
        );
      panelEnds[done] = reached;
      for (; done < reached; done++) exchange(rows, done, pivots[done]);
      if (reached === goal) continue;
      candidates--;
      this.exchangeColumns(done, candidates);
      exchange(columns, done, candidates);
    }
    // Left until now, the exchanges in L bring each column into the cache once, and not once a panel.
    for (let first = 0; first < done; first = panelEnds[first])
      arena.kernels.exchangeLaterRows(a, ld, first, panelEnds[first], done, pivots.byteOffset);
    return done;
  }

  /** Cholesky on the first `count` unknowns, in the lower triangle. False if they are not positive definite. */
  eliminateSymmetric(count: number): boolean {
    const { kernels } = this.arena;
    const [a, ld] = [this.entries.byteOffset, 8 * this.stride];
    for (let first = 0; first < count; first += PANEL) {
      const last = Math.min(first + PANEL, count);
      if (kernels.factorSymmetricPanel(a, ld, this.size, first, last) < last) return false;
      kernels.updateSymmetricTrailing(a, ld, this.size, first, last, this.packed.byteOffset);
    }
    return true;
  }

  private exchangeColumns(j: number, k: number): void {
    const { entries, stride, size, work } = this;
    work.set(entries.subarray(j * stride, j * stride + size));
    entries.copyWithin(j * stride, k * stride, k * stride + size);
    entries.set(work.subarray(0, size), k * stride);
  }
}
