// For a <script> tag: patches arrays and Maps, and leaves everything else in the global `RubyCollections`.
import "./index.js";

export * from "@ruby-collections/core";
export * from "@ruby-collections/range";
