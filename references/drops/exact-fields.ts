/** The closed-form solutions, under the names that problems/kinds/drop.ts gives a solver's fields. */
import type { ScalarField } from "../../problems/fields.ts";
import type { PlaneGeometry } from "../../problems/geometry.ts";
import type { ExactField, Reference } from "../../problems/reference.ts";
import type { Local } from "./frame.ts";
import { frozenLoad } from "./frozen-field.ts";
import { outerPotential, type PlacedDrop } from "./setting.ts";
import type { Flow } from "./taylor-flow.ts";

type Fields = Record<string, ExactField>;

/** The part of a reference that says where its fields live. */
export function dropSpace(geometry: PlaneGeometry): Pick<Reference, "coordinates" | "domain"> {
  if (geometry === "planar") return { coordinates: ["x", "y"] };
  return { coordinates: ["r", "z"], domain: { description: "r ≥ 0", contains: (r) => r >= 0 } };
}

function levelSetOf({ frame, semiAxes: [a, b] }: PlacedDrop): ScalarField {
  return frame.scalar((along, across) => Math.hypot(along / a, across / b) - 1);
}

export function electricFields(drop: PlacedDrop): Fields {
  const { frame, field, setting, centrePotential } = drop;
  const levelSet = levelSetOf(drop);
  const load = frozenLoad(field, drop.semiAxes, setting.R, setting.Q);
  const phi = {
    levelSet,
    inside: frame.scalar((along) => centrePotential - field.innerField * along),
    outside: outerPotential(drop),
  };
  const innerField = frame.vector(() => [field.innerField, 0]);
  const outerField = frame.vector((along, across) => field.outside(along, across).E);
  return {
    phi: { exact: phi, probes: drop.probes },
    phi_grid: { exact: phi },
    E_grid: { exact: { levelSet, inside: innerField, outside: outerField } },
    E_in: { exact: innerField },
    E_out: { exact: frame.vector((along, across) => load(along, across, 0).E.outside) },
    q: { exact: frame.scalar((along, across) => load(along, across, 0).q) },
    traction: { exact: frame.vector((along, across) => load(along, across, 0).traction) },
  };
}

/** A field taken where the ray from the centre meets the round surface. */
function onSurface<T>(field: Local<T>): Local<T> {
  return (along, across, t) => {
    const r = Math.hypot(along, across);
    return r === 0 ? field(1, 0, t) : field(along / r, across / r, t);
  };
}

export function flowFields(drop: PlacedDrop, flow: Flow): Fields {
  const { vector, scalar } = drop.frame;
  const levelSet = levelSetOf(drop);
  const u = { levelSet, inside: vector(flow.u.inside), outside: vector(flow.u.outside) };
  const p = { levelSet, inside: scalar(flow.p.inside), outside: scalar(flow.p.outside) };
  return {
    u: { exact: u, probes: drop.probes },
    u_grid: { exact: u },
    p_grid: { exact: p, upToConstant: true },
    u_surface: { exact: vector(onSurface(flow.u.inside)) },
  };
}

/** `radius` is the distance from the centre to the surface at the angle θ from the field. */
export function shapeField({ frame, rays }: PlacedDrop, radius: (theta: number) => number): ExactField {
  return {
    exact: frame.scalar((along, across) => radius(Math.atan2(across, along))),
    probes: rays.map((ray) => frame.fromLocal(frame.reorder(ray))),
  };
}
