// The build adds this to the page. The wait lets the first view have the connection to itself.
const WAIT_MILLISECONDS = 1000;

addEventListener("load", () => {
  setTimeout(() => {
    // Plain HTTP and some private windows allow no service worker; the page then needs the network.
    navigator.serviceWorker?.register("./service-worker.js").catch(() => undefined);
  }, WAIT_MILLISECONDS);
});
