baskets = [%w[tea milk jam], %w[milk tea], %w[jam bread tea]]
pairs = baskets.flat_map { |basket| basket.sort.combination(2).to_a }.tally
p pairs.fetch(%w[milk tea])
common = pairs.select { |_, n| n > 1 }
p common.key?(%w[jam tea])
p common.keys.to_set.include?(%w[bread jam])
p pairs.keys.flatten.to_set.classify(&:size)
