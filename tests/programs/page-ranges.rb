pages = [9, 1, 2, 3, 7, 8, 12, 3, 15, 16]
runs = pages.uniq.sort.slice_when { |a, b| b > a + 1 }.to_a
text = runs.map { it.size > 1 ? "#{it.first}-#{it.last}" : it.first.to_s }.join(",")
puts text
back = text.split(",").flat_map do |part|
  ends = part.split("-").map(&:to_i)
  (ends.first..ends.last).to_a
end
p back == pages.uniq.sort
p (1..16).to_a - pages
