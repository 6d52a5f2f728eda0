lengths = Hash.new do |hash, n|
  hash[n] = 1 + hash[n.even? ? n / 2 : 3 * n + 1]
end
lengths[1] = 1
best = (1..24).max_by { lengths[it] }
p [best, lengths[9]]
path = Enumerator.produce(6) { it.even? ? it / 2 : 3 * it + 1 }
p path.take_while { it != 1 }
p (1..).lazy.select { lengths[it] > 15 }.first(3)
p (1..20).group_by { lengths[it] }.select { |_, starts| starts.size > 1 }
