// The frame that the lessons share.
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { Icon } from "../../shared/ui/icon.js";
import { isGoalMet } from "./progress.js";

/** A few sentences, a task, and a figure to do it on. `answer` shows once the task is done. */
export function Lesson(props: {
  text: ComponentChildren;
  tryIt: string;
  answer: ComponentChildren;
  /** Buttons for the stages of a lesson that has several. */
  stages?: ComponentChildren;
  children: ComponentChildren;
}): JSX.Element {
  useLayoutEffect(() => {
    isGoalMet.value = false;
  }, [props.tryIt]);
  return (
    <div class="lesson">
      <div class="lesson-text">
        {props.stages}
        {props.text}
      </div>
      <p class="lesson-try">
        <strong>Try it.</strong> {props.tryIt}
      </p>
      <div class="lesson-figure card">{props.children}</div>
      <div class="lesson-answer" role="status" data-testid="answer">
        {isGoalMet.value && (
          <p>
            <Icon name="check" /> {props.answer}
          </p>
        )}
      </div>
    </div>
  );
}

/** The props that make an SVG element a toggle for pointer and keyboard. */
export function toggleProps(label: string, pressed: boolean, toggle: () => void) {
  return {
    class: "lesson-toggle",
    role: "button",
    tabindex: 0,
    "aria-label": label,
    "aria-pressed": pressed,
    onClick: toggle,
    onKeyDown(event: KeyboardEvent): void {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      toggle();
    },
  } as const;
}
