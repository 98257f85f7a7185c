// Keeps the drawing in sight on a small screen.
import { effect } from "@preact/signals";
import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { sizes, widths } from "../state/marks.js";
import { lit } from "./state.js";

/** The drawing counts as in view while this share of it is. */
const ENOUGH = 0.7;

/**
 * On a small screen the tables are below the drawing. When a tap there lights something out of
 * sight, the drawing floats over the page until its own place is back in view.
 */
export function useKeepInView(slot: RefObject<Element | null>): [boolean, () => void] {
  const [isAfloat, setAfloat] = useState(false);
  useEffect(() => {
    let isScrolledAway = false;
    const observer = new IntersectionObserver(
      (entries) => {
        const { intersectionRatio, boundingClientRect } = entries[entries.length - 1];
        isScrolledAway = intersectionRatio < ENOUGH && boundingClientRect.top < 0;
        if (!isScrolledAway) setAfloat(false);
      },
      { threshold: [0, ENOUGH] },
    );
    if (slot.current) observer.observe(slot.current);
    const stop = effect(() => {
      const isMarked = [lit.value, sizes.value, widths.value].some(Boolean);
      setAfloat(isMarked && isScrolledAway);
    });
    return () => {
      stop();
      observer.disconnect();
    };
  }, []);
  // What was tapped must not end up under the drawing.
  useLayoutEffect(() => {
    if (isAfloat) document.activeElement?.scrollIntoView({ block: "nearest" });
  }, [isAfloat]);
  return [isAfloat, () => setAfloat(false)];
}
