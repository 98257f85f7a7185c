// The command line that asks the same question as the page.
import type { OpenNetwork } from "../state/network.js";
import { fileStem, question } from "../state/question.js";

/** What the counted network is saved as, where no flags can make it from the user's own file. */
export const COUNTED_FILE = "counted.graphml";

export function shellWord(text: string): string {
  return /^[\w.:,/-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** A file's name that no program takes for a flag. */
function fileWord(name: string): string {
  return shellWord(name.startsWith("-") ? `./${name}` : name);
}

/** The package's options as the command line's flags, which have the same names in kebab case. */
export function flagsOf(options: object): string[] {
  const flags: string[] = [];
  for (const [option, value] of Object.entries(options)) {
    const name = option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    if (typeof value === "boolean") flags.push(value ? `--${name}` : `--no-${name}`);
    else if (value === "\t") flags.push(`--${name}=tab`);
    else if (value !== undefined) flags.push(`--${name}=${shellWord(String(value))}`);
  }
  return flags;
}

/** The user's own file with its flags, if they give exactly the network that is counted. */
function ownFile(open: OpenNetwork): string[] | undefined {
  const { reading, report } = open.original;
  const { edits, narrowing } = question({}, open);
  // The command line gives each edge of a file without directions an arrow both ways.
  const directsDifferently = open.options.directed && report?.undirected;
  const hasOtherNarrowing = narrowing.length > open.conditions.length;
  if (!reading || reading.isPasted || edits > 0 || hasOtherNarrowing || directsDifferently)
    return undefined;
  const { directed, edgeType, vertexType } = open.options;
  // One of our exports brings its own choices, so those that are off must be turned off.
  const choices = report?.statesChoices
    ? { directed, edgeType: edgeType ?? "", vertexType: vertexType ?? "" }
    : { directed: directed || undefined };
  const vertexTable = reading.vertexTable?.name;
  const flags = flagsOf({ ...reading.options, vertexTable, ...open.options, ...choices });
  return [fileWord(reading.file.name), ...flags];
}

export interface Command {
  text: string;
  /** Whether it reads `COUNTED_FILE`, which the user has yet to save. */
  needsFile: boolean;
}

/** `template` is the command with the word FILE for the network, as in "coremotif census FILE -k 5". */
export function commandFor(open: OpenNetwork, template: string, induced: boolean): Command {
  const own = ownFile(open);
  const [file, ...flags] = own ?? [fileWord(`${fileStem(question({}, open))}-${COUNTED_FILE}`)];
  if (!induced) flags.push("--non-induced");
  return { text: [template.replace("FILE", () => file), ...flags].join(" "), needsFile: !own };
}
