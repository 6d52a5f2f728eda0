size = 6
solutions = (0...size).to_a.permutation.select do |columns|
  rising = columns.each_with_index.map { |x, y| x + y }
  falling = columns.map.with_index { |x, y| x - y }
  [rising, falling].all? { it.uniq.size == size }
end
p solutions.size
solutions.min.each do |column|
  puts Array.new(size) { it == column ? "Q" : "." }.join
end
