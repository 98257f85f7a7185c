// The heading of a section that folds away.
import type { JSX } from "preact";
import { Icon } from "../../shared/ui/icon.js";

export function FoldHeading(props: {
  id: string;
  title: string;
  isOpen: boolean;
  onChange(isOpen: boolean): void;
}): JSX.Element {
  const { id, title, isOpen, onChange } = props;
  return (
    <h2 id={id}>
      <button type="button" class="fold" aria-expanded={isOpen} onClick={() => onChange(!isOpen)}>
        {title} <Icon name="chevron" />
      </button>
    </h2>
  );
}
