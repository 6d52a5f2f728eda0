steps = [-1, 0, 1].repeated_permutation(2).reject { |dx, dy| dx == 0 && dy == 0 }
cells = [[1, 0], [2, 1], [0, 2], [1, 2], [2, 2]]
4.times do
  counts = cells.flat_map { |x, y| steps.map { |dx, dy| [x + dx, y + dy] } }.tally
  cells = counts.select { |cell, n| n == 3 || (n == 2 && cells.include?(cell)) }.keys
  p cells.sort
end
left, right = cells.map(&:first).minmax
puts "columns #{left} to #{right}"
p cells.group_by(&:last).transform_values(&:size).sort
