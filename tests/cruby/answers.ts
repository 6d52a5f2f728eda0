import type { Call } from "./forms.js";
import { ruby } from "./ruby.js";

const ERROR_CLASSES = {
  NoMethodError: "TypeError",
  FloatDomainError: "RangeError",
  RuntimeError: "Error",
  "Enumerable::SoleItemExpectedError": "SoleItemExpectedError",
};

export const rubyArguments = ({ args }: Call) => args.map(({ rb }) => rb).join(", ");

export function rubySource(call: Call): string {
  const { method, receiver, block, next } = call;
  return `observe(${receiver.rb}) { |r| r.${method}(${rubyArguments(call)})${next?.rb ?? ""} ${block?.rb ?? ""} }`.replace(
    /r\.(\w+=|\[\]=)\(/,
    'r.send(:"$1", ',
  );
}

/** Evaluates calls to `observe`, and gives each error the name of the class that stands for it here. */
export function outcomesOf(sources: string[]) {
  return JSON.parse(JSON.stringify(ruby(sources)), (key, value) =>
    key === "error" ? (ERROR_CLASSES[value] ?? value) : value,
  );
}

const asked = new Map();

/** The outcome of other Ruby code, in which `r` is a fresh copy of the call's receiver. */
export function outcomeOf({ receiver }: Call, code: string) {
  const source = `observe(${receiver.rb}) { |r| ${code} }`;
  if (!asked.has(source)) asked.set(source, outcomesOf([source])[0]);
  return asked.get(source);
}
