/**
 * One implicit step of the quasi-incompressible ionic fluid (Yang, Gong, Li, Eisenberg and Wang 2018, Eq. 3.5), with
 * ∂f/∂t ≈ (f − past)/τ. problems/kinds/ionic-fluid.ts states the equations; the paper gives no scheme.
 *
 * A density on a face is the mean of its two cells, in advection and in the force alike, and there is one gradient.
 * So each ion's number is kept, and a state with every g_i uniform has v = 0 to round-off. The constraint on ∇·v
 * holds ∇·(ΣλnR²∇p), which no projection allows for: all unknowns are found together.
 */
import { Differentiable, type Operator, sumOver } from "../../numerics/differentiable.ts";
import { type WallFace, wallFaces } from "./boundary.ts";
import { type Coefficients, coefficientsOf } from "./coefficients.ts";
import { type Data, dataAt, type Setting } from "./data.ts";
import { StaggeredOperators } from "./operators.ts";

export interface State {
  readonly n: readonly Differentiable[];
  readonly Phi: Differentiable;
  readonly p: Differentiable;
  readonly v: readonly Differentiable[];
  /** Allen-Cahn's multipliers, one number each. */
  readonly L: readonly Differentiable[];
}

export class FluidEquations {
  readonly grid: StaggeredOperators;
  readonly fluid: Coefficients;
  readonly faces: readonly WallFace[];
  /** Where each ion, Φ, p, each component of v and each multiplier starts among the unknowns, and their end. */
  readonly starts: readonly number[];
  data: Data;

  /** 1 in the first cell. */
  private readonly firstCell: Float64Array;
  private readonly total: Operator;
  private readonly everywhere: Operator;

  constructor(
    readonly setting: Setting,
    n: number,
  ) {
    this.grid = new StaggeredOperators(setting.box, n, setting.walls === "periodic");
    this.fluid = coefficientsOf(setting.fluid);
    const { cells, axes } = this.grid;
    const { ions, transport } = this.fluid;
    const { size } = cells;
    this.faces = setting.walls === "periodic" ? [] : wallFaces(cells);
    const lengths = [...ions.map(() => size), size, size, ...axes.map(({ slope }) => slope.size)];
    if (transport.type === "allen-cahn") lengths.push(...ions.map(() => 1));
    this.starts = lengths.reduce((starts, length, k) => [...starts, starts[k] + length], [0]);
    this.firstCell = cells.x.map((_, k) => Number(k === 0));
    const counting = new Int32Array(size + 1).map((_, k) => k);
    const values = cells.x.map(() => 1);
    this.total = { size: 1, rowStart: Int32Array.of(0, size), columns: counting.subarray(0, size), values };
    this.everywhere = { size, rowStart: counting, columns: new Int32Array(size), values };
    this.data = dataAt(this, 0);
  }

  stateOf(x: Float64Array, withJacobian: boolean = false): State {
    const parts = this.starts
      .slice(1)
      .map((end, k) => Differentiable.unknowns(x, this.starts[k], end, withJacobian));
    const n = parts.splice(0, this.fluid.ions.length);
    const [Phi, p] = parts.splice(0, 2);
    return { n, Phi, p, v: parts.splice(0, this.grid.axes.length), L: parts };
  }

  /** n_s = r₀ − Σ w_i n_i. */
  solvent({ n }: State): Differentiable {
    return sumOver(this.fluid.ions, ({ volume }, i) => n[i].times(-volume)).plus(this.fluid.r0);
  }

  /** ρ = 1 − Σ R_i n_i. */
  density({ n }: State): Differentiable {
    return sumOver(this.fluid.ions, ({ R }, i) => n[i].times(-R)).plus(1);
  }

  /** ε∇²Φ + e₀ + Σ z_i n_i. */
  poisson({ n, Phi }: State): Differentiable {
    const { potential, charge } = this.data;
    const laplacian = this.grid.laplacian(Phi).plus(potential.load).minus(Phi.times(potential.weight));
    const balance = sumOver(this.fluid.ions, ({ valence }, i) => n[i].times(valence))
      .plus(charge)
      .plus(laplacian, this.fluid.permittivity);
    return potential.weight.some((weight) => weight > 0) ? balance : this.pinned(balance, Phi);
  }

  chemistry(
    state: State,
  ): Record<"solvent" | "muSolvent", Differentiable> & Record<"mu" | "g", Differentiable[]> {
    const { grid } = this;
    const { ions, xi, hasSolvent } = this.fluid;
    const { n, Phi, p } = state;
    const solvent = this.solvent(state);
    const muSolvent = hasSolvent ? solvent.log() : new Differentiable(p.value.map(() => 0));
    const mu = ions.map(({ chain, gamma, valence }, i) => {
      const local = n.reduce(
        (sum, other, j) => sum.plus(other, xi[i][j]),
        n[i]
          .log()
          .times(1 / chain)
          .plus(Phi, valence),
      );
      return gamma === 0 ? local : local.plus(grid.laplacian(n[i]), -gamma);
    });
    const g = ions.map(({ mass, R }, i) => mu[i].plus(muSolvent, -mass).plus(p, R));
    return { solvent, muSolvent, mu, g };
  }

  /** In the order of the unknowns. */
  residuals(state: State, past: State, tau: number): Differentiable[] {
    const { grid, data } = this;
    const { ions } = this.fluid;
    const { n, p, v } = state;

    const { solvent, mu, muSolvent, g } = this.chemistry(state);
    const onFaces = [...n, solvent].map((density) => grid.onFaces(density));
    const B = this.exchange(state, g, onFaces);

    const species = n.map((density, i) => {
      const carried = grid.divergence(v.map((part, axis) => part.times(onFaces[i][axis])));
      return density.minus(past.n[i]).plus(carried.minus(B[i]).minus(data.ions[i].source), tau);
    });
    const dilation = grid.divergence(v);
    const constraint = ions.reduce((sum, { R }, i) => sum.plus(B[i], -R), dilation.minus(data.divergence));

    const { shearViscosity: eta, bulkViscosity: nu } = this.fluid;
    const slopes = [...mu, muSolvent].map((potential) => grid.gradient(potential));
    const compression = grid.gradient(p.plus(dilation, -(nu + eta / 3)));
    const rho = grid.onFaces(this.density(state));
    const momentum = v.map((part, axis) => {
      const acceleration = part
        .minus(past.v[axis])
        .times(1 / tau)
        .plus(this.advection(v, axis));
      const osmotic = sumOver(slopes, (slope, i) => slope[axis].times(onFaces[i][axis]));
      return acceleration
        .times(rho[axis])
        .plus(compression[axis])
        .plus(this.vectorLaplacian(part, axis), -eta)
        .plus(osmotic)
        .minus(data.force[axis]);
    });
    const kept = state.L.map((_, i) => B[i].through(this.total));
    return [...species, this.poisson(state), this.pinned(constraint, p), ...momentum, ...kept];
  }

  /** B_i. `onFaces` holds each ion's density and then the solvent's. */
  private exchange(
    { n, L }: State,
    g: readonly Differentiable[],
    onFaces: readonly Differentiable[][],
  ): Differentiable[] {
    const { grid, data } = this;
    const { ions, transport } = this.fluid;
    if (transport.type === "allen-cahn") {
      return ions.map(({ mobility }, i) =>
        L[i].through(this.everywhere).minus(g[i]).times(n[i]).times(mobility),
      );
    }
    const fluxes = grid.axes.map(({ slope }, axis) => {
      const ell = ions.map(({ mobility }, i) => onFaces[i][axis].times(mobility));
      const own = g.map((potential, i) => potential.through(slope).times(ell[i]));
      if (transport.solventMobility === undefined) return own;
      // The multiplier's slope, which leaves no net flux of mass (their Eq. 2.40).
      const inertia = sumOver(ions, ({ mass }, i) => ell[i].times(mass * mass)).plus(
        onFaces[ions.length][axis],
        transport.solventMobility,
      );
      const shared = sumOver(ions, ({ mass }, i) => own[i].times(mass)).times(inertia.reciprocal());
      return own.map((flux, i) => flux.plus(shared.times(ell[i]), -ions[i].mass));
    });
    return g.map((potential, i) => {
      const inner = grid.divergence(fluxes.map((ofAxis) => ofAxis[i]));
      return this.setting.openings === undefined
        ? inner
        : inner.plus(data.ions[i].load).minus(potential.times(data.ions[i].weight));
    });
  }

  /** One component of v·∇v. */
  private advection(v: readonly Differentiable[], axis: number): Differentiable {
    const { axes } = this.grid;
    const { divergence, toFaces } = axes[axis];
    return sumOver(v, (carrier, along) =>
      along === axis
        ? carrier.times(carrier.through(divergence).through(toFaces))
        : carrier.through(axes[along].toCells).through(toFaces).times(v[axis].through(axes[along].shear)),
    );
  }

  private vectorLaplacian(part: Differentiable, axis: number): Differentiable {
    return sumOver(this.grid.axes, ({ divergence, slope, shearLaplacian }, along) =>
      along === axis ? part.through(divergence).through(slope) : part.through(shearLaplacian),
    );
  }

  /** Where the other cells' balances imply the first's, f = 0 takes its place. */
  private pinned(balance: Differentiable, f: Differentiable): Differentiable {
    return balance.times(this.firstCell.map((isFirst) => 1 - isFirst)).plus(f.times(this.firstCell));
  }
}
