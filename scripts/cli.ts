#!/usr/bin/env node
/** The command line. Each command loads its machinery only when it runs, so that the others stay quick. */
import { resolve } from "node:path";
import { Command, CommanderError } from "commander";
import { InputError, messageOf } from "../problems/errors.ts";
import { packageVersion } from "../runner/provenance.ts";
import { EXIT } from "./output.ts";

/** Each is a file of commands/. In the order that --help shows them. */
const COMMANDS = [
  "list",
  "verify",
  "exact",
  "solve",
  "compare",
  "analyze",
  "init",
  "report",
  "bench",
  "history",
  "nightly",
  "merge",
  "worker",
  "mms",
];

const program = new Command("ehd-verify")
  .description(
    "Verifies and benchmarks electrohydrodynamics solvers against analytic and manufactured cases.",
  )
  .version(packageVersion())
  .option("--config <file>", "your own solvers and cases (default: ehd-verify.config.json or .ts, if here)")
  .on("option:config", (path: string) => {
    process.env.EHD_CONFIG = resolve(path);
  })
  .configureHelp({ showGlobalOptions: true })
  .addHelpText(
    "after",
    "\nExit codes: 0 all passed; 1 something failed; 2 bad input, or nothing ran; 3 inconclusive.",
  )
  .exitOverride();
const needed = COMMANDS.includes(process.argv[2]) ? [process.argv[2]] : COMMANDS;
const modules: { register: (program: Command) => void }[] = await Promise.all(
  needed.map((name) => import(`./commands/${name}.${import.meta.url.endsWith(".ts") ? "ts" : "js"}`)),
);
for (const { register } of modules) register(program);

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.passed : EXIT.badInput;
  } else if (error instanceof InputError) {
    console.error(`error: ${error.message}`);
    process.exitCode = EXIT.badInput;
  } else {
    console.error(process.env.EHD_DEBUG ? error : `error: ${messageOf(error)} (EHD_DEBUG=1 shows where.)`);
    process.exitCode = EXIT.failed;
  }
}
