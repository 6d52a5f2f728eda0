// What was typed, kept in the browser. Each draft has a key of its own, so that two tabs do not overwrite each other.
const PREFIX = "ruby-collections-draft-";
const MOST_DRAFTS = 20;

/** Storage may be blocked or full. The drafts then last as long as the page. */
export function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

const keysIn = (storage) =>
  Object.keys(storage)
    .filter((key) => key.startsWith(PREFIX))
    .sort();

export const savedDrafts = () =>
  withStorage((storage) => keysIn(storage).map((key) => ({ key, code: storage[key] }))) ?? [];

export const newDraft = () => ({ key: PREFIX + Date.now(), code: "" });

export function saveDraft({ key, code }) {
  withStorage((storage) => {
    if (code.trim()) storage.setItem(key, code);
    else storage.removeItem(key);
    for (const old of keysIn(storage).slice(0, -MOST_DRAFTS)) storage.removeItem(old);
  });
}
