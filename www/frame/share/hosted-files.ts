// A fragment "#open=PATH" names files beside the page, which open as if they were dropped.
// `npx coremotif FILE` and Python's `explore()` use it, and so can a course's site.

export function hostedPaths(fragment: string): string[] {
  return new URLSearchParams(fragment.slice(1)).getAll("open");
}

export async function fetchHosted(path: string): Promise<File> {
  const url = new URL(path, location.href);
  if (url.origin !== location.origin) throw new Error(`${path} is on another site`);
  const response = await fetch(url).catch(() => {
    throw new Error(`the server of ${path} does not answer`);
  });
  if (!response.ok) throw new Error(`${path} is not there (status ${response.status})`);
  const name = decodeURIComponent(url.pathname.replace(/.*\//, ""));
  return new File([await response.blob()], name);
}
