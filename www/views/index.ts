// The list of views. Each is fetched when it is first shown.
import type { ComponentType } from "preact";
import { lazy } from "../shared/ui/lazy.js";

interface Tab {
  /** Stored in share links. */
  id: string;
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
    View: lazy(async () => (await import("./count/count-tab.js")).CountTab),
  },
  {
    id: "hubs",
    title: "Hubs",
    View: lazy(async () => (await import("./hubs/hubs-tab.js")).HubsTab),
    wide: true,
  },
  {
    id: "census",
    title: "Census",
    View: lazy(async () => (await import("./census/census-tab.js")).CensusTab),
    wide: true,
  },
  {
    id: "significance",
    title: "Significance",
    View: lazy(async () => (await import("./significance/significance-tab.js")).SignificanceTab),
    wide: true,
  },
  {
    id: "profile",
    title: "Profile",
    View: lazy(async () => (await import("./profile/profile-tab.js")).ProfileTab),
  },
];

export const Help = lazy(async () => (await import("./help/help.js")).Help);
export const TermCard = lazy(async () => (await import("./help/term.js")).TermCard);

export const Lessons = lazy(async () => (await import("./lessons/lessons.js")).Lessons);
export const OneLesson = lazy(async () => (await import("./lessons/lessons.js")).OneLesson);
