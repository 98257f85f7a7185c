// Today's package and command line against each release's recorded answers. New fields are allowed.

import { spawnSync } from "node:child_process";
import * as coremotif from "coremotif";
import { beforeAll, describe, expect, test } from "vitest";
import firstAnswers from "../fixtures/released.json";
import secondAnswers from "../fixtures/released-second.json";
import thirdAnswers from "../fixtures/released-third.json";
import { commandLine, ROOT } from "../package/shared.js";
import * as second from "./second.js";
import * as third from "./third.js";
import * as first from "./uses.js";

const { promised, runCall, runCommand } = first;

describe.each([
  ["first", first, firstAnswers, "program.ts"],
  ["second", second, secondAnswers, "second-program.ts"],
  ["third", third, thirdAnswers, "third-program.ts"],
])("the %s release", (_, { CALLS, COMMANDS }, released, typedProgram) => {
  test.each(Object.entries(CALLS))("the package answers as released: %s", async (name, call) => {
    const answer = promised(await runCall(coremotif, call));
    expect({ answer }).toMatchObject({ answer: released[name] });
  });

  test("a typed program still compiles", () => {
    const strict = ["--ignoreConfig", "--strict", "--noEmit", "--module", "nodenext"];
    const args = ["node_modules/typescript/bin/tsc", ...strict, `tests/released/${typedProgram}`];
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
});
