import { current } from "../state/network.js";

const URL_LIFETIME_MILLISECONDS = 60_000;

/** Saves a file named after the current network: "roots.csv" becomes "karate-roots.csv". */
export function download(name: string, content: string | Blob): void {
  const stem = (current.peek()?.title ?? "")
    .replace(/(\.[a-z]\w*)+$/i, "")
    .replace(/[^\p{L}\p{N}_]+/gu, "-")
    .replace(/^-|-$/g, "")
    .slice(0, 60);
  const link = document.createElement("a");
  link.download = `${stem || "network"}-${name}`;
  // Without a byte order mark, Excel reads a CSV file in the system's old encoding.
  const needsMark =
    name.endsWith(".csv") && typeof content === "string" && /\P{ASCII}/u.test(content);
  link.href = URL.createObjectURL(
    new Blob([needsMark ? "\ufeff" : "", content], { type: "application/octet-stream" }),
  );
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), URL_LIFETIME_MILLISECONDS);
}
