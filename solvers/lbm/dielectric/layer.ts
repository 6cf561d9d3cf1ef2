/**
 * The diffuse layer that stands for a sharp interface, in lattice units:
 *
 *   φ = s + b(2H − 1),   H = ½ − ½ tanh(d/(√2 ℓ)),
 *
 * with d the distance out of the first fluid and H that fluid's share. A curvature κ raises ϑ to γκ/2, and so
 * both bulk values of φ by s = ϑ/(2A), while they close up to b = 1 − 3s²/2. A start without s would let the
 * surroundings dissolve part of the drop. H takes the local s off φ: otherwise the fluid beside a sharp tip
 * would count as a mixture, and conduct as one.
 *
 * σ, ε and μ follow a blend of the two fluids, which is H or the same profile at half the width. Only φ needs
 * the full width, to move freely over the lattice, and the errors of the blend go as its width squared or cubed.
 */
import { mixShare, sharpenShare } from "../kernels/mixing.ts";
import { energyScale, type PhaseLattice } from "../phase.ts";
import { type Options, widthInCells } from "./options.ts";

/** The lattice's tension is 1 − 1/(60ℓ²) of the model's, from the leading error of its Laplacian. */
function tensionShare(width: number): number {
  return 1 - 1 / (60 * width * width);
}

/** The A that gives the lattice's own flat layer the tension γ. */
export function latticeEnergy(tension: number, width: number): number {
  return energyScale(tension, width) / tensionShare(width);
}

/** How the phase field mixes the two fluids. Both functions fill the ghosts too. */
export interface Mixing {
  readonly share: (share: Float64Array, phase: PhaseLattice) => void;
  readonly blend: (blend: Float64Array, share: Float64Array) => void;
}

/** H is cut off here, 2ℓ from the interface, before it is turned into a distance. */
const FLAT = Math.tanh(Math.SQRT2);

export class Layer implements Mixing {
  /** ℓ. */
  readonly width: number;
  private readonly isSharp: boolean;
  private readonly shift: number;
  private readonly bulk: number;

  /** `cells` is the number across the interface's radius, or its other length. */
  constructor(options: Options, cells: number, curvature: number = 0) {
    const width = widthInCells(options, cells);
    this.width = width;
    this.isSharp = options.blend === "sharp";
    this.shift = curvature / (4 * latticeEnergy(1, width));
    this.bulk = 1 - 1.5 * this.shift ** 2;
  }

  shareAt(distance: number): number {
    return 1 / (1 + Math.exp((Math.SQRT2 * distance) / this.width));
  }

  phiOf(share: number): number {
    return this.shift + this.bulk * (2 * share - 1);
  }

  share(share: Float64Array, { phi, chemical, model }: PhaseLattice): void {
    mixShare(share, phi, chemical, 0.5 / this.bulk, 0.5 / model.energy);
  }

  blend(blend: Float64Array, share: Float64Array): void {
    if (this.isSharp) sharpenShare(blend, share);
    else blend.set(share);
  }

  /** The depth inside the first fluid, up to 2ℓ either way. Unlike H it is straight across the layer. */
  depthOf(share: number): number {
    const scaled = 2 * share - 1;
    return this.width * (Math.abs(scaled) > FLAT ? 2 * Math.sign(scaled) : Math.SQRT2 * Math.atanh(scaled));
  }
}
