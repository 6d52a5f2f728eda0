words = %w[listen silent enlist google inlets banana tinsel cat act]
groups = words.group_by { it.chars.sort }
p groups.values.select { it.size > 1 }
p groups["tac".chars.sort]
p groups.fetch(%w[d g o], [])
longest = groups.values.max_by(&:size)
p longest.sort.values_at(0, -1)
p words.map(&:size).uniq.sort
p words.each_with_index.select { |word, i| word.size == i + 1 }.to_h
p words.zip(words.rotate).count { |a, b| a < b }
