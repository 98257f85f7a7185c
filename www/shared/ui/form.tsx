// A form that submits itself.
import type { ComponentChildren, JSX } from "preact";

/** A form that also works in a sandboxed frame, where the browser would submit none. */
export function Form(props: {
  class: string;
  onSubmit(): void;
  children: ComponentChildren;
}): JSX.Element {
  const submit = (event: Event): void => {
    event.preventDefault();
    if (!(event.currentTarget as Element).querySelector("[type=submit]:disabled")) props.onSubmit();
  };
  const hits = ({ target }: Event, selector: string): boolean =>
    (target as Element).matches(selector);
  return (
    <form
      class={props.class}
      onSubmit={submit}
      onClick={(event) => {
        if (hits(event, "[type=submit]")) submit(event);
      }}
      onKeyDown={(event) => {
        if (event.key === "Enter" && !event.isComposing && hits(event, "input")) submit(event);
      }}
    >
      {props.children}
    </form>
  );
}
