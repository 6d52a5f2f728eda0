grid = ["aab.", "a.bb", "..b.", "cc.a"].map(&:chars)
seen = {}
regions = []
(0...4).to_a.product((0...4).to_a).each do |y, x|
  next if seen[[y, x]] || grid[y][x] == "."
  queue = [[y, x]]
  seen[[y, x]] = true
  size = 0
  while (cell = queue.shift)
    cy, cx = cell
    size += 1
    [[cy + 1, cx], [cy - 1, cx], [cy, cx + 1], [cy, cx - 1]].each do |ny, nx|
      next if ny < 0 || nx < 0 || seen[[ny, nx]] || grid.dig(ny, nx) != grid[y][x]
      seen[[ny, nx]] = true
      queue << [ny, nx]
    end
  end
  regions << [grid[y][x], size]
end
p regions.sort_by { |letter, size| [-size, letter] }
