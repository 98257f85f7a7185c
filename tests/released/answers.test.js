// Today's package and command line against the release's recorded answers. New fields are allowed.

import { spawnSync } from "node:child_process";
import * as coremotif from "coremotif";
import { beforeAll, describe, expect, test } from "vitest";
import released from "../fixtures/released.json";
import { commandLine, ROOT } from "../package/shared.js";
import { CALLS, COMMANDS, promised, runCall, runCommand } from "./uses.js";

test.each(Object.keys(CALLS))("the package answers as released: %s", async (name) => {
  const answer = promised(await runCall(coremotif, name));
  expect({ answer }).toMatchObject({ answer: released[name] });
});

test("a typed program of the release still compiles", () => {
  const strict = ["--ignoreConfig", "--strict", "--noEmit", "--module", "nodenext"];
  const args = ["node_modules/typescript/bin/tsc", ...strict, "tests/released/program.ts"];
  const { stdout, status } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" });
  expect([stdout, status]).toEqual(["", 0]);
});

describe("the command line answers as released", () => {
  let program;
  beforeAll(() => {
    program = commandLine();
  }, 1_200_000);

  test.each(COMMANDS)("%s", (command, input) => {
    expect(promised(runCommand(program, command, input))).toMatchObject(released[command]);
  });
});
