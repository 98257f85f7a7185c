import type { ComponentType } from "preact";
import type { TabId } from "../state/screen.js";
import { lazy } from "./lazy.js";

interface Tab {
  id: TabId;
  title: string;
  View: ComponentType;
  /** Widens the results panel where the screen has room. */
  wide?: boolean;
}

/** The result tabs, in order. They are shown only once a network and a motif are there. */
export const TABS: Tab[] = [
  {
    id: "count",
    title: "Count",
    View: lazy(async () => (await import("../results/count-tab.js")).CountTab),
  },
];

/** The instances control goes under the count, and the lessons under the drawing. */
export const SLOTS: { Instances?: ComponentType; Lessons?: ComponentType } = {};
