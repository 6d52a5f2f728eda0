/** A program is not done while one of its timers is waiting, or a Promise that a statement started. */
export function watchWork() {
  const { setTimeout, setInterval, clearTimeout } = self;
  const waiting = new Set();

  self.setTimeout = (callback, delay, ...args) => {
    const id = setTimeout(() => (waiting.delete(id), callback(...args)), delay);
    waiting.add(id);
    return id;
  };
  self.setInterval = (...args) => {
    const id = setInterval(...args);
    waiting.add(id);
    return id;
  };
  self.clearTimeout = self.clearInterval = (id) => (waiting.delete(id), clearTimeout(id));

  return {
    waitFor(value) {
      if (!(value instanceof Promise)) return value;
      waiting.add(value);
      // What `finally` returns rejects in its place, so a failure is still reported.
      value.finally(() => waiting.delete(value));
      return value;
    },
    // It always pauses once, so that a rejection that nothing handles is reported first.
    async done() {
      do await new Promise((resolve) => setTimeout(resolve, 10));
      while (waiting.size > 0);
    },
  };
}
