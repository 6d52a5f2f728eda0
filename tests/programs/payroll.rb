Employee = Struct.new(:name, :team, :pay)
staff = [["Ann", "ops", 50], ["Bo", "dev", 70], ["Cy", "dev", 64], ["Di", "ops", 58], ["Ed", "hr", 41]].map { Employee.new(*it) }
staff.group_by(&:team).sort_by { |team, _| team }.each do |team, members|
  names = members.sort_by { -it.pay }.map(&:name).join(", ")
  puts "#{team}: #{members.sum(&:pay)} (#{names})"
end
high, low = staff.partition { it.pay >= 58 }
p [high.map(&:name), low.size]
p staff.minmax_by(&:pay).map(&:name)
p staff.each_slice(2).map { |pair| pair.sum(&:pay) }
