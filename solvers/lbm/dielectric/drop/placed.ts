/** A drop problem put on its lattices: the whole box, or a quadrant of it if the problem is mirrored. */
import type { Walls } from "../../../../problems/geometry.ts";
import type { DropProblem } from "../../../../problems/kinds/drop.ts";
import { FourierCurve } from "../../../numerics/fourier-curve.ts";
import { type Ends, haloOf } from "../../edges.ts";
import { Lattice } from "../../lattice.ts";
import { PhaseLattice } from "../../phase.ts";
import { potentialLinks, type PotentialSides } from "../../potential-links.ts";
import { Conductor, type MixingRule, sideOf } from "../conductor.ts";
import { Layer } from "../layer.ts";
import { leakyDielectric } from "../leaky-dielectric.ts";
import type { Options } from "../options.ts";
import { TwoFluids } from "../two-fluids.ts";
import { WholeBox } from "../whole-box.ts";
import type { DropScales } from "./scales.ts";

/** Cells a side, which come as near to n per radius as fits the box. */
export function dropCells({ box, mirrored }: DropProblem, n: number): number {
  return Math.round(((box[0][1] - box[0][0]) * n) / (mirrored ? 2 : 1));
}

export class PlacedDrop {
  readonly lattice: Lattice;
  readonly ends: Ends;
  readonly whole: WholeBox;
  readonly layer: Layer;
  readonly conductor: Conductor;
  /** H, with its ghosts. */
  share: Float64Array;

  constructor(
    readonly problem: DropProblem,
    n: number,
    readonly options: Options,
    rule: MixingRule,
  ) {
    const { box, mirrored, R, appliedField } = problem;
    const lattice = Lattice.across(
      mirrored ? box.map(([, upper]) => [0, upper]) : box,
      dropCells(problem, n),
    );
    const curve = FourierCurve.sampling(problem.curve);
    this.lattice = lattice;
    this.ends = box.map(() => [mirrored ? "mirror" : "wall", "wall"]);
    this.whole = new WholeBox(lattice, box, mirrored);
    this.layer = new Layer(options, 1 / lattice.h, lattice.h * Math.sqrt(Math.PI / curve.area));
    this.share = lattice.planes(1);
    const shares = lattice.sample([
      (x, y) => {
        const foot = curve.closestPoint(x, y);
        return this.layer.shareAt(((x - foot.x) * foot.nx + (y - foot.y) * foot.ny) / lattice.h);
      },
    ]);
    this.share.set(shares);
    haloOf(lattice, this.ends).apply(this.share);
    const blend = lattice.planes(1);
    this.layer.blend(blend, this.share);
    this.conductor = new Conductor(lattice, { inside: R, outside: 1 }, rule, (sigma) =>
      this.sides(problem.potentialWalls, sigma),
    );
    this.conductor.takeShare(blend);
    if (appliedField === 1) this.conductor.h.start(lattice.sample([(x) => -x]));
  }

  /** Relaxes the potential; see `PotentialLattice.settle`. */
  settle(reduction?: number): void {
    if (this.problem.appliedField === 1) this.conductor.h.settle(this.options.tolerance, reduction);
  }

  /** Adds the flow and phase lattices, with the fluid at rest. */
  immerse(scales: DropScales): TwoFluids {
    const { lattice, ends, layer, conductor, problem } = this;
    const phase = new PhaseLattice(
      lattice,
      ends,
      scales.phase,
      this.share.map((H) => layer.phiOf(H)),
    );
    phase.relaxProfile();
    const outside = scales.stress / lattice.h ** 2;
    const electric =
      problem.appliedField === 1
        ? leakyDielectric(conductor, ends, { inside: problem.Q * outside, outside })
        : undefined;
    const fluids = new TwoFluids(lattice, ends, phase, layer, scales.viscosity, electric);
    fluids.start(() => this.settle());
    this.share = fluids.share;
    return fluids;
  }

  setPotentialWalls(walls: Walls): void {
    this.conductor.h.links = potentialLinks(this.lattice, this.sides(walls, this.conductor.sigma.outside));
  }

  setVelocityWalls({ flow, phase }: TwoFluids, speed: number, t: number): void {
    const gains = flow.moveWalls((component, { axis, end }, [x, y]) => {
      const wall = this.problem.velocityWalls[component][axis][end];
      return wall.type === "dirichlet" ? speed * wall.data(x, y, 0, t) : 0;
    });
    phase.moveWalls(gains, this.layer.phiOf(0));
  }

  private sides(walls: Walls, sigma: number): PotentialSides {
    return ({ axis, end }) =>
      this.ends[axis][end] === "mirror"
        ? { type: axis === 0 ? "odd" : "even" }
        : sideOf(walls[axis][end], sigma);
  }
}
