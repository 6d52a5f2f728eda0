needs = { "app" => %w[db ui], "ui" => %w[core], "db" => %w[core log], "core" => [], "log" => [] }
order = []
until needs.empty?
  ready = needs.select { |_, wanted| (wanted - order).empty? }.keys.sort
  puts ready.join(" + ")
  order.concat(ready)
  needs = needs.except(*ready)
end
p order
p order.each_with_index.to_h.invert.values_at(0, 4, 9)
