// The two kinds of CRuby that the tests can ask. Each is a function that evaluates a program, and returns its text.
import { execFileSync, spawn } from "node:child_process";
import { mkdtempSync, openSync, readFileSync, readSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";

const require = createRequire(import.meta.url);

export async function startWasm(path: string) {
  // The `dist/node` build aborts on Node 20.
  const { DefaultRubyVM } = require("@ruby/wasm-wasi/dist/browser");
  const wasm = await WebAssembly.compile(readFileSync(new URL(`../node_modules/${path}`, import.meta.url)));
  const { vm } = await DefaultRubyVM(wasm);
  return (program: string): string => vm.eval(program).toString();
}

const SERVER = `
  require "json"
  questions, answers = File.open(ARGV[0], "r:UTF-8"), File.open(ARGV[1], "w:UTF-8")
  questions.each_line do |line|
    reply = begin
      { text: TOPLEVEL_BINDING.dup.eval(JSON.parse(line)).to_s }
    rescue Exception => error
      { error: "#{error.class}: #{error.message.scrub}" }
    end
    answers.puts(JSON.generate(reply))
    answers.flush
  end`;

/** It talks through named pipes, since Node can read those without waiting for its event loop. */
export function startNative(command: string) {
  // So that a wrong path is an error, and not a wait for a pipe that nothing opens.
  execFileSync(command, ["-e", 'require "json"']);
  const folder = mkdtempSync(join(tmpdir(), "cruby-"));
  const pipes = [join(folder, "questions"), join(folder, "answers")];
  execFileSync("mkfifo", pipes);
  spawn(command, ["-EUTF-8:UTF-8", "-e", SERVER, ...pipes], { stdio: "ignore" }).unref();
  const [questions, answers] = [openSync(pipes[0], "w"), openSync(pipes[1], "r")];
  rmSync(folder, { recursive: true });

  return (program: string): string => {
    writeFileSync(questions, `${JSON.stringify(program)}\n`);
    const chunks = [];
    while (chunks.at(-1)?.at(-1) !== 0x0a) {
      const chunk = Buffer.allocUnsafe(1 << 16);
      const length = readSync(answers, chunk);
      if (length === 0) throw new Error(`${command} has stopped`);
      chunks.push(chunk.subarray(0, length));
    }
    const { text, error } = JSON.parse(Buffer.concat(chunks).toString());
    if (error) throw new Error(error);
    return text;
  };
}
