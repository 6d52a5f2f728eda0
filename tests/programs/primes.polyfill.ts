import { range } from "ruby-collections";
import "ruby-collections/polyfill";
import { p } from "./output.js";

const limit = 60;
const sieve = [true].repeat(limit + 1).rbFill(false, 0, 2);
range(2, Math.sqrt(limit)).each((n) => {
  if (!sieve[n]) return;
  range(n * n, limit).step(n, (multiple) => (sieve[multiple] = false));
});
const primes = sieve.eachIndex().select((i) => sieve[i]);
p(primes);
p(primes.eachCons(2).select(([a, b]) => b - a === 2));
p(primes.bsearch((n) => n >= 30));
p(primes.takeWhile((n) => n < 12).inject("*"));
