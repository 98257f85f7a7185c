// The help: the manual's pages on the explorer, its terms, and how to cite it.
import CITATION from "manual:citation";
import PAGES from "manual:pages";
import TERMS from "manual:terms";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { helpPage } from "../../shared/ui/help-term.js";
import { Icon } from "../../shared/ui/icon.js";
import { ManualText } from "./manual-text.js";
import { TermEntry } from "./term.js";

function Terms(): JSX.Element {
  return (
    <div class="stack">
      <h3>Terms</h3>
      {TERMS.map((term) => (
        <TermEntry key={term.names[0]} {...term} />
      ))}
    </div>
  );
}

function Citation(): JSX.Element {
  // The page's own notices would be hidden behind the dialog.
  const [outcome, setOutcome] = useState("");
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(CITATION.references.join("\n"));
      setOutcome("Copied.");
    } catch {
      setOutcome("Select the text and copy it yourself.");
    }
  };
  return (
    <div class="stack">
      <h3>How to cite</h3>
      <p>{CITATION.request}</p>
      {CITATION.references.map((reference) => (
        <p key={reference} class="card">
          {reference}
        </p>
      ))}
      <div class="row">
        <button type="button" class="button" onClick={copy}>
          <Icon name="copy" /> Copy both
        </button>
        <span role="status">{outcome}</span>
      </div>
    </div>
  );
}

const [GUIDE, ...REFERENCE] = PAGES.map(({ id, title, html }) => ({
  id,
  title,
  content: <ManualText html={html} />,
}));
const CONTENTS = [
  GUIDE,
  { id: "terms", title: "Terms", content: <Terms /> },
  { id: "cite", title: "How to cite", content: <Citation /> },
  ...REFERENCE,
];

export function Help(): JSX.Element {
  const wanted = helpPage.value;
  const page = CONTENTS.find(({ id }) => id === wanted?.id) ?? GUIDE;
  const article = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const headings = article.current?.querySelectorAll<HTMLElement>("[data-anchor]") ?? [];
    const heading = [...headings].find(({ dataset }) => dataset.anchor === wanted?.anchor);
    article.current?.scrollTo({ top: heading?.offsetTop ?? 0 });
    // A link that was followed has gone with its page, and the keyboard must not lose its place.
    if (wanted?.anchor !== undefined) article.current?.focus();
  }, [wanted]);
  return (
    <div class="help">
      <nav aria-label="Help pages">
        {CONTENTS.map(({ id, title }) => (
          <button
            key={id}
            type="button"
            aria-current={id === page.id ? "page" : undefined}
            onClick={() => {
              helpPage.value = { id };
            }}
          >
            {title}
          </button>
        ))}
      </nav>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls by keyboard */}
      <article ref={article} tabIndex={0} aria-label={page.title}>
        {page.content}
      </article>
    </div>
  );
}
