/** Dielectrophoresis and electrowetting of a drop in a channel (Young 2011, §3.4). */
import { constantField } from "../../../problems/fields.ts";
import type { ActuatedDropProblem, Electrode } from "../../../problems/kinds/actuated-drop.ts";
import type { ElectricBoundaries } from "../../../problems/kinds/electrostatics.ts";
import type { Solution, Trace } from "../../../problems/solution.ts";
import { slopeAlong } from "../immersed/one-sided.ts";
import { Channel, SAME_POINT } from "./channel.ts";
import { type Conductor, conductorIn } from "./conductor.ts";
import { stressForce } from "./force.ts";
import { GaussLaw } from "./gauss-law.ts";
import { type CellField, insideShare } from "./mesh.ts";

function boundariesOf({ electrodes }: ActuatedDropProblem): ElectricBoundaries {
  const over = (x: number): Electrode | undefined => electrodes.find(({ from, to }) => from <= x && x <= to);
  return [
    [{ type: "even" }, { type: "even" }],
    [
      { type: "odd" },
      { type: "electrodes", covered: (x) => over(x) !== undefined, data: (x) => over(x)?.potential ?? 0 },
    ],
  ];
}

function report(channel: Channel, law: GaussLaw, V: Float64Array): Solution {
  const E = law.field(V);
  return {
    fields: { V: law.mesh.samples([V]), E: law.mesh.samples(E) },
    values: { force: stressForce(law, E, channel.faceWeight) },
    diagnostics: { unknowns: V.length },
    outlines: [channel.outline()],
  };
}

/** The charge σ = −∂V/∂n and the traction ½σ² along each face (Eqs. 3.16 and 3.8). */
function faceTraces({ markers }: Conductor, V: Float64Array, centre: number): Record<string, Trace> {
  const traces: Record<string, Trace> = {};
  for (const [name, direction] of Object.entries({ front: 1, rear: -1 })) {
    const face = markers.filter(({ x }) => direction * (x - centre) > 0).sort((a, b) => a.y - b.y);
    const heights = face.map(({ y }) => y);
    const charge = face.map(({ atSurface, nx, ny }) => -slopeAlong(atSurface, nx, ny, V));
    traces[`${name}Charge`] = { against: "y", x: heights, y: charge };
    traces[`${name}Traction`] = { against: "y", x: heights, y: charge.map((sigma) => (sigma * sigma) / 2) };
  }
  return traces;
}

export function whyNotThisDrop(problem: ActuatedDropProblem): string | undefined {
  const isOnEdge = new Channel(problem).electrodeEdges.some((edge) =>
    problem.contacts.some((contact) => Math.abs(contact - edge) <= SAME_POINT),
  );
  return isOnEdge && problem.material.type === "dielectric"
    ? "a contact line lies on an electrode's edge, where the force is singular: move the drop a little"
    : undefined;
}

export function solveActuatedDrop(problem: ActuatedDropProblem, n: number, reach: number): Solution {
  const { material } = problem;
  const channel = new Channel(problem);
  const mesh = channel.mesh(n);
  const boundaries = boundariesOf(problem);
  if (material.type === "dielectric") {
    const share = insideShare(channel.levelSet);
    const permittivity: CellField = (x, y, width, height) =>
      1 + (material.permittivity - 1) * share(x, y, width, height);
    const law = new GaussLaw(mesh, { permittivity, boundaries });
    return report(channel, law, law.solve());
  }

  const conductor = conductorIn(mesh, channel.levelSet, [0, 1], reach);
  const permittivity: CellField = (_x, y) => (y < 0 || y > 1 ? material.coatings.permittivity : 1);
  const law = new GaussLaw(mesh, { permittivity, boundaries }, conductor);
  // The charge is linear in the drop's potential, so the secant method ends after one step.
  const [atZero, atOne] = [0, 1].map((trial) => law.conductorCharge(law.solve(constantField(trial))));
  const dropPotential = atZero / (atZero - atOne);
  const V = law.solve(constantField(dropPotential));
  const solution = report(channel, law, V);
  return {
    ...solution,
    values: { ...solution.values, dropPotential },
    diagnostics: { ...solution.diagnostics, netCharge: Math.abs(law.totalCharge(V)) },
    traces: faceTraces(conductor, V, channel.centre),
  };
}
