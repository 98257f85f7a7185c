// Prints the page's exports of the networks that standard input holds.

import { readFileSync } from "node:fs";
import { runnerImport } from "vite";

const source = async (name) =>
  (await runnerImport(`./www/shared/files/${name}.ts`, { configFile: false })).module;
const module = { ...(await source("graphml")), ...(await source("tables")) };
const exported = JSON.parse(readFileSync(0, "utf8")).map((data) => {
  const zeros = data.names.map(() => 0);
  const structure = { coreness: zeros, layer: zeros, root: zeros.map(() => -1) };
  return [
    module.toGraphml(data, structure),
    module.edgesCsv(data),
    module.verticesCsv(data, structure),
  ];
});
console.log(JSON.stringify(exported));
