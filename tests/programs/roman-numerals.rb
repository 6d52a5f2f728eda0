numerals = { "M" => 1000, "CM" => 900, "D" => 500, "C" => 100, "XC" => 90, "L" => 50, "X" => 10, "IX" => 9, "V" => 5, "IV" => 4, "I" => 1 }
to_roman = lambda do |number|
  numerals.each_with_object([]) do |(letters, value), parts|
    parts << letters * (number / value)
    number %= value
  end.join
end
from_roman = lambda do |text|
  values = numerals.fetch_values(*text.chars)
  (values + [0]).each_cons(2).sum { |value, following| value < following ? -value : value }
end
p [1994, 58, 2029].map(&to_roman)
p %w[MCMXCIV LVIII].map(&from_roman)
