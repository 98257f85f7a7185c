import { signal } from "@preact/signals";

export const dialog = signal<"paste" | "reading" | undefined>(undefined);

export function closeDialog(): void {
  dialog.value = undefined;
}
