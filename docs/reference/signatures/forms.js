// Turns a member's overloads into the ways that a caller can call it.
import ts from "typescript";
import { show } from "./types.js";

/** Overloads with the same parameters differ only in their types, and one is shown: the first, or the one named here. */
const MOST_GENERAL = { compare: -1, deepMerge: -1, digStrict: -1, findAt: -1, scan: -1, range: 1 };

/** The receivers and parameters of overloads that only give advice, or a sharper type for some inputs. */
const FOR_THE_COMPILER = /LastForms<|Needs<|NonEmpty<|readonly 0:|HasDefault|": never;|plan: Plan|descending: boolean/;

const headOf = (declaration) =>
  [...(declaration.typeParameters ?? []), ...declaration.parameters].map((each) => each.getText()).join();

/** Each form has its `text`, its `parameters`, its `result`, any `purpose`, and the aliases that it has `kept`. */
export function formsOf(name, declarations, scope) {
  const forms = declarations
    .filter((declaration) => !FOR_THE_COMPILER.test(headOf(declaration)))
    .map((declaration) => ({ ...formOf(name, declaration, scope), purpose: purposeOf(declaration, declarations[0]) }));
  forms.forEach((form) => requireLastParameter(form, forms));
  const shapeOf = (form) => `${namesOf(form).replace("others", "other")} ${isGuarded(form)}`;
  return [...new Set(forms.map(shapeOf))]
    .map((shape) => forms.filter((form) => shapeOf(form) === shape).at(MOST_GENERAL[name] ?? 0))
    .map((form) => ({ ...form, text: textOf(form) }));
}

/** An overload's own comment. The first one's comment is the whole member's, so it has its purpose in `@remarks`. */
function purposeOf(declaration, first) {
  const comment = declaration.jsDoc?.at(-1);
  const own = declaration === first ? comment?.tags?.find(({ tagName }) => tagName.text === "remarks") : comment;
  return ts.getTextOfJSDocComment(own?.comment)?.replaceAll("\n", " ");
}

const namesOf = ({ parameters }) => parameters.map(({ name }) => name).join(" ");
const isGuarded = ({ parameters }) => parameters.some(({ type }) => / is \w/.test(type));

/** If another form leaves the last parameter out, this form is the one for giving it. */
function requireLastParameter({ parameters }, forms) {
  const without = namesOf({ parameters: parameters.slice(0, -1) });
  if (parameters.at(-1)?.optional && forms.some((form) => namesOf(form) === without))
    parameters.at(-1).optional = false;
}

function formOf(name, declaration, { checker, owner }) {
  const scope = { checker, owner, bound: new Map(), kept: new Map() };
  const receiver = declaration.parameters.find((each) => each.name.getText() === "this")?.type.getText() ?? "";
  const generics = declaration.typeParameters ?? [];
  const isHash = owner.element === "[K, V]";
  // Enumerable's methods call the element `T`, and some have a `K` or a `V` of their own.
  if (isHash) scope.bound.set("T", owner.element);
  for (const {
    name: { text },
  } of generics) {
    if (RegExp(`\\b${text}\\b`).test(receiver)) scope.bound.set(text, "this");
    else if (isHash && /^[KV]$/.test(text)) scope.bound.set(text, `${text}2`);
  }
  const write = () => ({
    name,
    parameters: declaration.parameters.flatMap((each) => parametersOf(each, scope)),
    result: name.startsWith("new ") ? undefined : show(declaration.type, scope),
    kept: scope.kept,
  });
  const shownName = (generic) => scope.bound.get(generic.name.text) ?? generic.name.text;
  const constraintOf = ({ constraint }) => constraint && show(constraint, scope);
  const usesOf = (generic, form) => {
    const types = [...form.parameters.map(({ type }) => type), form.result, ...generics.map(constraintOf)];
    return types.join().split(RegExp(`\\b${shownName(generic)}\\b`)).length - 1;
  };

  // A type parameter that links nothing to anything else says no more than its constraint.
  let own = generics.filter((generic) => shownName(generic) !== "this");
  const draft = write();
  const idle = own.filter(
    (generic) => usesOf(generic, draft) < 2 && !RegExp(`\\b${shownName(generic)}\\b`).test(draft.result),
  );
  for (const generic of idle) scope.bound.set(generic.name.text, constraintOf(generic) ?? "unknown");
  own = own.filter((generic) => !idle.includes(generic));
  return {
    ...write(),
    generics: own.map((generic) => [shownName(generic), constraintOf(generic)].filter(Boolean).join(" extends ")),
  };
}

/** One declared parameter gives none if it is for the compiler, and several if it is a tuple of arguments. */
function parametersOf({ name, type, dotDotDotToken, questionToken, initializer }, scope) {
  if (/^(this|nothing)$/.test(name.getText())) return [];
  if (dotDotDotToken && ts.isTupleTypeNode(type)) {
    return type.elements.map((element) => {
      const rest = !!element.dotDotDotToken || ts.isRestTypeNode(element);
      const type = show(element.name || rest ? element.type : element, scope);
      return { name: element.name?.text ?? (rest ? "path" : "block"), rest, type };
    });
  }
  return {
    name: ts.isIdentifier(name) ? name.text : "options",
    rest: !!dotDotDotToken,
    optional: !!(questionToken || initializer),
    type: show(type, scope),
  };
}

function textOf({ name, generics, parameters, result }) {
  const list = parameters.map(
    ({ name, rest, optional, type }) => `${rest ? "..." : ""}${name}${optional ? "?" : ""}: ${type}`,
  );
  return `${name}${generics.length > 0 ? `<${generics.join(", ")}>` : ""}(${list.join(", ")})${result ? `: ${result}` : ""}`;
}
