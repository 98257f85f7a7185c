// The Vite plugin that turns pages of the manual into the explorer's help, so that each text stands once.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Marked } from "marked";
import { root } from "./run.mjs";

/** The pages of `docs/` that are about using the explorer, in the order of the help's menu. */
const PAGES = ["guide", "explorer", "views", "editing", "saving", "formats", "significance"];

/** @type {(path: string) => string} */
const read = (path) => readFileSync(join(root, path), "utf8");

/** @type {(heading: string) => string} The anchor that GitHub gives a heading. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

/**
 * A link to a page of the help becomes "#page/anchor". Any other leaves only its words, since the
 * help has to work offline.
 * @param {string} page
 */
function markdownFor(page) {
  return new Marked({
    renderer: {
      link({ href, tokens }) {
        const words = this.parser.parseInline(tokens);
        const [file, anchor = ""] = href.split("#");
        const target = file.replace(/\.md$/, "") || page;
        if (target !== "terms" && !PAGES.includes(target)) return words;
        return `<a href="#${target}/${anchor}">${words}</a>`;
      },
      // The dialog has the only heading of level 2.
      heading({ text, depth, tokens }) {
        const words = this.parser.parseInline(tokens);
        return `<h${depth + 2} data-anchor="${anchorOf(text)}">${words}</h${depth + 2}>`;
      },
    },
  });
}

export function helpPages() {
  return PAGES.map((id) => {
    const text = read(`docs/${id}.md`);
    const html = markdownFor(id).parse(text, { async: false });
    // What scrolls sideways must be within the keyboard's reach.
    const reachable = html.replace(/<(pre|table)>/g, '<$1 tabindex="0">');
    return { id, title: text.slice("# ".length, text.indexOf("\n")), html: reachable };
  });
}

/** The rows of the table in docs/terms.md. */
export function helpTerms() {
  const markdown = markdownFor("terms");
  const table = markdown.lexer(read("docs/terms.md")).find(({ type }) => type === "table");
  return /** @type {import("marked").Tokens.Table} */ (table).rows.map(([term, meaning]) => ({
    names: term.text.split(", "),
    html: markdown.parseInline(meaning.text, { async: false }),
  }));
}

/** What CITATION.cff says of the software and of the paper. Each of its fields is on one line. */
export function citation() {
  const [software, paper = ""] = read("CITATION.cff").split(/^preferred-citation:$/m);
  /** @type {(text: string, key: string) => string[]} */
  const valuesOf = (text, key) => {
    const lines = [...text.matchAll(new RegExp(`^[ -]*${key}: (.+)$`, "gm"))];
    if (lines.length === 0) throw new Error(`CITATION.cff has no ${key}`);
    return lines.map(([, value]) => value);
  };
  const familyNames = valuesOf(paper, "family-names");
  const authors = valuesOf(paper, "given-names").map((given, at) => `${given} ${familyNames[at]}`);
  const [request, makers, name, version] = ["message", "name", "title", "version"].map(
    (key) => valuesOf(software, key)[0],
  );
  return {
    request,
    references: [
      `${authors.join(" and ")}. ${valuesOf(paper, "title")[0]}.`,
      `${makers}. ${name}, version ${version}.`,
    ],
  };
}

/** @type {Record<string, () => unknown>} Their types are in www/views/help/manual.d.ts. */
const MODULES = {
  "manual:pages": helpPages,
  "manual:terms": helpTerms,
  "manual:citation": citation,
};

/** @returns {import("vite").Plugin} */
export function help() {
  return {
    name: "coremotif-help",
    resolveId: (id) => (Object.hasOwn(MODULES, id) ? `\0${id}` : null),
    load(id) {
      if (!id.startsWith("\0manual:")) return null;
      return `export default ${JSON.stringify(MODULES[id.slice(1)]())};`;
    },
  };
}
