/**
 * Counts a program's timers, since it is not done while one is waiting, and passes each callback through `wrap`.
 * Returns a function that waits for them all.
 */
export function watchTimers(wrap) {
  const { setTimeout, setInterval, clearTimeout } = self;
  const waiting = new Set();

  self.setTimeout = (callback, delay, ...args) => {
    const wrapped = wrap(callback);
    const id = setTimeout(() => (waiting.delete(id), wrapped(...args)), delay);
    waiting.add(id);
    return id;
  };
  self.setInterval = (callback, ...args) => {
    const id = setInterval(wrap(callback), ...args);
    waiting.add(id);
    return id;
  };
  self.clearTimeout = self.clearInterval = (id) => (waiting.delete(id), clearTimeout(id));

  // It always pauses once, so that a rejection that nothing handles is reported first.
  return async () => {
    do await new Promise((resolve) => setTimeout(resolve, 10));
    while (waiting.size > 0);
  };
}
