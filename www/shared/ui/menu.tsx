// A menu that drops from a button.
import type { ComponentChildren, JSX, RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Icon } from "./icon.js";

/** While `isOpen`, calls `close` on Escape, and on a press or a focus outside the element. */
function useDismiss(element: RefObject<Element | null>, isOpen: boolean, close: () => void): void {
  useLayoutEffect(() => {
    if (!isOpen) return;
    const listening = new AbortController();
    const { signal } = listening;
    const closeIfOutside = ({ target }: Event): void => {
      if (target instanceof Node && !element.current?.contains(target)) close();
    };
    const closeOnEscape = ({ key }: KeyboardEvent): void => {
      if (key === "Escape") close();
    };
    addEventListener("pointerdown", closeIfOutside, { signal });
    addEventListener("focusin", closeIfOutside, { signal });
    addEventListener("keydown", closeOnEscape, { signal });
    return () => listening.abort();
  }, [isOpen]);
}

/** A button with a panel that drops from it. A click on a button in the panel shuts it. */
export function Menu(props: { title: string; children: ComponentChildren }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const element = useRef<HTMLDivElement>(null);
  const close = (): void => {
    if (element.current?.contains(document.activeElement))
      element.current.querySelector("button")?.focus();
    setOpen(false);
  };
  useDismiss(element, isOpen, close);
  return (
    <div class="menu" ref={element}>
      <button
        type="button"
        class="button quiet small"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        {props.title} <Icon name="chevron" />
      </button>
      <div
        class="popup"
        hidden={!isOpen}
        onClickCapture={({ target }) => {
          if ((target as Element).closest("button")) close();
        }}
      >
        {props.children}
      </div>
    </div>
  );
}
