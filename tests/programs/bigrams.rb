words = "a rose is a rose is a flower".split(" ")
pairs = words.each_cons(2).tally
p pairs.fetch(["a", "rose"])
p pairs.key?(["rose", "a"])
followers = Hash.new { |hash, word| hash[word] = [] }
words.each_cons(2) { |word, following| followers[word] << following }
p followers
walk = Enumerator.produce("a") { |word| followers[word].first }
puts walk.take(5).join(" ")
p pairs.max_by { |pair, n| [n, pair] }
