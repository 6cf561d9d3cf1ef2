/**
 * Perfect dielectrics on the potential lattice (Ruiz-Gutiérrez et al., Eqs. 7, 12 and 13):
 *
 *   ∇·(ε∇V) = −ρ,   F = ρE − ½E²∇ε,
 *
 * with ε by Clausius and Mossotti. Since F acts on the flow, ϑ has no electric term, which would count it twice.
 */
import type { Sided } from "../../../problems/fields.ts";
import type { ElectricBoundaries } from "../../../problems/kinds/electrostatics.ts";
import { mixPermittivity } from "../kernels/mixing.ts";
import type { Lattice } from "../lattice.ts";
import { coefficientScale, PotentialLattice } from "../potential.ts";
import { potentialLinks, sidesFrom } from "../potential-links.ts";
import { type Electric, gradientForce } from "./two-fluids.ts";

export class PerfectDielectric implements Electric {
  readonly h: PotentialLattice;
  readonly force: Float64Array;
  /** A further force, which the caller may set. */
  readonly added: Float64Array;
  /** The lattice's ε over the problem's. */
  readonly scale: number;
  /** If set, each sweep is followed by the residual test, with this tolerance. */
  tolerance: number | undefined;
  private readonly epsilon: Float64Array;
  private readonly halfSquare: Float64Array;

  /** `stress` is the lattice's value of the problem's unit of stress. A side with a given slope is in the outer fluid. */
  constructor(
    private readonly lattice: Lattice,
    private readonly permittivity: Sided<number>,
    boundaries: ElectricBoundaries,
    private readonly stress: number,
  ) {
    const { inside, outside } = permittivity;
    this.scale = coefficientScale(inside, outside);
    const links = potentialLinks(
      lattice,
      sidesFrom(boundaries, () => this.scale * outside),
    );
    this.h = new PotentialLattice(lattice, links, this.scale * Math.min(inside, outside));
    this.force = lattice.planes(lattice.dimension);
    this.added = lattice.planes(lattice.dimension);
    this.epsilon = lattice.planes(1);
    this.halfSquare = lattice.planes(1);
  }

  follow(blend: Float64Array): void {
    const { lattice, h, force, added, halfSquare, tolerance } = this;
    const { size } = lattice;
    const { field, source } = h;
    mixPermittivity(this.epsilon, blend, this.permittivity.inside, this.permittivity.outside, this.scale);
    h.setCoefficient(this.epsilon);
    if (tolerance === undefined) h.sweep();
    else h.track(tolerance);

    const factor = this.stress / (this.scale * lattice.h ** 2);
    halfSquare.fill(0);
    for (let start = 0; start < field.length; start += size) {
      for (let at = 0; at < size; at++) {
        const E = field[start + at];
        halfSquare[at] += 0.5 * factor * E * E;
        force[start + at] = added[start + at] + 6 * factor * source[at] * E;
      }
    }
    gradientForce(lattice, force, force, halfSquare, this.epsilon);
  }
}
