// Workers are made from text, which also works on a page that was opened as a file.

function fromSource(source) {
  return new Worker(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
}

let language;

/** The compiler is large, so the editor does not wait for it. After a failure, the next call tries again. */
function loadLanguage() {
  return (language ??= new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement("script"), { src: "language.js" });
    script.onload = () => resolve(fromSource(globalThis.LANGUAGE_SOURCE));
    script.onerror = () => {
      language = undefined;
      reject(new Error("the compiler did not load. Press Run to try again."));
    };
    document.head.append(script);
  }));
}

/** Calls a function of language.worker.js. */
export async function ask(name, ...args) {
  const { port1, port2 } = new MessageChannel();
  (await loadLanguage()).postMessage([name, args], [port2]);
  const { data } = await new Promise((resolve) => (port1.onmessage = resolve));
  port1.close();
  if ("error" in data) throw new Error(data.error);
  return data.result;
}

/** Runs a compiled program in a fresh worker, so that no polyfill outlives it. */
export function start(program, onMessage) {
  const worker = fromSource(globalThis.RUNNER_SOURCE);
  worker.onmessage = ({ data }) => onMessage(data);
  worker.postMessage(program);
  return worker;
}
