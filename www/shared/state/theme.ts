// The light or dark theme.
import { effect, signal } from "@preact/signals";
import { isOneOf } from "./saved.js";

const THEME_KEY = "coremotif-theme";
const darkSystem = matchMedia("(prefers-color-scheme: dark)");
const systemTheme = signal<Theme>(darkSystem.matches ? "dark" : "light");
darkSystem.addEventListener("change", ({ matches }) => {
  systemTheme.value = matches ? "dark" : "light";
});

export type Theme = "light" | "dark";

/** The reader's own choice, so it stays out of share links. */
const chosenTheme = signal(storedTheme());
/** Changes only once the page has its colours, so that whoever reacts can read them. */
export const theme = signal<Theme>("light");

function storedTheme(): Theme | undefined {
  try {
    const stored = localStorage.getItem(THEME_KEY);
    return isOneOf("light", "dark")(stored) ? stored : undefined;
  } catch {
    return undefined;
  }
}

export function toggleTheme(): void {
  const next = theme.peek() === "dark" ? "light" : "dark";
  const followsSystem = next === systemTheme.peek();
  chosenTheme.value = followsSystem ? undefined : next;
  try {
    if (followsSystem) localStorage.removeItem(THEME_KEY);
    else localStorage.setItem(THEME_KEY, next);
  } catch {
    // Where storage is blocked, the choice lasts for this visit.
  }
}

effect(() => {
  const wanted = chosenTheme.value ?? systemTheme.value;
  document.documentElement.dataset.theme = wanted;
  theme.value = wanted;
});
