/** `init`: writes a working config and the small solver that it names. */
import { constants, copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "commander";
import { InputError } from "../../problems/errors.ts";
import { shellCommand } from "../../reports/wording.ts";
import { ensureFolder } from "../../runner/files.ts";
import { packageRoot } from "../../runner/provenance.ts";
import { jsonOption } from "../arguments.ts";
import { CONFIG_NAMES } from "../catalogue.ts";
import { printResult } from "../output.ts";

const SCRIPT = "poisson.py";

function init(folder: string, { typescript, json }: { typescript?: boolean; json?: boolean }): void {
  const taken = [...CONFIG_NAMES, SCRIPT].map((name) => join(folder, name)).find((path) => existsSync(path));
  if (taken !== undefined)
    throw new InputError(`${taken} exists already, and is left as it is. Name another folder: init FOLDER.`);
  ensureFolder(folder);

  const example = join(packageRoot(), "examples", "python");
  const body = readFileSync(join(example, CONFIG_NAMES[0]), "utf8").trim();
  const module = `import type { Config } from "ehd-verify";\n\nexport default ${body} satisfies Config;`;
  const files = [join(folder, CONFIG_NAMES[typescript ? 1 : 0]), join(folder, SCRIPT)];
  writeFileSync(files[0], `${typescript ? module : body}\n`, { flag: "wx" });
  copyFileSync(join(example, SCRIPT), files[1], constants.COPYFILE_EXCL);

  const next = shellCommand([
    "verify",
    "--solver",
    "my-solver",
    ...(folder === "." ? [] : ["--config", files[0]]),
  ]);
  printResult(
    json,
    { files },
    () =>
      `Wrote ${files.join(" and ")}. With Python 3 installed, this verifies it:\n\n    ${next}\n\nThen put your own program in its "command".`,
  );
}

export function register(program: Command): void {
  program
    .command("init")
    .description("write a working config for verifying your own solver")
    .argument("[folder]", "where to write it", ".")
    .option("--typescript", "write the config in TypeScript, not JSON")
    .addOption(jsonOption())
    .action(init);
}
