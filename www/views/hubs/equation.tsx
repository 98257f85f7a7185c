// The parts of an equation whose every term has a caption.
import type { ComponentChildren, JSX } from "preact";
import { grouped } from "../../shared/ui/format.js";
import "./derivation.css";

/** A row of terms. */
export function Terms(props: JSX.IntrinsicElements["div"]): JSX.Element {
  return <div {...props} class={`equation ${props.class ?? ""}`} />;
}

/** A number with its meaning underneath. `sign` is the operator before it. */
export function Term(props: {
  sign?: string;
  caption: ComponentChildren;
  tone?: "result" | "leaves";
  testId?: string;
  children: ComponentChildren;
}): JSX.Element {
  const { sign, caption, tone = "", testId, children } = props;
  return (
    <div class="term">
      {sign && <span class="term-sign">{sign}</span>}
      <div class={`term-body ${tone}`} data-testid={testId}>
        <span class="term-value">{children}</span>
        <span class="term-caption">{caption}</span>
      </div>
    </div>
  );
}

export function Binomial({ from, choose }: { from: number; choose: number }): JSX.Element {
  return (
    <span class="binomial" role="img" aria-label={`${from} choose ${choose}`}>
      <span>{grouped(from)}</span>
      <span>{choose}</span>
    </span>
  );
}
