roads = { "a" => { "b" => 7, "c" => 2 }, "b" => { "d" => 1 }, "c" => { "b" => 3, "d" => 8 }, "d" => {} }
distance = Hash.new(Float::INFINITY)
distance["a"] = 0
open = roads.keys
while (town = open.min_by { distance[it] })
  open.delete(town)
  roads.fetch(town).each do |other, length|
    distance[other] = [distance[other], distance[town] + length].min
  end
end
p distance.sort.to_h
