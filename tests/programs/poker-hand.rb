class Hand < Array
  def ranks = map { it[0] }
  def shape = ranks.tally.values.sort.reverse
  def flush? = map { it[1] }.uniq.one?
  def name
    return "flush" if flush?
    { [3, 2] => "full house", [2, 2, 1] => "two pairs" }.fetch(shape, "nothing")
  end
end
[%w[2H 2D 9C 9S 9H], %w[2H 5H 7H JH KH], %w[3C 3D 4H 4S KD], %w[2C 4D 6H 8S KD]].each do |cards|
  puts Hand.new(cards).name
end
