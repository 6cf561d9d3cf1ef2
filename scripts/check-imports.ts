/** `npm run imports`: applies the import rules to every source file. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { importsOf } from "../runner/imports.ts";
import { packageRoot } from "../runner/provenance.ts";
import { brokenRule, LAYERS } from "./import-rules.ts";

const root = packageRoot();
const files = LAYERS.flatMap((layer) =>
  readdirSync(join(root, layer), { recursive: true, encoding: "utf8" }).map(
    (name) => `${layer}/${name.replaceAll("\\", "/")}`,
  ),
).filter((file) => file.endsWith(".ts"));

const faults = files.flatMap((file) =>
  importsOf(readFileSync(join(root, file), "utf8")).flatMap((specifier) => {
    const rule = brokenRule(file, specifier);
    return rule === undefined ? [] : [`${file} imports ${specifier ?? "a computed path"}: ${rule}.`];
  }),
);

console.log(faults.length > 0 ? faults.join("\n") : `Import rules hold in ${files.length} files.`);
process.exitCode = faults.length > 0 ? 1 : 0;
