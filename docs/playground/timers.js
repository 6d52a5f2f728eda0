// Counts a program's timers, since it is not done while one is waiting.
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

/** It always pauses once, so that a rejection that nothing handles is reported first. */
export async function timersDone() {
  do await new Promise((resolve) => setTimeout(resolve, 10));
  while (waiting.size > 0);
}
