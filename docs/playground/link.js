import lz from "lz-string";

const PREFIX = "#code=";

export const toHash = (code) => PREFIX + lz.compressToEncodedURIComponent(code);

/** Returns the code in a link, or `undefined` if it has none that can be read. */
export function fromHash(hash) {
  try {
    return (hash.startsWith(PREFIX) && lz.decompressFromEncodedURIComponent(hash.slice(PREFIX.length))) || undefined;
  } catch {
    return undefined;
  }
}

const PAUSE = 400;
let latest, timer;

/** Puts a link in the address bar, at most once in each pause, since a browser ignores changes that come too often. */
export function showAddress(url) {
  latest = url;
  if (timer) return;
  history.replaceState(history.state, "", url);
  timer = setTimeout(() => {
    timer = undefined;
    if (latest !== url) showAddress(latest);
  }, PAUSE);
}

/** Changes the address at once, and records what it stands for. A link that was still waiting is dropped. */
export function setAddress(place, url) {
  timer = clearTimeout(timer);
  history.replaceState(place, "", url);
}
