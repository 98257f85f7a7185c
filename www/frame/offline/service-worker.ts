// Keeps a copy of the site for use offline. The page itself always comes from the network when
// there is one, so a new version shows on the next visit.

interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

/** The part of a service worker's scope in use here; its full types clash with the page's. */
interface Scope {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
}

/** The build puts the site's files, and a hash of them, here. */
declare const COREMOTIF_SITE: { version: string; files: string[] };

const { version, files } = COREMOTIF_SITE;
const worker = self as unknown as Scope;
const home = worker.registration.scope;
// Other sites on the same host share the storage of caches.
const family = `coremotif ${home} `;
const cacheName = family + version;
/** An entry that says when a cache came into use. One whose update failed never gets it. */
const IN_USE_SINCE = `${home}in-use-since`;
const PATIENCE_MILLISECONDS = 5000;

async function store(): Promise<void> {
  const cache = await caches.open(cacheName);
  const copy = async (file: string): Promise<void> => {
    const response = await fetch(home + file, { cache: isHashed(file) ? "default" : "no-cache" });
    if (!response.ok) throw new Error(`${file}: ${response.status}`);
    // A new response, as one that was redirected may not answer a navigation.
    await cache.put(home + file, new Response(await response.blob(), response));
  };
  await Promise.all(files.map(copy));
  await worker.skipWaiting();
}

async function inUseSince(name: string): Promise<number> {
  const entry = await caches.match(IN_USE_SINCE, { cacheName: name });
  return entry ? Number(await entry.text()) : 0;
}

/** The version that was in use until now stays, for tabs that still run it. */
async function tidy(): Promise<void> {
  const older = (await caches.keys()).filter(
    (name) => name.startsWith(family) && name !== cacheName,
  );
  const times = await Promise.all(older.map(inUseSince));
  const latest = Math.max(0, ...times);
  await Promise.all(older.map((name, at) => times[at] < latest && caches.delete(name)));
  const now = Math.max(Date.now(), latest + 1);
  await (await caches.open(cacheName)).put(IN_USE_SINCE, new Response(String(now)));
  await worker.clients.claim();
}

/** Such a file has its content's hash in its name, so a stored copy is never stale. */
function isHashed(file: string): boolean {
  return file.startsWith("assets/");
}

async function storedFirst(request: Request): Promise<Response> {
  return (await caches.match(request.url, { ignoreVary: true })) ?? fetch(request);
}

async function networkFirst(request: Request, file: string): Promise<Response> {
  const stored = await caches.match(home + file, { cacheName, ignoreVary: true });
  const fresh = fetch(request, { cache: "no-cache" });
  if (!stored) return fresh;
  const late = new Promise<Response>((done) => setTimeout(done, PATIENCE_MILLISECONDS, stored));
  const working = fresh.then((response) => (response.status < 500 ? response : stored));
  return Promise.race([working.catch(() => stored), late]);
}

worker.addEventListener("install", (event) => event.waitUntil(store()));
worker.addEventListener("activate", (event) => event.waitUntil(tidy()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(home)) return;
  const file = request.url.slice(home.length).replace(/[?#].*/, "") || "index.html";
  if (isHashed(file)) event.respondWith(storedFirst(request));
  else if (files.includes(file)) event.respondWith(networkFirst(request, file));
});
