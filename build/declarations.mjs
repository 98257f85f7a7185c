// Reads the engine's calls, options and results from its Rust source, with tree-sitter's parser.
// Whatever the shells could not be told truly is an error that names its place.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Language, Parser } from "web-tree-sitter";
import { filesAt } from "./fingerprint.mjs";
import { root } from "./run.mjs";

/**
 * @typedef {import("web-tree-sitter").Node} Node
 * @typedef {{ path: string; text: string }} Source
 *
 * @typedef {object} Type A type without its module. A tuple is named "tuple", and an array "array".
 * @property {string} name
 * @property {Type[]} args
 * @property {number} [length] An array's, if it is written as a number.
 *
 * @typedef {object} Member A struct's field or an enum's variant, under the name that serde gives it.
 * @property {string} name
 * @property {string} doc The first paragraph of its doc comment.
 * @property {Type} type For a variant, a tuple of its fields.
 * @property {boolean} mayBeAbsent Whether serde leaves it out when it is empty.
 *
 * @typedef {object} Declaration A struct or an enum that crosses into JavaScript and Python.
 * @property {string} name
 * @property {string} doc
 * @property {boolean} isEnum
 * @property {boolean} isSerialized
 * @property {Member[]} members
 *
 * @typedef {object} Call A line of `calls!`, with what its `Query` declares.
 * @property {string} name
 * @property {Type[]} subjects The arguments before the options.
 * @property {Type | undefined} options
 * @property {Type} answer
 * @property {boolean} shared Whether several workers can share it.
 * @property {boolean} updates Whether it has an answer before its end.
 */

await Parser.init();
const grammar = createRequire(import.meta.url).resolve("tree-sitter-rust/tree-sitter-rust.wasm");
const parser = new Parser().setLanguage(await Language.load(grammar));

/** @type {WeakMap<object, string>} */
const pathOfTree = new WeakMap();

/**
 * @param {Node} node
 * @param {string} problem
 * @returns {never}
 */
function refuse(node, problem) {
  throw new Error(`${pathOfTree.get(node.tree)}, line ${node.startPosition.row + 1}: ${problem}`);
}

/** @param {Source} source */
function parse({ path, text }) {
  const tree = parser.parse(text.replaceAll("\r", ""));
  if (!tree) throw new Error(`${path} could not be parsed.`);
  pathOfTree.set(tree, path);
  let node = tree.rootNode;
  if (!node.hasError) return node;
  // A syntax error can hide a declaration. The innermost one is nearest to the mistake.
  for (;;) {
    const inner = node.children.find((child) => child.hasError);
    if (!inner) refuse(node, "this is not valid Rust. `cargo check` says why.");
    node = inner;
  }
}

/**
 * @param {Node} node
 * @param {string} field
 */
function part(node, field) {
  return node.childForFieldName(field) ?? refuse(node, `this has no ${field}.`);
}

/** The named children, without comments and attributes. @param {Node} node */
function itemsIn(node) {
  return node.namedChildren.filter((child) => !child.isExtra && child.type !== "attribute_item");
}

/**
 * @param {Node} node
 * @returns {Type}
 */
function typeOf(node) {
  switch (node.type) {
    case "primitive_type":
    case "type_identifier":
      return { name: node.text, args: [] };
    case "scoped_type_identifier":
      return typeOf(part(node, "name"));
    case "generic_type": {
      const { name } = typeOf(part(node, "type"));
      return { name, args: itemsIn(part(node, "type_arguments")).map(typeOf) };
    }
    case "unit_type":
    case "tuple_type":
      return { name: "tuple", args: itemsIn(node).map(typeOf) };
    case "array_type": {
      const length = Number(node.childForFieldName("length")?.text) || undefined;
      return { name: "array", args: [typeOf(part(node, "element"))], length };
    }
    case "reference_type":
      return typeOf(part(node, "type"));
    default:
      return refuse(node, `the shells have no type for ${node.text}.`);
  }
}

/**
 * The doc comment and the attributes that stand above an item. `settings(name)` lists the tokens
 * within each `name(…)` of the attributes, also where that stands in a `cfg_attr`.
 * @param {Node} item
 */
function headOf(item) {
  /** @type {string[]} */
  const lines = [];
  /** @type {Node[]} */
  const lists = [];
  for (let above = item.previousNamedSibling; above; above = above.previousNamedSibling) {
    if (above.type === "attribute_item") lists.push(...above.descendantsOfType("token_tree"));
    else if (!above.isExtra) break;
    else if (above.childForFieldName("outer")) lines.unshift(part(above, "doc").text.trim());
  }
  const settings = (/** @type {string} */ name) =>
    lists
      .filter((list) => list.previousSibling?.text === name)
      .flatMap((list) => list.children.map((token) => token.text));
  return { doc: lines.join("\n").split("\n\n")[0], settings };
}

/**
 * Gives nothing for a member that serde skips.
 * @param {Node} node
 * @returns {Member[]}
 */
function memberOf(node) {
  const { doc, settings } = headOf(node);
  const serde = settings("serde");
  if (serde.includes("skip")) return [];
  if (serde.includes("flatten")) refuse(node, "the shells cannot follow `flatten`.");
  let name = part(node, "name").text.replace("r#", "");
  if (serde.includes("rename")) {
    const [sign, value] = serde.slice(serde.indexOf("rename") + 1);
    if (sign !== "=") refuse(node, 'the shells need one name, as in `rename = "name"`.');
    name = JSON.parse(value);
  }
  const type = node.type === "enum_variant" ? fieldsOfVariant(node) : typeOf(part(node, "type"));
  return [{ name, doc, type, mayBeAbsent: serde.includes("skip_serializing_if") }];
}

/**
 * @param {Node} variant
 * @returns {Type}
 */
function fieldsOfVariant(variant) {
  const body = variant.childForFieldName("body");
  const fields = body ? itemsIn(body) : [];
  const types = fields.map((it) => (it.type === "field_declaration" ? part(it, "type") : it));
  return { name: "tuple", args: types.map(typeOf) };
}

/**
 * The types that cross into JavaScript and Python, which are those that derive `Tsify`.
 * @param {Node} file
 * @returns {Declaration[]}
 */
function declarationsIn(file) {
  const declarations = [];
  for (const item of file.descendantsOfType(["struct_item", "enum_item"])) {
    const { doc, settings } = headOf(item);
    const derived = settings("derive");
    if (!derived.includes("Tsify")) continue;
    const body = part(item, "body");
    if (body.type === "ordered_field_declaration_list") refuse(item, "its fields need names.");
    declarations.push({
      name: part(item, "name").text,
      doc,
      isEnum: item.type === "enum_item",
      isSerialized: derived.includes("Serialize"),
      members: itemsIn(body).flatMap(memberOf),
    });
  }
  return declarations;
}

/**
 * The items of each `impl Query`, by the name of the type.
 * @param {Node[]} files
 */
function queriesIn(files) {
  /** @type {Map<string, Node[]>} */
  const queries = new Map();
  for (const block of files.flatMap((file) => file.descendantsOfType("impl_item"))) {
    if (block.childForFieldName("trait")?.text.split("::").at(-1) !== "Query") continue;
    queries.set(typeOf(part(block, "type")).name, itemsIn(part(block, "body")));
  }
  return queries;
}

/**
 * A macro's arguments are only tokens, so a type among them is parsed once more.
 * @param {Node[]} tokens
 */
function typeIn(tokens) {
  const path = pathOfTree.get(tokens[0].tree) ?? "";
  // The empty lines keep the line number in a message true.
  const lines = "\n".repeat(tokens[0].startPosition.row);
  const type = tokens.map((token) => token.text).join(" ");
  const [alias] = itemsIn(parse({ path, text: `${lines}type T = ${type};` }));
  return typeOf(part(alias, "type"));
}

/**
 * Each line of `calls!` reads `"name": Query => Variant(Answer),`.
 * @param {Node[]} files
 * @returns {Call[]}
 */
function callsIn(files) {
  const queries = queriesIn(files);
  const tokens = files
    .flatMap((file) => file.descendantsOfType("macro_invocation"))
    .filter((macro) => part(macro, "macro").text === "calls")
    .flatMap((macro) => itemsIn(macro).at(-1)?.children ?? [])
    .filter((token) => !token.isExtra);
  const calls = [];
  let start = 0;
  for (const [at, token] of tokens.entries()) {
    if (token.type === "string_literal") start = at;
    if (token.type !== "=>") continue;
    const query = typeIn(tokens.slice(start + 2, at)).name;
    const items = queries.get(query) ?? refuse(token, `there is no \`impl Query for ${query}\`.`);
    const item = (/** @type {string} */ wanted) =>
      items.find((it) => it.childForFieldName("name")?.text === wanted);
    const [given, shared] = [item("Arguments"), item("SHARED")];
    const tuple = given && typeOf(part(given, "type"));
    if (tuple?.name !== "tuple") refuse(token, `the \`Arguments\` of ${query} are no tuple.`);
    const hasOptions = tuple.args.at(-1)?.name.endsWith("Options");
    calls.push({
      name: JSON.parse(tokens[start].text),
      subjects: hasOptions ? tuple.args.slice(0, -1) : tuple.args,
      options: hasOptions ? tuple.args.at(-1) : undefined,
      answer: typeIn([tokens[at + 2]]).args[0],
      shared: !shared || part(shared, "value").text !== "false",
      updates: item("so_far") !== undefined,
    });
  }
  return calls;
}

/**
 * @param {Source[]} sources
 * @returns {{ types: Declaration[]; calls: Call[] }}
 */
export function declaredIn(sources) {
  // Most files hold none of these words, and need no parsing.
  const files = sources.filter(({ text }) => /\b(Tsify|Query|calls\s*!)/.test(text)).map(parse);
  return { types: files.flatMap(declarationsIn), calls: callsIn(files) };
}

/**
 * The Rust files of a folder, but for those of the wasm shell, whose types are private to it.
 * @param {string} folder
 * @returns {Source[]}
 */
export function sourcesIn(folder) {
  return filesAt(folder)
    .filter((path) => path.endsWith(".rs") && !path.startsWith("src/wasm/"))
    .map((path) => ({ path, text: readFileSync(join(root, path), "utf8") }));
}
