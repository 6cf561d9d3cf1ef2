/**
 * Memory that TypeScript and a WebAssembly kernel share.
 *
 * A kernel is a file NAME.as.ts, which `npm run build` compiles into NAME.generated.ts. It takes addresses:
 * the `byteOffset` of arrays from its arena. An arena has a fixed size, so those arrays stay valid, and it is
 * collected with the object that holds it.
 */
import { InputError } from "../../problems/errors.ts";

export interface Arena<Kernels> {
  readonly kernels: Kernels;
  /** Zeroed, and aligned to a cache line. */
  float64(count: number): Float64Array;
  int32(count: number): Int32Array;
}

const PAGE_BYTES = 65_536;
/** WebAssembly's addresses have 32 bits. */
const MOST_PAGES = 65_536;
const ALIGNMENT = 64;
/** Left free at the start for a kernel's constants, and allowed for aligning some hundreds of arrays. */
const RESERVED_BYTES = PAGE_BYTES / 2;

const modules = new Map<string, WebAssembly.Module>();

/** `bytes` is the total of the arrays that will be asked for. */
export function createArena<Kernels>(binary: string, bytes: number): Arena<Kernels> {
  const pages = Math.ceil((bytes + 2 * RESERVED_BYTES) / PAGE_BYTES);
  if (pages > MOST_PAGES) {
    throw new InputError(
      `This resolution needs ${(bytes / 1e9).toFixed(1)} GB in one block, and 4.2 GB is the most. Choose a smaller n.`,
    );
  }
  const module = modules.get(binary) ?? new WebAssembly.Module(Buffer.from(binary, "base64"));
  modules.set(binary, module);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });

  let end = RESERVED_BYTES;
  const claim = (size: number): number => {
    const start = end;
    end += Math.ceil(size / ALIGNMENT) * ALIGNMENT;
    return start;
  };
  return {
    kernels: exports as Kernels,
    float64: (count) => new Float64Array(memory.buffer, claim(8 * count), count),
    int32: (count) => new Int32Array(memory.buffer, claim(4 * count), count),
  };
}
