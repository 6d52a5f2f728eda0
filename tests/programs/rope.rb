moves = { "R" => [1, 0], "U" => [0, 1], "L" => [-1, 0], "D" => [0, -1] }
trails = ["RRRUULLD", "UURRRDDL"].map do |path|
  x = y = 0
  seen = Set[[0, 0]]
  path.each_char do |letter|
    dx, dy = moves.fetch(letter)
    x += dx
    y += dy
    puts "back at #{[x, y].inspect}" unless seen.add?([x, y])
  end
  seen
end
first, second = trails.fetch(0), trails.fetch(1)
p (first & second).sort
p (first ^ second).size
p first.classify { |x, y| (x + y).even? }.transform_values(&:size)
p (first - second).subset?(first)
