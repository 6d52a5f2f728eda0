import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";

/** The lines that instrument.js puts above the compiled code. */
export const HEADER = ["self.program = async (require, exports, $report) => {", '"use strict";'];

/** Returns a function that gives the line of the program where an error was made, with its text, or "" if none is known. */
export function lineFinder(url, { code, map }) {
  const [positions, lines] = [new TraceMap(map), code.split(/\r?\n/)];
  return (error) => {
    const frame = error instanceof Error ? String(error.stack).split(`${url}:`)[1] : undefined;
    const [row, column] = /^(\d+):(\d+)/.exec(frame)?.slice(1) ?? [];
    if (!(row > HEADER.length)) return "";
    const { line } = originalPositionFor(positions, { line: row - HEADER.length, column: column - 1 });
    return lines[line - 1] ? `${line}: ${lines[line - 1].trim().slice(0, 200)}` : "";
  };
}
