// Stores the answers of a release, built with `npm run build` and `cargo build --release`.
//
//   node tests/released/record.js FOLDER
//
// Run it on a new release only, never to make a failing test pass.

import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { CALLS, COMMANDS, promised, runCall, runCommand } from "./uses.js";

const release = process.argv[2];
const coremotif = await import(pathToFileURL(resolve(release, "dist/lib/index.js")));
const program = resolve(release, "target/release/coremotif");

const answers = [];
for (const name of Object.keys(CALLS)) answers.push([name, await runCall(coremotif, name)]);
for (const [command, input] of COMMANDS) {
  answers.push([command, runCommand(program, command, input)]);
}
const line = ([name, answer]) => `${JSON.stringify(name)}: ${JSON.stringify(promised(answer))}`;
const text = `{\n${answers.map(line).join(",\n")}\n}\n`;
writeFileSync(new URL("../fixtures/released.json", import.meta.url), text);
