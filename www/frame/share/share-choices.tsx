// The Share dialog: a link, a file, and what they leave out.
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { download } from "../../shared/files/download.js";
import { wayBack } from "../../shared/state/network.js";
import { leftOutOfLinks } from "../../shared/state/saved.js";
import { useTask } from "../../shared/state/task.js";
import { Icon } from "../../shared/ui/icon.js";
import { EmbedField } from "./embed-field.js";
import { type Session, withoutSpareAttributes } from "./format.js";
import { toFragment } from "./link.js";
import { isOneFile } from "./one-file.js";
import { captureSession } from "./session.js";

function Link({ url }: { url: string }): JSX.Element {
  const [outcome, setOutcome] = useState("");
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(url);
      setOutcome("Copied.");
    } catch {
      setOutcome("Select the link and copy it yourself.");
    }
  };
  return (
    <>
      <input
        type="text"
        readOnly
        aria-label="Link"
        value={url}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <div class="row">
        <button type="button" class="button primary" onClick={copy}>
          <Icon name="copy" /> Copy the link
        </button>
        <span class="muted" role="status">
          {outcome}
        </span>
      </div>
      <p class="hint">
        The network travels inside the link, so anyone who has the link has the network.
      </p>
    </>
  );
}

const listed = (names: string[]): string => new Intl.ListFormat("en-GB").format(names);

/** The link, and the attributes that it had to leave out. */
async function pack(session: Session): Promise<{ fragment?: string; spare: string[] }> {
  const fragment = await toFragment(session);
  if (fragment !== undefined) return { fragment, spare: [] };
  const { lean, spare } = withoutSpareAttributes(session);
  return { fragment: spare.length > 0 ? await toFragment(lean) : undefined, spare };
}

/** What is on screen or within reach, and yet in neither a link nor a saved file. */
function leftOut(): string[] {
  const earlier = wayBack.value?.original.title;
  return [...leftOutOfLinks(), ...(earlier === undefined ? [] : [`the way back to ${earlier}`])];
}

export function ShareChoices(): JSX.Element | null {
  const session = useMemo(captureSession, []);
  // A link to a file on this disk would be of no use to anyone else.
  const packing = useTask(session && !isOneFile ? () => pack(session) : undefined, []);
  if (!session) return null;
  const { fragment, spare = [] } = packing.result.value ?? {};
  return (
    <>
      <p class="muted">
        {isOneFile ? "A saved file" : "A link or a saved file"} brings back this network with its
        edits, and the motif, selection, layout and lesson step.
      </p>
      {fragment && <Link url={location.href.split("#")[0] + fragment} />}
      {fragment && spare.length > 0 && (
        <p class="hint">
          To fit, the link leaves out the attributes that are not in use: {listed(spare)}. A saved
          file has them all.
        </p>
      )}
      {leftOut().length > 0 && (
        <p class="hint" data-testid="not-shared">
          Not included: {listed(leftOut())}.
        </p>
      )}
      {!fragment && packing.status.value === "done" && (
        <p>This network is too large for a link. Save a file instead.</p>
      )}
      {packing.error.value && <p class="error">Could not make a link: {packing.error.value}</p>}
      <div class="row">
        <button
          type="button"
          class="button"
          onClick={() => download("saved.coremotif.json", `${JSON.stringify(session)}\n`)}
        >
          <Icon name="download" /> Save a file
        </button>
        <span class="hint">It opens like any other network file.</span>
      </div>
      <p class="hint">
        For someone who has no explorer, Export saves it with this screen as one HTML file.
      </p>
      {fragment && <EmbedField fragment={fragment} />}
    </>
  );
}
