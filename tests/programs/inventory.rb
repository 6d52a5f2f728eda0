class Inventory < Hash
  def receive(delivery) = merge!(delivery) { |_, held, more| held + more }
  def sell(item, count) = self[item] = fetch(item) - count
  def sold_out = select { |_, count| count.zero? }.keys.map(&:upcase)
  def labels = sort.map { |item, count| "#{item}:#{count}" }.join(" ")
end
stock = Inventory.new
stock.receive({ "tea" => 2, "jam" => 1 }).receive({ "tea" => 3, "oil" => 4 })
stock.sell("jam", 1)
p stock.sold_out
puts stock.labels
