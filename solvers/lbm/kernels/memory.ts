/** The memory that a lattice shares with its kernels. */
import { createArena } from "../../numerics/arena.ts";
import { BINARY } from "./kernels.generated.ts";

type KernelName =
  | "flow"
  | "collidePhase"
  | "streamPhase"
  | "sweepPotential"
  | "chemicalPotential"
  | "gradientForce"
  | "divergence"
  | "layerConductivity"
  | "mixShare"
  | "sharpenShare"
  | "mixViscosity"
  | "mixPermittivity"
  | "layerStress";

type Kernels = Readonly<Record<KernelName, (...addressesAndNumbers: number[]) => void>>;

interface Memory {
  readonly kernels: Kernels;
  /** The address of an array. One from elsewhere is refused, since the kernel would read other numbers. */
  readonly at: (array: Float64Array) => number;
}

const memories = new WeakMap<ArrayBufferLike, Memory>();

function refuse(): never {
  throw new Error("A kernel takes only arrays from the planes of one lattice.");
}

/** Returns what hands out zeroed arrays, up to `capacity` numbers in all. Pages that are never used cost nothing. */
export function createAllocator(capacity: number): (length: number) => Float64Array {
  const arena = createArena<Kernels>(BINARY, 8 * capacity);
  const { buffer } = arena.float64(0);
  memories.set(buffer, {
    kernels: arena.kernels,
    at: (array) => (array.buffer === buffer ? array.byteOffset : refuse()),
  });
  return (length) => arena.float64(length);
}

export function memoryOf(array: Float64Array): Memory {
  return memories.get(array.buffer) ?? refuse();
}
