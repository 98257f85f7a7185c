// Copies text, and says whether the browser allowed it.
import { inform, reportError } from "../state/notices.js";

export async function copyText(text: string, confirmation: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    inform(confirmation);
  } catch {
    reportError("The browser did not allow copying. Select the text and copy it yourself.");
  }
}
