text = "the quick fox and the lazy dog and the cat"
counts = Hash.new(0)
text.split(" ").each { |word| counts[word] += 1 }
p counts
p counts["bird"]
p counts.sort_by { |word, n| [-n, word] }.first(3)
more = counts.merge({ "cat" => 4, "owl" => 1 }) { |_, old, fresh| old + fresh }
p more["cat"] + more["emu"]
p more.count { |_, n| n == 1 }
p %w[owl owl].tally(more.dup)["owl"] + 1
