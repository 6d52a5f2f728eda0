import { DIFFERENCES } from "./differences.js";
import { testDifferences } from "./listed.js";

testDifferences(DIFFERENCES, "differences.md");
