/** The potential for a given share χ of liquid, and the pressure g = ½εl φ²/λ² + ½(εl − εg)|∇φ|² on its surface. */
import type {
  CurvedElectrode,
  PotentialSides,
  Screening,
} from "../../../problems/kinds/screened-potential.ts";
import type { Cells } from "./grid.ts";
import { linksOf } from "./links.ts";
import type { Scheme } from "./options.ts";
import { Potential } from "./potential.ts";

export class DoubleLayer {
  readonly potential: Potential;
  private readonly g: Float64Array;

  constructor(
    cells: Cells,
    private readonly material: Screening,
    sides: PotentialSides,
    readonly scheme: Scheme,
    electrode?: CurvedElectrode,
  ) {
    this.potential = new Potential(cells, linksOf(cells, sides, scheme.stencil, electrode));
    if (material.charge) this.potential.charge.set(cells.sample(material.charge));
    this.g = new Float64Array(cells.size);
  }

  solve(chi: Float64Array, tolerance: number): void {
    const { permittivity, screening } = this.potential;
    const { inside, outside } = this.material.permittivity;
    const inLiquid = inside / this.material.debyeLength ** 2;
    for (let p = 0; p < chi.length; p++) {
      permittivity[p] = outside + (inside - outside) * chi[p];
      screening[p] = inLiquid * chi[p];
    }
    this.potential.solve(this.scheme.iteration, tolerance);
  }

  /** g times `scale`, in an array that the next call overwrites. */
  pressure(scale: number): Float64Array {
    const { g, potential } = this;
    const { inside, outside } = this.material.permittivity;
    const inLiquid = inside / this.material.debyeLength ** 2;
    potential.fieldSquared(g);
    for (let p = 0; p < g.length; p++)
      g[p] = (scale * (inLiquid * potential.phi[p] ** 2 + (inside - outside) * g[p])) / 2;
    return g;
  }
}
