import { checkSession } from "./format.js";
import { restoreSession } from "./session.js";

/** Opens a file that the explorer saved. False, with nothing done, for any other file. */
export async function openSavedFile(file: File): Promise<boolean> {
  const start = await file
    .slice(0, 64)
    .text()
    .catch(() => "");
  if (!/^\s*\{\s*"coremotif"\s*:\s*\d/.test(start)) return false;
  await restoreSession(file.name, async () => checkSession(JSON.parse(await file.text())));
  return true;
}
