# With ActiveSupport
people = [{ "id" => 1, "name" => "Ada", "bio" => " " }, { "id" => 2, "name" => "Bo", "bio" => "Cooks" }, { "id" => 3, "name" => "Cy", "bio" => nil }]
by_id = people.index_by { |person| person["id"] }
puts by_id.fetch_values(3, 1, 2).pluck("name").to_sentence
p people.pluck("bio").compact_blank.sole
p people.pluck("id", "name").in_groups_of(2)
people.each { |person| puts person["bio"].presence || "No bio for #{person["name"]}" }
p people.pluck("id").excluding(2).many?
