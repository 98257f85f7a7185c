// What the test shows, in words, and what to do where it cannot tell.

import type { JSX } from "preact";
import { counted, grouped } from "../../shared/ui/format.js";
import { HelpTerm } from "../../shared/ui/help-term.js";
import { describeSamples, type Test } from "./account.js";
import { MODELS } from "./models.js";
import { Q_LIMIT, VERDICTS, type Verdict, verdictOf } from "./verdict.js";

/** "2 of 6 motifs are", "none is". */
function subjectAndVerb(count: number, among = ""): string {
  return `${count === 0 ? "none" : grouped(count)}${among} ${count > 1 ? "are" : "is"}`;
}

function Limit(): JSX.Element {
  return (
    <span class="significance-limit">
      (<HelpTerm term="q-value">q</HelpTerm>&nbsp;≤&nbsp;{Q_LIMIT})
    </span>
  );
}

function Headline({ verdicts }: { verdicts: Verdict[] }): JSX.Element {
  const [over, under, undecided, fixed] = ["over", "under", "undecided", "fixed"].map(
    (wanted) => verdicts.filter((verdict) => verdict === wanted).length,
  );
  const among = ` of ${counted(verdicts.length, "motif")}`;
  if (verdicts.length === 1) {
    return (
      <>
        this motif is <strong>{VERDICTS[verdicts[0]].text}</strong>
        {over + under > 0 && " than chance would have it"}.
      </>
    );
  }
  if (fixed === verdicts.length) return <strong>every count is fixed by the model.</strong>;
  if (undecided === 0) {
    return (
      <>
        <strong>{subjectAndVerb(over, among)} more common</strong> than chance would have it and{" "}
        <strong>{subjectAndVerb(under)} rarer</strong> <Limit />.
      </>
    );
  }
  // "None" would be a verdict on the undecided too.
  const found = [
    over > 0 && `${subjectAndVerb(over)} more common`,
    under > 0 && `${subjectAndVerb(under)} rarer`,
  ];
  return (
    <>
      <strong>{subjectAndVerb(undecided, among)} undecided</strong>
      {over + under > 0 && (
        <>
          , while <strong>{found.filter(Boolean).join(" and ")}</strong> than chance would have it{" "}
          <Limit />
        </>
      )}
      .
    </>
  );
}

/** What the headline does not show. A test that is still open gets its advice instead. */
function caveatOf({ result }: Test, verdicts: Verdict[]): string {
  if (verdicts.includes("over") || verdicts.includes("under"))
    return `That does not show that a motif has a function. ${MODELS[result.model].caveat}`;
  if (verdicts.includes("undecided") || verdicts.every((it) => it === "fixed")) return "";
  return "That does not show that the network is random, only that these samples cannot tell its counts from the model’s.";
}

export function Summary({ test }: { test: Test }): JSX.Element {
  const { result, advice, isRunning } = test;
  const verdicts = result.motifs.map((row) => verdictOf(row, result.samples));
  return (
    <div class="stack" data-testid="significance-summary">
      <p>
        {isRunning ? "So far, against" : "Against"} {describeSamples(result)},
        {!result.induced && " counting copies whether induced or not,"}{" "}
        <Headline verdicts={verdicts} /> <span class="muted">{caveatOf(test, verdicts)}</span>
      </p>
      <ul class="significance-list">
        {advice.map(({ text, remedy }, at) => (
          <li key={at}>
            <span>{text}</span>
            {remedy && (
              <button type="button" class="button small" onClick={remedy.apply}>
                {remedy.label}
              </button>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}
