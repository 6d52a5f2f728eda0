teams = %w[Owls Foxes Bears Crows]
scores = [[2, 1], [0, 0], [3, 1], [1, 2], [2, 2], [0, 1]].each
points = Hash.new(0)
teams.combination(2).each do |home, away|
  ours, theirs = scores.next
  points[home] += ours > theirs ? 3 : ours == theirs ? 1 : 0
  points[away] += theirs > ours ? 3 : ours == theirs ? 1 : 0
end
points.sort_by { |team, total| [-total, team] }.each.with_index(1) do |(team, total), place|
  puts "#{place}. #{team} #{total}"
end
