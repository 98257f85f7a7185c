// Decides what the page shows when it starts.
import { suggestMotifFor } from "../../shared/examples/first-view.js";
import { openExample } from "../../shared/examples/open-example.js";
import { motif } from "../../shared/state/motif.js";
import { current, opening } from "../../shared/state/network.js";
import { notice, reportError } from "../../shared/state/notices.js";
import { embedded } from "./embedding.js";
import { fetchHosted, hostedPaths } from "./hosted-files.js";
import { fromFragment, isSessionFragment } from "./link.js";
import { isOneFile, ownScreen } from "./one-file.js";
import { earlierSession, keepAcrossReloads } from "./reload.js";
import { type OpenFiles, openScreen } from "./saved-file.js";
import { restoreSession } from "./session.js";

function hasLink(): boolean {
  return isSessionFragment(location.hash) || hostedPaths(location.hash).length > 0;
}

/** Frames of one site share their tab's storage, so a frame with a link keeps to its link. */
const keepsLink = embedded !== undefined || (window.top !== window && (hasLink() || isOneFile));

async function followLink(openFiles: OpenFiles): Promise<void> {
  const fragment = location.hash;
  if (!hasLink()) return;
  if (isSessionFragment(fragment)) await restoreSession("the link", () => fromFragment(fragment));
  else {
    await Promise.all(hostedPaths(fragment).map(fetchHosted)).then(openFiles, (error) =>
      reportError(error, "Could not open the link"),
    );
  }
  // From here on a reload should bring back the reader's own changes, not the link.
  if (!keepsLink) history.replaceState(null, "", location.pathname + location.search);
}

/** Fills the screen: from the link, else as before a reload, else as saved here, else with Figure 1. */
export async function startSession(openFiles: OpenFiles): Promise<void> {
  const earlier = keepsLink ? undefined : earlierSession();
  const isEmpty = (): boolean => !current.peek() && opening.status.peek() !== "running";
  await followLink(openFiles);
  let problem = notice.peek();
  if (isEmpty() && earlier) await earlier();
  problem ??= notice.peek();
  if (isEmpty() && ownScreen) {
    await openScreen("this file’s network", ownScreen, openFiles);
    problem ??= notice.peek();
  }
  if (isEmpty()) await openExample("figure1");
  if (!motif.peek()) void suggestMotifFor(current.peek()).catch(reportError);
  if (problem) notice.value = problem;
  if (!keepsLink) keepAcrossReloads();
  addEventListener("hashchange", () => followLink(openFiles));
}
