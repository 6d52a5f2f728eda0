class Tree
  include Enumerable
  def initialize(value) = @value = value
  def insert(value)
    if value < @value then @left ? @left.insert(value) : @left = Tree.new(value)
    else @right ? @right.insert(value) : @right = Tree.new(value)
    end
  end
  def each(&block)
    @left&.each(&block)
    yield @value
    @right&.each(&block)
  end
  def widest_gap = each_cons(2).map { |a, b| b - a }.max
  def odd_total = group_by(&:odd?).fetch(true).sum
end
tree = Tree.new(8)
[3, 10, 1, 6, 17].each { tree.insert(it) }
p [tree.to_a, tree.first(2), tree.include?(6), tree.widest_gap, tree.odd_total]
p tree.lazy.map { it * it }.select(&:even?).first(2)
