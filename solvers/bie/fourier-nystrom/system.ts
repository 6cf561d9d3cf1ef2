/**
 * The equations (c + Kₙ)σₙ = fₙ of one body, factored once for any data (Young, §5.4).
 *
 * The cosine and the sine of a mode share its matrix. A complex one, R + iI, is held as [R −I; I R].
 */
import { InputError } from "../../../problems/errors.ts";
import { DenseMatrix } from "../../numerics/dense/matrix.ts";
import type { Modes } from "./azimuth.ts";
import type { Layer } from "./layer.ts";

/** The data choose the number of modes, so the runner cannot refuse this beforehand. */
const MOST_BYTES = 4e9;

/** A result, and the CPU seconds that it took. */
export function timed<T>(work: () => T): [T, number] {
  const start = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(start);
  return [result, (user + system) / 1e6];
}

export function systemBytes(order: number, highest: number): number {
  return 8 * order * order * (highest + 1);
}

function assemble(layer: Layer, identity: number): DenseMatrix[] {
  const { highest, parts } = layer.kernel;
  const size = layer.panels.nodes.length;
  const order = parts * size;
  if (systemBytes(order, highest) > MOST_BYTES) {
    throw new InputError(
      `${highest + 1} matrices of order ${order} need more than ${MOST_BYTES / 1e9} GB. Choose a smaller n or highestMode.`,
    );
  }
  const matrices = Array.from({ length: highest + 1 }, () => new DenseMatrix(order));
  for (let i = 0; i < size; i++) {
    layer.aimAtNode(i);
    matrices.forEach(({ entries }, n) => {
      const re = layer.rows[n];
      re[i] += identity;
      entries.set(re, i * order);
      if (parts === 1) return;
      const im = layer.rows[highest + 1 + n];
      for (let j = 0; j < size; j++) entries[i * order + size + j] = -im[j];
      entries.set(im, (size + i) * order);
      entries.set(re, (size + i) * order + size);
    });
  }
  return matrices;
}

export class ModalSystem {
  /** CPU seconds by stage, and work: kernel modes evaluated, and the arithmetic of the dense algebra. */
  readonly costs = {
    assemblySeconds: 0,
    factorSeconds: 0,
    applySeconds: 0,
    assemblyWork: 0,
    factorWork: 0,
    applyWork: 0,
  };
  private readonly matrices: readonly DenseMatrix[];

  /** `identity` is c. */
  constructor(layer: Layer, identity: number) {
    const { costs } = this;
    [this.matrices, costs.assemblySeconds] = timed(() => assemble(layer, identity));
    costs.assemblyWork = layer.work;
    [, costs.factorSeconds] = timed(() => {
      for (const matrix of this.matrices) costs.factorWork += (2 / 3) * matrix.factor().size ** 3;
    });
  }

  solve(data: Modes): Modes {
    const [density, seconds] = timed(() =>
      this.matrices.flatMap((matrix, n) =>
        n === 0 ? [matrix.solve(data[0].slice())] : matrix.solvePair(data[2 * n - 1], data[2 * n]),
      ),
    );
    for (const { length } of density) this.costs.applyWork += 2 * length * length;
    this.costs.applySeconds += seconds;
    return density;
  }
}
