sales = [["north", "tea", 3], ["south", "tea", 5], ["north", "jam", 2], ["north", "tea", 4]]
totals = Hash.new { |hash, region| hash[region] = Hash.new(0) }
sales.each { |region, item, count| totals[region][item] += count }
p totals
totals.each do |region, items|
  best, count = items.max_by { |_, n| n }
  puts "#{region}: #{best} (#{count} of #{items.values.sum})"
end
p totals.dig("north", "jam")
p totals.values.flat_map(&:keys).uniq
