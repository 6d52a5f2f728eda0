require "date"
stays = [%w[2024-02-27 2024-03-02], %w[2024-02-29 2024-03-04], %w[2024-03-01 2024-03-02]]
nights = stays.flat_map { |from, to| (Date.parse(from)...Date.parse(to)).to_a }.tally
busiest, guests = nights.max_by { |_, n| n }
puts "#{guests} guests on #{busiest}"
puts nights.fetch(Date.new(2024, 2, 29))
first, last = nights.keys.minmax
puts (first..last).step(2).map(&:to_s).join(" ")
p nights.keys.sort.group_by(&:month).transform_values(&:size)
