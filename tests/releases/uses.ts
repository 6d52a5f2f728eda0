// Writes the code that a user could have written with a member, from its declared forms.
//
// A use is `{ title, lines }`. Each line is `[what it shows, code]`, and can fail on its own. Not every use is right: one
// counts only if it compiles against the release that it was made from.
import ts from "typescript";
import { THOROUGH } from "../settings.js";
import { namespaceOf } from "./declared.js";
import { typeParametersOf } from "./members.js";

/** Ways to choose types for type parameters, by their names or constraints. Anything else becomes `number`. */
const SAMPLES = {
  numbers: { K: "string", object: "Map<string, number>" },
  pairs: { K: "string", T: "[string, number]", object: "{ a: number; b: { c: string } }" },
};

/** No program has a value of type `never`, so a use that needs one must not compile. */
export const PRELUDE = "type Possible<T> = [T] extends [never] ? unknown : T;";

const isThis = (parameter) => parameter.name.getText() === "this";

/** A private or conditional type on a type parameter. Generic code cannot spell one so that it matches ours. */
const isUnwritable = (type) => /(_\d+<| extends .* \? ).*\$/.test(type);

const inBrackets = (items) => (items.length > 0 ? `<${items.join(", ")}>` : "");

/** Gives each type parameter a type: from a sample, or with no sample, a type parameter of the use's own. */
class Choices {
  given = new Map();
  open = [];

  constructor(
    readonly declared,
    readonly sample?,
  ) {}

  print(node) {
    return this.declared.print(node, this.given);
  }

  choose(parameter) {
    const { sample, given, open } = this;
    const symbol = this.declared.symbolOf(parameter);
    const name = `${parameter.name.text}$${open.length}`;
    given.set(symbol, sample ? "unknown" : name);
    const constraint = parameter.constraint && this.print(parameter.constraint);
    const usual = parameter.default && this.print(parameter.default);
    if (usual === "never" || (usual === "unknown" && parameter.name.text === "R")) given.set(symbol, usual);
    else if (sample) given.set(symbol, `(${sample[constraint ?? parameter.name.text] ?? constraint ?? "number"})`);
    else open.push(constraint ? `${name} extends ${constraint}` : name);
    return given.get(symbol);
  }

  /** Chooses for a class, and passes the choice on to all that it extends. Returns its type arguments. */
  chooseFor(owner) {
    const chosen = typeParametersOf(owner.symbol).map((each) => this.choose(each));
    this.#inherit(owner.symbol, new Set());
    return inBrackets(chosen);
  }

  #inherit(symbol, seen) {
    const follow = (node) => {
      const parent = node.typeArguments && this.declared.symbolOf(node);
      if (parent?.declarations && !seen.has(parent)) {
        const types = node.typeArguments.map((type) => `(${this.print(type)})`);
        typeParametersOf(parent).forEach((each, i) =>
          this.given.set(this.declared.symbolOf(each), types[i] ?? "unknown"),
        );
        this.#inherit(parent, seen);
      }
      ts.forEachChild(node, follow);
    };
    seen.add(symbol);
    for (const node of symbol.declarations) node.heritageClauses?.forEach(follow);
  }
}

/** Returns the type of the receiver, if the member needs one. */
function receiverFor({ owner }, choices) {
  if (!owner) return undefined;
  const type = owner.isStatic ? owner.type : owner.type + choices.chooseFor(owner);
  choices.given.set("this", type);
  return type;
}

function call(declared, member, form, sampleName?) {
  const choices = new Choices(declared, SAMPLES[sampleName]);
  const receiver = receiverFor(member, choices);
  const self = form.parameters.find(isThis);
  for (const parameter of form.typeParameters ?? []) {
    const isReceiver = self && /^(S|Base)$/.test(parameter.name.text);
    if (isReceiver) choices.given.set(declared.symbolOf(parameter), receiver);
    else choices.choose(parameter);
  }

  const parameters = form.parameters.filter((each) => each !== self);
  const argument = (parameter, i) => `${parameter.dotDotDotToken ? "..." : ""}a${i}`;
  const all = parameters.map(argument);
  const fewest = parameters.filter((each) => !each.questionToken).map(argument);
  const inputs = parameters.map(({ type, dotDotDotToken }, i) => {
    const text = type ? choices.print(type) : "unknown";
    return `a${i}: ${sampleName && !dotDotDotToken ? `Possible<${text}>` : text}`;
  });
  const { path, forms, owner } = member;
  const result = !form.type ? receiver : ts.isTypePredicateNode(form.type) ? "boolean" : choices.print(form.type);

  if ([...choices.open, ...inputs].some(isUnwritable)) return [];

  const lines = [
    ["export of the result", `export function USE${inBrackets(choices.open)}(self: ${receiver ?? null}, ${inputs}) {`],
    ["call", `const result = ${path}(${all});`],
    !isUnwritable(result) && ["result", `const kept: ${result} = result;`],
    fewest.length < all.length && ["call with no options", `${path}(${fewest});`],
  ];
  // TypeScript infers from the last overload.
  if (sampleName && form === forms.at(-1) && !owner?.isBeingMade) {
    const type = owner
      ? `(typeof self)[${member.key.replace(/^\w+$/, '"$&"').replace(/^\[(.*)]$/, "typeof $1")}]`
      : `typeof ${path}`;
    lines.push(
      ["through call", `const called = ${path}.call(${["self", ...all]});`],
      ["through call, with no options", `${path}.call(${["self", ...fewest]});`],
      !form.typeParameters && ["result of call", `const keptFromCall: ${result} = called;`],
      ["into Parameters", `const parameters: Parameters<${type}> = [${all}];`],
      ["out of Parameters", `(...args: Parameters<${type}>) => ${path}(...args);`],
    );
  }
  lines.push(["export of the result", "return result; }"]);
  const title = `${member.title}, form ${forms.indexOf(form) + 1}, on ${sampleName ?? "type parameters"}`;
  return { title, form, lines: lines.filter(Boolean) };
}

function override(declared, member, forms) {
  const choices = new Choices(declared);
  const { owner, key } = member;
  const base = owner.base + choices.chooseFor(owner);
  const methods = forms.map(({ typeParameters = [], parameters, type }) => {
    const print = (node) => choices.print(node);
    const signature = `${inBrackets(typeParameters.map(print))}(${parameters.map(print)}): ${print(type)};`;
    return `${owner.isStatic ? "static " : ""}override ${key}${signature}`;
  });
  const code = `export declare abstract class USE${inBrackets(choices.open)} extends ${base} { ${methods.join(" ")} }`;
  const which = forms === member.forms ? "all forms" : `form ${member.forms.indexOf(forms[0]) + 1}`;
  return { title: `${member.title}, ${which}`, lines: [["override", code]] };
}

function read(declared, member) {
  const choices = new Choices(declared);
  const receiver = receiverFor(member, choices);
  const type = member.property.type ? choices.print(member.property.type) : "unknown";
  const code = `export function USE${inBrackets(choices.open)}(self: ${receiver}): ${type} { return ${member.path}; }`;
  return { title: member.title, lines: [["read", code]] };
}

export function usesOf(declared, member) {
  const { forms, owner, property } = member;
  if (property) return [read(declared, member)];
  const calls = forms.flatMap((form) =>
    [undefined, ...Object.keys(SAMPLES)].flatMap((sample) => call(declared, member, form, sample)),
  );
  const overridden = THOROUGH && forms.length > 1 ? [forms, ...forms.map((form) => [form])] : [forms];
  const overrides = owner?.base ? overridden.map((some) => override(declared, member, some)) : [];
  return [...calls, ...overrides];
}

/** Each name stays in its entry, and a type keeps its type parameters. */
export function usesOfNames(declared) {
  return declared.exported.map(({ entry, name, symbol }) => {
    const choices = new Choices(declared);
    const path = `${namespaceOf(entry)}.${name}`;
    const type = symbol.flags & ts.SymbolFlags.Type ? path + choices.chooseFor({ symbol }) : `typeof ${path}`;
    return { title: `${name} in ${entry}`, lines: [["name", `export type USE${inBrackets(choices.open)} = ${type};`]] };
  });
}
