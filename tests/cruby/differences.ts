import { outcomeOf, rubyArguments } from "./answers.js";
import type { Call } from "./forms.js";
import { observe } from "./observe.js";

export interface Difference {
  /** Its heading in the manual, where its examples are. */
  name: string;
  /**
   * Given Ruby's outcome, returns the outcome that ours must be instead, or a list if any of several will do. It returns
   * nothing for a call that the difference does not touch. It is left out where the seeded run draws no such call.
   */
  instead?(call: Call, ruby, surface: string): object | object[] | undefined;
}

const resizes = ({ block }: Call) => ["pop", "shift", "push", "clear"].includes(block?.block.hostile);
const isMethod = (surface: string) => !surface.startsWith("function");
const withResult = (ruby, result) => ({ ...ruby, result });
const withMessage = (ruby, message) => withResult(ruby, { ...ruby.result, message });

/** The outcome of a call that fails before it has done anything. */
export const refused = (call: Call, error: string, message: string) =>
  withResult(outcomeOf(call, "nil"), { error, message });

const NATIVE_VISITORS = { map: "map", filter: "filter", find: "find", flat_map: "flatMap" };

const visitsNatively = (call: Call, surface: string) =>
  call.rubyClass === "Array" && Object.hasOwn(NATIVE_VISITORS, call.method) && !call.next && isMethod(surface);

function nativeMeaning(call: Call, ruby, surface: string) {
  const { rubyClass, method, receiver, args, block } = call;
  if (resizes(call) && visitsNatively(call, surface))
    return observe(receiver.js(false), (array) => array[NATIVE_VISITORS[method]](block.js(false))).seen;
  if (/^(&|intersection)$/.test(method) && rubyClass === "Set" && /^Set/.test(args[0].rb))
    return outcomeOf(
      call,
      `o = ${args[0].rb}; a, b = r.size <= o.size ? [r, o] : [o, r]; a.select { b.include?(it) }.to_set`,
    );
  if (method === "clear" && /Hash|Set/.test(rubyClass) && isMethod(surface) && ruby.result === "the receiver")
    return withResult(ruby, null);
}

const failsToOrder = ({ method }: Call, ruby) =>
  /^(sort|min|max)/.test(method) && /^comparison of .* failed$/.test(ruby.result?.message);

/** A comparator decides for itself. */
const ordering = ({ method, block }: Call, code: string) =>
  block && !method.includes("_by") ? code : `with_ordered_booleans { ${code} }`;

function booleansInOrder(call: Call, ruby) {
  if (!failsToOrder(call, ruby) || call.next) return;
  return outcomeOf(call, ordering(call, `r.${call.method}(${rubyArguments(call)}) ${call.block?.rb ?? ""}`));
}

function anyFailingPair(call: Call, ruby) {
  const { method, block } = call;
  if (!failsToOrder(call, ruby)) return;
  const rb = (block?.block.hostile === "raise" ? block.harmless : block)?.rb ?? "";
  const { result: messages, calls } = outcomeOf(
    call,
    ordering(
      call,
      method.includes("_by") ? `failed_comparisons(r.each_entry.map ${rb}.to_a)` : `failed_comparisons(r.to_a) ${rb}`,
    ),
  );
  // A range that cannot be iterated has failed on its ends.
  if (messages.error) return;
  // It compares as it goes, so another pair can mean another number of calls to the block.
  const stops = method === "minmax_by" ? calls.slice(1).map((_, i) => calls.slice(0, i + 2)) : [ruby.calls];
  return messages.flatMap((message) => stops.map((made) => ({ ...withMessage(ruby, message), calls: made })));
}

function failsAtTheCall(call: Call, ruby, surface: string) {
  const { rubyClass, method, args } = call;
  const deferred = /permutation$/.test(method) || (method === "cycle" && !isMethod(surface));
  if (deferred && ruby.result?.items?.error) return withResult(ruby, ruby.result.items);
  // With no elements, Ruby never looks at these arguments. So it is asked about a list that has one.
  const unread = method === "zip" || (method === "last" && rubyClass === "Range" && args.length > 0);
  if (!unread || ruby.result?.error || ruby.result?.length > 0 || ruby.calls.length > 0) return;
  const { result } = outcomeOf(call, `[nil].${method}(${rubyArguments(call)})`);
  if (result.error) return withResult(ruby, result);
}

function stepsBySucc(call: Call, ruby) {
  const { method, receiver, args, block } = call;
  if (!/^(step|%)$/.test(method) || !receiver.rb.startsWith("(Version")) return;
  const everyNth = `r.each_slice(${args[0].rb}).map(&:first)`;
  if (block) return outcomeOf(call, `${everyNth}.each ${block.rb}; r`);
  return withResult(ruby, { ...ruby.result, items: outcomeOf(call, `${everyNth}.first(ITEMS)`).result });
}

function withoutSlips(call: Call, ruby) {
  const { rubyClass, method, receiver } = call;
  const { result } = ruby;
  if (method === "bsearch" && receiver.rb === `(nil...${result})`) return withResult(ruby, null);
  if (rubyClass.endsWith("Sequence") && /^each_with_/.test(method)) {
    if (result?.range) return withResult(ruby, "the receiver");
    if (result?.size?.message === "step can't be negative")
      return withResult(ruby, { ...result, size: outcomeOf(call, "r.size").result });
  }
  if (rubyClass !== "Range") return;
  if (method === "sum" && /^can't convert \w+ into Float$|^invalid value for Float/.test(result?.message))
    return outcomeOf(call, `r.to_a.sum(${rubyArguments(call)})`);
  if (method === "reverse_each" && result?.size?.error && result.items.error)
    return withResult(ruby, { ...result, size: result.items });
}

/** Every deliberate difference from Ruby. Any other mismatch fails. */
export const DIFFERENCES: Difference[] = [
  { name: "Native calls keep their native meaning", instead: nativeMeaning },
  { name: "`fetchValues` takes ranges" },
  {
    name: "A whole number is an Integer",
    // Ruby's message does not show whether its Float was whole.
    instead: ({ method }, ruby) =>
      /^(inject|reduce|sum)$/.test(method) && ruby.result?.message?.endsWith("coerced into Float")
        ? [withMessage(ruby, ruby.result.message.replace(/Float$/, "Integer")), ruby]
        : undefined,
  },
  { name: "Strings stand in for symbols" },
  { name: "A predicate is judged by JavaScript" },
  { name: "NaN equals NaN" },
  {
    name: "A step must move",
    instead: (call) =>
      /^(step|%)$/.test(call.method) && call.args[0]?.rb === "0" && !/nil.*nil/.test(call.receiver.rb)
        ? refused(call, "ArgumentError", "step can't be 0")
        : undefined,
  },
  { name: "Your own classes step by `succ`", instead: stepsBySucc },
  { name: "Beyond ASCII, `succ` is the next code point" },
  { name: "A key may be added while iterating" },
  { name: "Changing a hash while copying from it" },
  { name: "`random` is a function" },
  { name: "`pack` is 64-bit and has no pointers" },
  { name: "`false` sorts before `true`", instead: booleansInOrder },
  { name: "Sorts are stable", instead: anyFailingPair },
  {
    name: "`entries` is `toA`",
    instead: ({ rubyClass, method }, ruby, surface) =>
      rubyClass === "Array" && method === "entries" && isMethod(surface) ? withResult(ruby, "the receiver") : undefined,
  },
  {
    name: "`size` is a number",
    instead: ({ method }, ruby) =>
      method === "size" && ruby.result?.big
        ? withResult(ruby, { big: `${BigInt(Number(ruby.result.big))}` })
        : undefined,
  },
  { name: "Bad arguments fail at the call", instead: failsAtTheCall },
  {
    name: "Reading an Enumerator does not run its method",
    instead(call, ruby) {
      if (!/!$|_if$|^m.._by$/.test(call.method) || call.block || !ruby.result?.items) return;
      const each = { "transform_keys!": "each_key", "transform_values!": "each_value" }[call.method] ?? "each_entry";
      return withResult(ruby, { ...ruby.result, items: outcomeOf(call, `r.${each}.first(ITEMS)`).result });
    },
  },
  { name: "Every Enumerator has `next`" },
  {
    name: "Changing an array while selecting from it",
    // As Enumerable's own versions do.
    instead: (call, _, surface) =>
      /^(select|filter|take_while)$/.test(call.method) && resizes(call) && !visitsNatively(call, surface)
        ? outcomeOf(call, `Enumerable.instance_method(:${call.method}).bind_call(r) ${call.block.rb}`)
        : undefined,
  },
  {
    name: "Frozen means frozen",
    // `clear` is there for the error that it raises on a frozen array.
    instead: (call) =>
      call.method === "fill" && call.block?.block.hostile === "freeze"
        ? outcomeOf(
            call,
            `r.fill(${rubyArguments(call)}) { |i| proc ${call.block.rb}.call(i).tap { r.clear if r.frozen? } }`,
          )
        : undefined,
  },
  {
    name: "A sequence agrees with its own elements",
    instead(call, ruby) {
      const { rubyClass, method, receiver } = call;
      if (rubyClass.endsWith("Sequence") && /^(first|last)$/.test(method) && !receiver.rb.includes("nil"))
        return ruby.result?.error ? undefined : outcomeOf(call, `r.each_entry.to_a.${method}(${rubyArguments(call)})`);
    },
  },
  { name: "A few slips in CRuby are not copied", instead: withoutSlips },
  // Last, since the others may give a FrozenError.
  {
    name: "Messages stay short",
    instead(_, ruby) {
      const [, start, receiver = ""] = /^(can't modify frozen \w+: )([^]*)/.exec(ruby.result?.message) ?? [];
      const characters = [...receiver];
      if (characters.length > 200) return withMessage(ruby, `${start}${characters.slice(0, 197).join("")}...`);
    },
  },
];
