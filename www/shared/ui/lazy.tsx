// Loads a part of the page on demand.
import { signal } from "@preact/signals";
import type { ComponentType, JSX } from "preact";
import { useErrorBoundary } from "preact/hooks";
import { messageOf } from "../state/notices.js";

/** A component whose code is fetched when it is first shown, and whose faults stay its own. */
export function lazy<Props extends object>(
  fetch: () => Promise<ComponentType<Props>>,
): (props: Props) => JSX.Element | null {
  const loaded = signal<{ View: ComponentType<Props> } | "failed" | undefined>(undefined);
  let started = false;
  return function Lazy(props) {
    const [fault, retry] = useErrorBoundary();
    if (!started) {
      started = true;
      fetch().then(
        (View) => {
          loaded.value = { View };
        },
        () => {
          loaded.value = "failed";
        },
      );
    }
    const state = loaded.value;
    if (state !== "failed" && !fault) return state ? <state.View {...props} /> : null;
    return (
      <p class="error" role="alert">
        {fault
          ? `This view failed: ${messageOf(fault)}`
          : "This part of the page could not be fetched."}{" "}
        <button type="button" class="link" onClick={fault ? retry : () => location.reload()}>
          Try again
        </button>
      </p>
    );
  };
}
