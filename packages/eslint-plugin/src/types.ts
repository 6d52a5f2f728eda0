import type { ParserServicesWithTypeInformation } from "@typescript-eslint/utils";
import type ts from "typescript";
import { isOurFile } from "./ownership.js";
import type { Call, Context, Node } from "./rule.js";

/** The questions that the rules ask about types. It uses only the checker, so the plugin never loads TypeScript itself. */
export class Types {
  readonly checker: ts.TypeChecker;
  /** Whether the user has said that this code runs under the polyfill. */
  readonly polyfill: boolean;
  readonly #services: ParserServicesWithTypeInformation;

  constructor({ id, settings, sourceCode }: Context) {
    if (!sourceCode.parserServices?.program)
      throw new Error(
        `${id} needs type information. Use typescript-eslint's parser, with parserOptions.projectService.`,
      );
    this.#services = sourceCode.parserServices as ParserServicesWithTypeInformation;
    this.checker = this.#services.program.getTypeChecker();
    this.polyfill = (settings["ruby-collections"] as { polyfill?: boolean } | undefined)?.polyfill === true;
  }

  /** The type of a node, or for a type parameter, its constraint. */
  of(node: Node): ts.Type {
    return this.resolved(this.#services.getTypeAtLocation(node));
  }

  /** The type that the place of an expression asks for. */
  expectedOf(node: Node): ts.Type | undefined {
    return this.checker.getContextualType(this.#services.esTreeNodeToTSNodeMap.get(node) as ts.Expression);
  }

  /** Tells whether any of the user's own files gives a class of this name to `defineValue`. */
  isDefined({ symbol }: ts.Type): boolean {
    const defining = RegExp(`defineValue(<.*>)?\\(\\s*([\\w$]+\\.)*${symbol.name.replaceAll("$", "\\$")}\\b`);
    return this.#services.program.getSourceFiles().some((file) => !file.isDeclarationFile && defining.test(file.text));
  }

  /** The type of a node as it is written, which may be a type parameter. */
  exactly(node: Node): ts.Type {
    return this.#services.getTypeAtLocation(node);
  }

  resolved(type: ts.Type): ts.Type {
    return this.checker.getBaseConstraintOfType(type) ?? type;
  }

  choices(type: ts.Type): ts.Type[] {
    return type.isUnion() ? type.types : [type];
  }

  fits(type: ts.Type, target: ts.Type): boolean {
    return this.checker.isTypeAssignableTo(type, target);
  }

  /** `any` and `never` fit everything, so nothing can be said of them. */
  isKnown(type: ts.Type): boolean {
    return !(this.fits(type, this.checker.getStringType()) && this.fits(type, this.checker.getNumberType()));
  }

  /** Tells whether a value has a member, whenever it is not nil. */
  has(node: Node, member: string): boolean {
    return !!this.#present(node).getProperty(member);
  }

  mayBeNil(node: Node): boolean {
    return this.of(node) !== this.#present(node);
  }

  /** Tells whether a value is of one of our classes, or a subclass. */
  isOurs(node: Node): boolean {
    return this.has(node, "~self");
  }

  /** Tells whether the rules look at a value's native methods: it is ours, or the code runs under the polyfill. */
  isWatched(node: Node): boolean {
    return this.polyfill || this.isOurs(node);
  }

  isArray(node: Node): boolean {
    return this.has(node, "lastIndexOf") && this.has(node, "flatMap");
  }

  isMap(node: Node): boolean {
    return this.has(node, "get") && this.has(node, "entries") && this.has(node, "size") && !this.has(node, "getAll");
  }

  elementOf(node: Node): ts.Type | undefined {
    const type = this.#present(node);
    const self = type.getProperty("~self");
    const element = this.isArray(node)
      ? type.getNumberIndexType()
      : self && (this.checker.getTypeOfSymbol(self) as ts.TypeReference).typeArguments?.[0];
    return element && this.resolved(element);
  }

  /** The name of the function or method of ours that a call reaches, whatever it was imported as. */
  ourCallee({ callee }: Call): { name: string; file: string } | undefined {
    const declaration = this.#present(callee).getCallSignatures()[0]?.getDeclaration() as
      ts.SignatureDeclaration | undefined;
    const file = declaration?.getSourceFile().fileName;
    const name =
      callee.type === "MemberExpression" && callee.property.type === "Identifier"
        ? callee.property.name
        : declaration?.name?.getText();
    // The bundler numbers a function that shares its name with another.
    return name && file && isOurFile(file) ? { name: name.replace(/\$\d+$/, ""), file } : undefined;
  }

  #present(node: Node): ts.Type {
    return this.checker.getNonNullableType(this.of(node));
  }
}
