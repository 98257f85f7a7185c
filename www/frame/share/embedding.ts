// "?embed=figure" or "?embed=lesson" before a link's fragment asks for the compact page.
import { escapeXml } from "../../shared/files/xml.js";

export type Embedding = "figure" | "lesson";

const HEIGHTS: Record<Embedding, number> = { figure: 480, lesson: 760 };
const asked = new URLSearchParams(location.search).get("embed");

export const embedded: Embedding | undefined =
  asked === null ? undefined : asked === "lesson" ? "lesson" : "figure";

/** This page's address without a fragment: the whole explorer, or else the compact page. */
export function explorerAddress(embedding?: Embedding): string {
  const url = new URL(location.href);
  url.hash = "";
  url.searchParams.delete("embed");
  if (embedding) url.searchParams.set("embed", embedding);
  return url.href;
}

export function embedCode(embedding: Embedding, fragment: string): string {
  const source = escapeXml(explorerAddress(embedding) + fragment);
  const size = `width="100%" height="${HEIGHTS[embedding]}"`;
  return `<iframe src="${source}" title="A coremotif ${embedding}" ${size} loading="lazy" style="border: 1px solid #8884"></iframe>`;
}
