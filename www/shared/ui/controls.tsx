// The labelled controls and the dialog that all views share.
import type { ComponentChildren, ComponentType, JSX } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { grouped } from "./format.js";
import { Icon, type IconName } from "./icon.js";

interface Control<T> {
  label: string;
  value: T;
  onChange(value: T): void;
}

interface Choice<T> extends Control<T> {
  options: readonly (readonly [value: NoInfer<T>, text: string])[];
}

interface Range extends Control<number> {
  min: number;
  max: number;
}

export function Segmented<T>({ label, value, options, onChange }: Choice<T>): JSX.Element {
  return (
    <fieldset class="segmented" aria-label={label}>
      {options.map(([option, text]) => (
        <button
          key={text}
          type="button"
          aria-pressed={option === value}
          onClick={() => onChange(option)}
        >
          {text}
        </button>
      ))}
    </fieldset>
  );
}

export function Select<T>({ label, value, options, onChange }: Choice<T>): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label class="field-label" for={id}>
        {label}
      </label>
      <select
        id={id}
        value={String(value)}
        onChange={({ currentTarget }) => {
          const chosen = options[currentTarget.selectedIndex];
          if (chosen) onChange(chosen[0]);
        }}
      >
        {options.map(([option, text]) => (
          <option key={String(option)} value={String(option)}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

export function Slider({ label, value, min, max, onChange }: Range): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <div class="field-label">
        <label for={id}>{label}</label>
        <span class="field-value">{grouped(value)}</span>
      </div>
      <input
        id={id}
        type="range"
        min={min}
        max={max}
        value={value}
        onInput={({ currentTarget }) => onChange(currentTarget.valueAsNumber)}
      />
    </div>
  );
}

/** A whole number; what is typed is brought into range. */
export function NumberField({ label, value, min, max, onChange }: Range): JSX.Element {
  return (
    <label class="field">
      <span class="field-label">{label}</span>
      <input
        type="number"
        min={min}
        max={max}
        value={value}
        onChange={({ currentTarget }) => {
          const typed = Math.round(currentTarget.valueAsNumber);
          const next = Number.isNaN(typed) ? value : Math.min(max, Math.max(min, typed));
          currentTarget.value = String(next);
          onChange(next);
        }}
      />
    </label>
  );
}

export function Checkbox({ label, value, onChange }: Control<boolean>): JSX.Element {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={value}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
      {label}
    </label>
  );
}

export function IconButton(props: {
  icon: IconName;
  label: string;
  disabled?: boolean;
  onClick(): void;
}): JSX.Element {
  return (
    <button
      type="button"
      class="button quiet small"
      aria-label={props.label}
      title={props.label}
      disabled={props.disabled}
      onClick={props.onClick}
    >
      <Icon name={props.icon} />
    </button>
  );
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog(props: {
  title: string;
  onClose(): void;
  children: ComponentChildren;
}): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => element.current?.showModal(), []);
  return (
    <dialog ref={element} aria-label={props.title} onClose={props.onClose}>
      <div class="stack">
        <div class="row spread">
          <h2>{props.title}</h2>
          <IconButton icon="close" label="Close" onClick={() => element.current?.close()} />
        </div>
        {props.children}
      </div>
    </dialog>
  );
}

/** A button for the header that opens a dialog of the same name. */
export function DialogButton(props: {
  icon: IconName;
  title: string;
  Content: ComponentType;
}): JSX.Element {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        class="button quiet"
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        <Icon name={props.icon} />
        <span class="button-text">{props.title}</span>
      </button>
      {open && (
        <Dialog title={props.title} onClose={() => setOpen(false)}>
          <props.Content />
        </Dialog>
      )}
    </>
  );
}
