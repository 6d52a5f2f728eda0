// The rule tester puts each case in place of this file.
export {};
