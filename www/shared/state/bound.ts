// Ties controls to signals.
import type { Signal } from "@preact/signals";

/** The props that tie a control to a signal. */
export function bound<T>(state: Signal<T>): { value: T; onChange(value: T): void } {
  return {
    value: state.value,
    onChange(value) {
      state.value = value;
    },
  };
}
