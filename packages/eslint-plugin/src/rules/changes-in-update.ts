import { type Call, type Context, isCallback, methodOf, type Node, readsOf, words } from "../rule.js";
import type { Types } from "../types.js";

/** Those of ours that change their receiver, with no `Bang` to say so. */
const OURS =
  words(`append prepend insert concat rbConcat store modify replace clear fill rbFill delete deleteValue deleteKey
  rbDelete deleteAt deleteIf keepIf pop shift rbPop rbShift rbPush rbUnshift update subtract tryAdd tryDelete`);

const NATIVE = words("push pop shift unshift splice sort reverse fill copyWithin set add delete clear");

/** Finds the calls in the block of `updateIn` that change the value that it was given, or a part of that. */
export function changesInUpdate(context: Context, types: Types, call: Call): { call: Call; name: string }[] {
  const block = call.arguments[2];
  if (!isCallback(block) || !block.params[0] || types.ourCallee(call)?.name !== "updateIn") return [];
  const [from, to] = block.params[0].range;
  return context.sourceCode
    .getDeclaredVariables(block)
    .filter(({ identifiers: [name], references }) => {
      const isReassigned = references.some((each) => each.isWrite() && each.identifier !== name);
      return name && name.range[0] >= from && name.range[1] <= to && !isReassigned;
    })
    .flatMap(({ name }) => readsOf(context, block, name))
    .flatMap((read) => changeOf(types, read) ?? []);
}

function changeOf(types: Types, value: Node): { call: Call; name: string } | undefined {
  const outer = value.parent!;
  if (outer.type === "CallExpression") {
    const isFunction =
      outer.arguments[0] === value && !(methodOf(outer) && isCollection(types, methodOf(outer)!.receiver));
    const name = types.ourCallee(outer)?.name ?? "";
    return isFunction && changes(name) ? { call: outer, name } : undefined;
  }
  const isPart = outer.type === "MemberExpression" && outer.object === value;
  const call = outer.parent!;
  if (isPart && call.type === "CallExpression" && call.callee === outer) {
    const name = methodOf(call)?.name.name ?? "";
    // The method `concat` is the native one, which copies.
    const isChange = NATIVE.has(name) || (name !== "concat" && changes(name));
    return isChange && isCollection(types, value) ? { call, name } : undefined;
  }
  const isSame =
    outer.type === "TSNonNullExpression" || (outer.type === "LogicalExpression" && outer.operator !== "&&");
  return isPart || isSame ? changeOf(types, outer) : undefined;
}

const changes = (name: string): boolean => name.endsWith("Bang") || OURS.has(name);

/** An array, a Map or a Set. A persistent collection has methods of the same names, which copy. */
const isCollection = (types: Types, node: Node): boolean =>
  types.isArray(node) || (types.has(node, "has") && types.has(node, "clear") && !types.has(node, "withMutations"));
