a = [[1, 2, 3], [4, 5, 6]]
b = a.transpose
product = a.map { |row| b.transpose.map { |column| row.zip(column).sum { |x, y| x * y } } }
p product
p a.transpose.map(&:reverse)
p Array.new(3) { |y| Array.new(3) { |x| x == y ? 1 : 0 } }
spiral = []
rest = [[1, 2, 3], [8, 9, 4], [7, 6, 5]]
until rest.empty?
  spiral.concat(rest.first)
  rest = rest.drop(1).transpose.reverse
end
p spiral
