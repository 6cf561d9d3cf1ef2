import type { Paper } from "../../../runner/paper.ts";

const ID = "phase-field-energy-stable";

export const paper: Paper = {
  citation: "Metzger 2015",
  title: "On numerical schemes for phase-field models for electrowetting with electrolyte solutions",
  reproduced: [
    {
      claim:
        "The energy inequality of Theorem 3.1 holds to 1e-9 at every step, for steps of 0.001, 0.1 and 10.",
      studies: [`${ID}:reacting-drop:grounded`, `${ID}:reacting-drop:live`],
    },
    {
      claim:
        "The transport velocities of §3 are what keep the split scheme stable: with the old velocity alone, the inequality breaks.",
      studies: [`${ID}:reacting-drop:thin-fluid`, `${ID}/old-velocity:reacting-drop`],
    },
    {
      claim: "With a permittivity that depends on the phase (Remark 3.2), the inequality still holds.",
      studies: [`${ID}:reacting-drop:unlike-permittivities`],
    },
    {
      claim: "As in Fig. 1, ions pull a drop over a buried electrode, to within 0.3 radii of its centre.",
      studies: [`${ID}:electrode-pulls-drop:coarse`, `${ID}:electrode-pulls-drop:fine`],
    },
    {
      claim: "As in Fig. 2, a solute dissociates, a field parts its ions, and the drop stretches.",
      studies: [`${ID}:dissociating-drop`],
    },
  ],
  differs: [
    {
      what: "The energy that is watched has the electrodes' work taken out.",
      why: "The paper's, with +½κ|∇V|², can rise under a live electrode. The two are the same when the electrodes are grounded.",
    },
    {
      what: "Where κ depends on φ, the first two blocks are solved together, with −½κ′|∇V|² at the new time.",
      why: "The paper leaves that term open, and this choice keeps the inequality.",
    },
    {
      what: "The solubility β levels off beyond φ = ±1.",
      why: "Otherwise crowded ions would pull φ away without end.",
    },
    {
      what: "Newton's unknown is w = ln ω, continued as a line below 1e-8, and not ω.",
      why: "A concentration that spans many decades is smooth in w.",
    },
    {
      what: "Only the behaviour of the two scenarios is compared. A trace of 1e-4 stands for no solute, and the electrode is live from the start.",
      why: "The paper gives no thickness, mobility, step or mesh for them, and little of the second's set-up, so those are ours.",
    },
  ],
};
