// Gives each method and function its signatures as a caller meets them, worked out from its declarations.
import { Converter, ReflectionKind } from "typedoc";
import ts from "typescript";
import { formsOf } from "./forms.js";

const CALLABLE = ReflectionKind.FunctionOrMethod | ReflectionKind.Constructor | ReflectionKind.Property;

const calls = new WeakMap();

/** A few methods, such as `RubyArray.of`, are declared as properties that hold a function. */
function signaturesOf({ signatures, type, parent }) {
  if (signatures) return signatures;
  const isMethod = parent.kindOf(ReflectionKind.Class) || parent.name === "RubyRecord";
  return (isMethod && (type?.types?.[0] ?? type)?.declaration?.signatures) || [];
}

/** A member's `usual` form and its `others`, and `notes` on the types in them that have no page. */
export const callsOf = (member) => calls.get(member);

export const formsIn = ({ usual, others }) => (usual ? [usual, ...others] : others);

/** The page of the class or type with this name. */
export function pageOfType(project, name) {
  const kinds = ReflectionKind.Class | ReflectionKind.Interface | ReflectionKind.TypeAlias;
  return project.children
    .flatMap(({ children = [] }) => children)
    .find((each) => each.name === name && each.kindOf(kinds));
}

function headOf({ name, typeParameters = [] }) {
  const required = typeParameters.filter((each) => !each.default).map((each) => each.name.text);
  return required.length > 0 ? `${name.text}<${required.join(", ")}>` : name.text;
}

function notesOn(forms, project) {
  const used = forms.flatMap(({ kept, text }) => [...kept].filter(([name]) => RegExp(`\\b${name}\\b`).test(text)));
  return [...new Map(used)]
    .filter(([name]) => !pageOfType(project, name))
    .map(([, { jsDoc, ...declaration }]) => ({
      name: headOf(declaration),
      // Later paragraphs are for those who maintain the type.
      text: ts.getTextOfJSDocComment(jsDoc?.at(-1)?.comment)?.split("\n\n")[0].replaceAll("\n", " "),
    }));
}

/** Returns a function that works out the calls, once the project is converted. It warns of what it cannot explain. */
export function trackSignatures(app) {
  const declarations = new Map();
  let checker;
  app.converter.on(Converter.EVENT_CREATE_SIGNATURE, (context, signature, declaration) => {
    declarations.set(signature, declaration);
    checker = context.checker;
  });
  return (project) => {
    for (const member of project.getReflectionsByKind(CALLABLE)) {
      const { parent } = member;
      const signatures = signaturesOf(member);
      // Behind a record's own overloads stand RubyHash's, which no call reaches.
      const declared = signatures
        .map((each) => declarations.get(each))
        .filter((each, _, all) => each && each.getSourceFile() === all[0].getSourceFile());
      if (declared.length === 0) continue;
      const isConstructor = member.kindOf(ReflectionKind.Constructor);
      const holdsEntries = parent.name.endsWith("Hash") && !member.flags.isStatic && !isConstructor;
      const owner = { name: parent.name, element: holdsEntries ? "[K, V]" : "T" };
      const forms = formsOf(isConstructor ? `new ${parent.name}` : member.name, declared, { checker, owner });
      // The member's own comment describes the one form that has no purpose of its own.
      const [usual, ...unexplained] = forms.filter(({ purpose }) => !purpose);
      const others = forms.filter((form) => form !== usual);
      for (const each of [member, ...signatures]) each.comment?.removeTags("@remarks");
      const notes = notesOn(forms, project);
      calls.set(member, { usual, others, notes });

      const place = member.getFriendlyFullName();
      if (!declared[0].getSourceFile().isDeclarationFile)
        for (const { text } of unexplained) app.logger.warn(`${place}: the overload ${text} has no comment.`);
      for (const { name, text } of notes) if (!text) app.logger.warn(`${place}: the type ${name} has no comment.`);
    }
  };
}
