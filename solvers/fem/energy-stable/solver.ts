import type { PhaseFieldProblem } from "../../../problems/kinds/phase-field.ts";
import { defineSolver, type Solver } from "../../../problems/solver.ts";
import { methodsOf } from "../phase-field/methods.ts";
import { runPhaseField } from "../phase-field/run.ts";
import { energyStable } from "./scheme.ts";

function unsupported({ box, hollow, reaction, solutes }: PhaseFieldProblem): string | undefined {
  if (box.length > 2 || hollow !== undefined)
    return "its energy law needs right triangles, so a plane with straight walls";
  const charge = reaction?.reduce((sum, number, j) => sum + number * solutes[j].valence, 0) ?? 0;
  return charge === 0 ? undefined : "its reactions must keep the charge";
}

function methodsWith(anticipates: boolean): Solver["methods"] {
  return methodsOf({
    unsupported,
    solve: (problem, resolution) =>
      runPhaseField(problem, resolution, { velocityDegree: 2, distortion: 0 }, (model) =>
        energyStable(model, anticipates),
      ),
  });
}

export const phaseFieldEnergyStable = defineSolver({
  id: "phase-field-energy-stable",
  title: "An energy-stable scheme for electrowetting with reacting ions",
  citation: "Metzger 2015",
  summary:
    "Lumped linear elements on right triangles, with Taylor-Hood flow. Phase field, solutes and flow are solved in turn, " +
    "and each is carried by a velocity that anticipates its own force, so the energy falls at any step size.",
  methods: methodsWith(true),
});

export const phaseFieldOldVelocity = defineSolver({
  id: `${phaseFieldEnergyStable.id}/old-velocity`,
  title: "A control: the same blocks, carried by the old velocity",
  citation: phaseFieldEnergyStable.citation,
  summary: "Without the anticipated force in the transport velocity, the splitting can create energy.",
  methods: methodsWith(false),
});
