// Hands a file to the browser to save.
import { inform } from "../state/notices.js";
import { fileStem, question } from "../state/question.js";
import { excelWarning } from "./csv.js";

const URL_LIFETIME_MILLISECONDS = 60_000;

/** Saves a file named after the network that it is about: "roots.csv" becomes "karate-roots.csv". */
export function download(name: string, content: string | Blob, about = question()): void {
  const link = document.createElement("a");
  link.download = `${fileStem(about)}-${name}`;
  const table = name.endsWith(".csv") && typeof content === "string" ? content : "";
  const warning = excelWarning(table);
  if (warning) inform(warning);
  // Without a byte order mark, Excel reads a CSV file in the system's old encoding.
  const needsMark = /\P{ASCII}/u.test(table);
  link.href = URL.createObjectURL(
    new Blob([needsMark ? "\ufeff" : "", content], { type: "application/octet-stream" }),
  );
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), URL_LIFETIME_MILLISECONDS);
}
