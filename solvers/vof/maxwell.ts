/**
 * The electric force on each cell, as the sum of the Maxwell tractions on its faces (López-Herrera, Popinet and
 * Herrada 2011, Eq. 32):
 *
 *   T·n = ½ε(Eₙ² − Eₜ²) n + ε Eₙ Eₜ t.
 *
 * Eₙ is the face's own difference, and Eₜ the mean of the two cells. In axisymmetry the radial force is
 * ∂T_rr/∂r + (T_rr − T_θθ)/r, where the hoop stress T_θθ = −½εE² leaves εE_r²/r.
 */
import type { Charge } from "./charge.ts";

export class MaxwellForce {
  /** The largest εE² on a face, at the last call. */
  largestStress = 0;
  private readonly centred: Float64Array;
  /** Padded: Eₜ in the cells, and the two tractions on the faces. */
  private readonly tangential: Float64Array;
  private readonly normal: Float64Array;
  private readonly shear: Float64Array;

  constructor(private readonly field: Charge) {
    const { mac, phi } = field.potential;
    this.centred = new Float64Array(phi.length);
    [this.tangential, this.normal, this.shear] = [0, 1, 2].map(() => mac.createPadded());
  }

  /** Adds to each component of a force at the cell centres. */
  addFaceStress(force: readonly Float64Array[]): void {
    this.largestStress = 0;
    for (const axis of [0, 1]) {
      this.findTangentialField(axis);
      this.findTractions(axis);
      this.sumTractions(axis, force[axis], force[1 - axis]);
    }
  }

  /** The paper's Eq. 31, ρₑE − ½E²∇ε at the cell centres, which does not converge across an interface. */
  addPointwise(force: readonly Float64Array[]): void {
    const { potential, permittivity, charge } = this.field;
    const { cellBlock, padding, axes } = potential.mac;
    const E = [0, 1].map((axis) => potential.atCentres(axis));
    for (const axis of [0, 1]) {
      const [eps, stride] = [permittivity.values[axis], padding.strides[axis]];
      cellBlock.padded.forEach((p, cell) => {
        const perWidth = axes[axis].perWidth[cellBlock.indices[axis][0] + cellBlock.along(axis, cell)];
        const square = E[0][cell] ** 2 + E[1][cell] ** 2;
        force[axis][cell] +=
          charge[cell] * E[axis][cell] - (square * (eps[p + stride] - eps[p]) * perWidth) / 2;
      });
    }
  }

  /** Its ghosts follow the symmetry of φ, or else continue it in a straight line. */
  private findTangentialField(axis: number): void {
    const { tangential } = this;
    const { potential } = this.field;
    const { mac } = potential;
    mac.pad(potential.atCentres(1 - axis, this.centred), tangential);
    for (const { links, boundary } of potential.sides) {
      if (links.axis !== axis || boundary.type === "even") continue;
      const outward = (2 * links.end - 1) * mac.padding.strides[axis];
      for (const cell of links.points) {
        const p = mac.cellBlock.padded[cell];
        tangential[p + outward] =
          boundary.type === "odd" ? -tangential[p] : 2 * tangential[p] - tangential[p - outward];
      }
    }
  }

  private findTractions(axis: number): void {
    const { tangential, normal, shear } = this;
    const { potential, permittivity } = this.field;
    const [{ padded }, E, eps] = [potential.faces[axis], potential.E[axis], permittivity.values[axis]];
    const stride = potential.mac.padding.strides[axis];
    let largest = this.largestStress;
    for (let face = 0; face < padded.length; face++) {
      const p = padded[face];
      const Et = (tangential[p - stride] + tangential[p]) / 2;
      normal[p] = (eps[p] * (E[p] * E[p] - Et * Et)) / 2;
      shear[p] = eps[p] * E[p] * Et;
      largest = Math.max(largest, eps[p] * (E[p] * E[p] + Et * Et));
    }
    this.largestStress = largest;
  }

  private sumTractions(axis: number, along: Float64Array, across: Float64Array): void {
    const { normal, shear } = this;
    const { potential, permittivity } = this.field;
    const { cellBlock, axes, padding, isAxisymmetric } = potential.mac;
    const { starts, indices, shape } = cellBlock;
    const { perWidth, lowerShare, upperShare, centres } = axes[axis];
    const [E, eps, stride] = [potential.E[axis], permittivity.values[axis], padding.strides[axis]];
    const isRadial = isAxisymmetric && axis === 0;
    for (let row = 0, cell = 0; row < starts.length; row++) {
      for (
        let p = starts[row], m = indices[axis][row], end = p + shape[0];
        p < end;
        p++, m += 1 - axis, cell++
      ) {
        const q = p + stride;
        along[cell] += (normal[q] - normal[p]) * perWidth[m];
        across[cell] += upperShare[m] * shear[q] - lowerShare[m] * shear[p];
        if (isRadial) along[cell] += (eps[p] * E[p] * E[p] + eps[q] * E[q] * E[q]) / (2 * centres[m]);
      }
    }
  }
}
