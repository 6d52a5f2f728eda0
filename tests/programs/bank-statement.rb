entries = [["jan", 120], ["jan", -45], ["feb", -30], ["feb", -60], ["mar", 200], ["mar", -15]]
balances = entries.inject([0]) { |so_far, (_, amount)| so_far << so_far.last + amount }.drop(1)
p balances
p balances.index(&:negative?)
monthly = entries.group_by(&:first).transform_values { |rows| rows.sum(&:last) }
p monthly
p monthly.min_by { |_, net| net }
p monthly.filter_map { |month, net| month if net > 0 }
p monthly.transform_keys(&:upcase).slice("MAR", "APR")
p balances.each_cons(3).map(&:max)
