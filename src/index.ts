export * from "@ruby-collections/core";
export * from "@ruby-collections/range";

// Core has these too. Taken straight from the kernel, they let a bundler leave the classes out.
export {
  ArgumentError,
  compare,
  deepDup,
  defineValue,
  dig,
  digStrict,
  equal,
  findAt,
  FrozenError,
  hashCode,
  IndexError,
  inspect,
  isBlank,
  isPresent,
  KeyError,
  presence,
  SoleItemExpectedError,
  StopIteration,
  toPlain,
} from "@ruby-collections/kernel";
