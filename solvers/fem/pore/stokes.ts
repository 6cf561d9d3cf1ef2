/**
 * Creeping flow with Taylor-Hood elements (James, Stillman and Williams 1995, Eqs. 16 and 17):
 *
 *   (∇V, ∇w) + (V_r/R², w_r) − (P̃, ∇·w) − (∇·V, q) = (ρE e_z − Σ e^(−zΨ)∇u + F, w).
 *
 * The force −ρ∇Φ is ∇ΣC plus those terms. That gradient goes into the pressure, P̃ = P − ΣC: on a wall it can be
 * millions of times the velocity, and its discretisation error would swamp the flow.
 */
import type { VectorField } from "../../../problems/fields.ts";
import type { PoreProblem } from "../../../problems/kinds/pore.ts";
import { Form } from "../../numerics/elements/form.ts";
import type { Place } from "../../numerics/elements/quadrature.ts";
import { Field, Space } from "../../numerics/elements/space.ts";
import { iterationsOrStop } from "../../numerics/newton.ts";
import type { Channel } from "./channel.ts";
import type { Potential } from "./potential.ts";

export interface Drive extends Pick<PoreProblem, "field" | "wallVelocity" | "ends"> {
  readonly force?: VectorField;
}

const [AXIS, WALL] = [0, 1];
const ENDS = [2, 3];

export class Stokes {
  readonly vr: Field;
  readonly vz: Field;
  /** P̃, less its uniform fall between the ends. */
  readonly pressure: Field;
  readonly drop: number;
  private readonly form: Form;

  constructor(channel: Channel, potential: Potential, drive: Drive) {
    const [vr, vz, p] = [channel.quadratic, channel.quadratic, new Space(channel.mesh, 1)].map(
      (space) => new Field(space),
    );
    [this.vr, this.vz, this.pressure] = [vr, vz, p];
    this.drop = drive.ends.type === "pressure" ? drive.ends.drop : 0;
    this.constrain(channel, drive);

    const force = new Float64Array(2);
    const prepare = ({ x, y }: Place): void => {
      force[0] = drive.force?.[0](x, y, 0, 0) ?? 0;
      force[1] = (drive.force?.[1](x, y, 0, 0) ?? 0) + this.drop + potential.rho() * drive.field;
      for (let h = 0; h < potential.activities.length; h++) {
        for (let axis = 0; axis < 2; axis++)
          force[axis] -= potential.boltzmann(h) * potential.activities[h].grad[axis];
      }
    };
    const { radialPower } = channel.shape;
    const integrand = ({ x }: Place): void => {
      const hoop = radialPower / x;
      vr.addFlux(1, vr.grad);
      vz.addFlux(1, vz.grad);
      vr.testGrad[0] -= p.value;
      vz.testGrad[1] -= p.value;
      vr.test += hoop * (hoop * vr.value - p.value) - force[0];
      vz.test -= force[1];
      p.test -= vr.grad[0] + hoop * vr.value + vz.grad[1];
    };
    const integrals = [{ over: channel.cells, prepare, integrand }];
    this.form = new Form({ unknowns: [vr, vz, p], known: potential.fields, integrals, isLinear: true });
  }

  solve(): void {
    iterationsOrStop(this.form.solve(), "the flow");
  }

  private constrain({ quadratic, mesh }: Channel, { ends, wallVelocity }: Drive): void {
    const nodes = (boundary: number): number[] => quadratic.nodesOn(mesh.boundaries[boundary]);
    const impose = (boundary: number, velocity: VectorField): void =>
      [this.vr, this.vz].forEach((part, axis) =>
        part.fix(nodes(boundary), (r, z) => velocity[axis](r, z, 0, 0)),
      );
    ENDS.forEach((boundary, end) => {
      if (ends.type === "velocity") impose(boundary, ends.velocity[end]);
      if (ends.type === "pressure") this.vr.fix(nodes(boundary), () => 0);
    });
    this.vr.fix(nodes(AXIS), () => 0);
    impose(WALL, wallVelocity);
    // With no open end, the pressure is free by a constant.
    if (ends.type !== "pressure") this.pressure.fix([0], () => 0);
  }
}
