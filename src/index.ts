export * from "@ruby-collections/core";
export * from "@ruby-collections/range";
