// What `/async` does with no streams, no TextDecoder and no AbortController, as on Hermes and under Jest's jsdom.
export const EXPECTED = { spread: [1, -1, 2, -2], looped: ["a", "b"], closed: 1, aborted: "AbortError" };

export async function asyncBasics(AsyncEnumerator) {
  let closed = 0;
  async function* both(n) {
    yield n;
    yield -n;
  }
  async function* chunks() {
    try {
      yield "a\nb\nc\n";
    } finally {
      closed++;
    }
  }
  const spread = await AsyncEnumerator.from([1, 2]).flatMap(both, { concurrency: 2 }).toA();
  const looped = [];
  for await (const line of AsyncEnumerator.lines(chunks(), { chomp: true })) if (looped.push(line) === 2) break;
  // React Native's signal has no reason.
  const signal = { aborted: true, addEventListener() {}, removeEventListener() {} };
  const aborted = await AsyncEnumerator.from([1], { signal })
    .toA()
    .catch((error) => error.name);
  return { spread: [...spread], looped, closed, aborted };
}
