// The tools that change the network. Their code is fetched when they are first opened.
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { current } from "../../shared/state/network.js";
import { redo, undo } from "../../shared/state/revise.js";
import { openTool } from "../../shared/state/screen.js";
import { Icon } from "../../shared/ui/icon.js";
import { lazy } from "../../shared/ui/lazy.js";
import { useSize } from "../../shared/ui/use-size.js";
import "./tools.css";

const TOOLS = [
  { id: "edit", title: "Edit", Tool: lazy(async () => (await import("./edit-tool.js")).EditTool) },
  {
    id: "narrow",
    title: "Narrow",
    Tool: lazy(async () => (await import("./narrow-tool.js")).NarrowTool),
  },
] as const;

function onKeyDown(event: KeyboardEvent): void {
  const { target, ctrlKey, metaKey, shiftKey } = event;
  const key = event.key?.toLowerCase();
  const isTyping =
    target instanceof Element &&
    target.closest("input[type=text], input[type=number], textarea, dialog, .board");
  if (!(ctrlKey || metaKey) || isTyping || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  if (key === "y" || shiftKey) redo();
  else undo();
}

export function ToolButtons(): JSX.Element {
  useEffect(() => {
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);
  return (
    <>
      {TOOLS.map(({ id, title }) => (
        <button
          key={id}
          type="button"
          class="button quiet small tool-button"
          title={`${title} the network`}
          aria-pressed={openTool.value === id}
          onClick={() => {
            openTool.value = openTool.value === id ? null : id;
          }}
        >
          <Icon name={id} />
          <span>{title}</span>
        </button>
      ))}
    </>
  );
}

function OpenTool({ id, title, Tool }: (typeof TOOLS)[number]): JSX.Element {
  const section = useRef<HTMLElement>(null);
  const hasLoaded = useSize(section).height > 0 && Boolean(section.current?.hasChildNodes());
  // On a phone the tools open below the window's edge.
  useEffect(() => {
    if (hasLoaded) section.current?.scrollIntoView({ block: "nearest" });
  }, [hasLoaded]);
  return (
    <section ref={section} class={`tool tool-${id}`} aria-label={`${title} the network`}>
      <Tool />
    </section>
  );
}

export function ToolPanel(): JSX.Element | null {
  const tool = TOOLS.find(({ id }) => id === openTool.value);
  return tool && current.value ? <OpenTool key={tool.id} {...tool} /> : null;
}
