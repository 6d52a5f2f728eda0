// What was typed, kept in the browser. A tab overwrites only the text that it wrote itself. Any other draft is copied at
// its first edit, and only the user deletes one.
const PREFIX = "ruby-collections-draft-";
const TAB = "ruby-collections-tab";

/** Storage may be blocked or full, and even naming it can throw. */
export function ifAllowed(use) {
  try {
    return use();
  } catch {
    return undefined;
  }
}

const randomId = () => crypto.getRandomValues(new Uint32Array(2)).join("-");

/** It lasts through a reload, so that a reload does not make a copy. */
const tab = ifAllowed(() => (sessionStorage[TAB] ??= randomId())) ?? randomId();

export const savedDrafts = () =>
  ifAllowed(() =>
    Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX))
      .sort()
      .map((key) => ({ key, code: localStorage[key] })),
  ) ?? [];

const isUnchanged = ({ key, code }) => localStorage.getItem(key) === code;

/** Returns the draft that now holds `code`, or `undefined` if the browser would not store it. */
export function saveDraft(draft, code) {
  return ifAllowed(() => {
    // A duplicated tab has the same id, so the text is compared too.
    const isMine = draft?.key.endsWith(tab) && isUnchanged(draft);
    const key = isMine ? draft.key : `${PREFIX}${Date.now()}-${randomId()}-${tab}`;
    localStorage.setItem(key, code);
    return { key, code };
  });
}

/** What another tab has written since is not what the user chose to delete. */
export const deleteDraft = (draft) => ifAllowed(() => isUnchanged(draft) && localStorage.removeItem(draft.key));
