/**
 * The electric force on a drop of fixed shape that fills a channel from y = 0 to y = 1:
 *
 *   ∇·(ε∇V) = 0,   with ε = 1 in the fluid round the drop.
 *
 * The floor is grounded and the roof carries electrodes. The gaps between them and the channel's ends are
 * insulators. A conducting drop has no net charge, and coatings keep it from the floor and the roof.
 *
 * n is the number of cells in which the distance from an electrode's edge or a contact line grows e-fold.
 *
 * Fields: `V` and `E` over the channel. Values: `force`, along x. A conductor adds the value `dropPotential`, the
 * diagnostic `netCharge`, and the traces `frontCharge` and `rearCharge` of its faces against y.
 */

export interface Electrode {
  readonly from: number;
  readonly to: number;
  readonly potential: number;
}

type DropMaterial =
  | { readonly type: "dielectric"; readonly permittivity: number }
  | {
      readonly type: "conductor";
      /** Thicknesses, below y = 0 and above y = 1, and their ε. */
      readonly coatings: { readonly lower: number; readonly upper: number; readonly permittivity: number };
    };

export interface ActuatedDropProblem {
  readonly kind: "actuated-drop";
  readonly ends: readonly [number, number];
  /** In order along x, and not overlapping. */
  readonly electrodes: readonly Electrode[];
  /** The x of the rear and front contact lines. */
  readonly contacts: readonly [number, number];
  /** The faces are circular arcs that bulge outward. This is the contact angle less π/2, from 0 to π/3. */
  readonly bulge: number;
  readonly material: DropMaterial;
}
