import { expect, test } from "vitest";
import { messageOf } from "../../www/shared/state/notices.js";
import { figure1 } from "./shared.js";

test.each([
  ["arrows", (network) => network.count("ffl"), "tick “Directed”"],
  ["triads", (network) => network.triadCensus(), "tick “Directed”"],
  ["a method", (network) => network.count("path:9", { method: "equations" }), "choose “Auto”"],
])("the engine's advice on %s names the page's controls there", async (_, call, advice) => {
  const message = messageOf(await call(await figure1()).catch((error) => error));
  expect(message).toContain(advice);
  expect(message).not.toMatch(/--|option|: true|method auto/);
});
