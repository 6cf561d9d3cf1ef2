export { chargedDisc, chargedSphere } from "./charged-body.ts";
