import { EACH_AND_KIN, fateOf } from "../places.js";
import { methodOf, typedRule } from "../rule.js";

const ASYNC_PACKAGE = /\/async\/(dist\/)?index\.d\.c?ts$/;

export const noAsyncEach = typedRule(
  "Disallow an async block where nothing waits for it",
  { async: "`{{name}}` does not wait for an async block. To wait, write `await AsyncEnumerator.from(…).each(…)`." },
  (context, types) => ({
    CallExpression(call) {
      const block = call.arguments.at(-1);
      const ours = block && types.ourCallee(call);
      if (!ours || !EACH_AND_KIN.has(ours.name) || ASYNC_PACKAGE.test(ours.file)) return;
      // As in `map().eachWithIndex(…)`, an Enumerator may hand the Promises on.
      const receiver = methodOf(call)?.receiver;
      if (receiver && types.has(receiver, "peek") && fateOf(call) === "used" && call.parent.type !== "AwaitExpression")
        return;
      const isAsync = types
        .of(block)
        .getCallSignatures()
        .some((each) => each.getReturnType().getProperty("then"));
      if (isAsync) context.report({ node: block, messageId: "async", data: { name: ours.name } });
    },
  }),
);
