limit = 60
sieve = Array.new(limit + 1, true).fill(false, 0, 2)
(2..Math.sqrt(limit)).each do |n|
  next unless sieve[n]
  (n * n..limit).step(n) { |multiple| sieve[multiple] = false }
end
primes = sieve.each_index.select { sieve[it] }
p primes
p primes.each_cons(2).select { |a, b| b - a == 2 }
p primes.bsearch { it >= 30 }
p primes.take_while { it < 12 }.inject(:*)
