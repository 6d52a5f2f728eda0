# Runs a call and describes what happened, in the form that observe.ts gives for our side.
require "json"

ITEMS = 12

def collect_if_due
  return if GC.stat(:total_allocated_objects) < ($due || 0)
  GC.start(full_mark: false)
  $due = GC.stat(:total_allocated_objects) + 300_000
end

def encode(value, open = [])
  case value
  when nil, true, false then value
  when String, Symbol then value.to_s.bytes.pack("C*").force_encoding("UTF-8").then { it.valid_encoding? ? it : { bytes: it.bytes } }
  when Integer then value.abs < 2**53 ? value : { big: value.to_s }
  when Float then !value.finite? ? { float: value.to_s } : value == value.floor ? encode(value.to_i) : value
  else open.any? { it.equal?(value) } ? "cycle" : encode_object(value, [*open, value])
  end
end

def encode_object(value, open)
  inner = ->(item) { encode(item, open) }
  case value
  when Array then value.map(&inner)
  when Hash then { hash: value.to_a.map(&inner), default: inner[value.default], proc: !!value.default_proc, identity: value.compare_by_identity? }
  when Set then { set: value.map(&inner) }
  when Range then { range: [inner[value.begin], inner[value.end], value.exclude_end?] }
  when Enumerator then { lazy: value.is_a?(Enumerator::Lazy), size: attempt { value.size }, items: attempt { value.first(ITEMS) } }
  when Proc then "function"
  else value.to_s
  end
end

def attempt
  encode(yield)
rescue StandardError => error
  { error: error.class.name, message: error.message }
end

def observe(receiver)
  $receiver = receiver
  $calls = []
  enumerator = nil
  result = attempt do
    value = yield receiver
    next "the receiver" if value.equal?(receiver)
    value.is_a?(Enumerator) ? (enumerator = value) && nil : value
  end
  # Taken first: reading the Enumerator of a bang method changes the receiver.
  after = receiver.is_a?(Enumerator) ? nil : encode(receiver)
  result = encode(enumerator) if enumerator
  { result:, receiver: after, calls: $calls }
end

def record(*args)
  $calls << encode(args)
  raise "endless" if $calls.size > 50_000
end

# The message for every pair that has no order, whichever a sort meets first.
# Gives booleans the order that our sorts give them.
def with_ordered_booleans
  classes = [TrueClass, FalseClass]
  classes.each { |type| type.define_method(:<=>) { |other| (self ? 1 : 0) - (other ? 1 : 0) if classes.include?(other.class) } }
  yield
ensure
  classes.each { it.remove_method(:<=>) }
end

def failed_comparisons(values)
  values.uniq.repeated_permutation(2).filter_map do |a, b|
    next if block_given? ? yield(a, b) : a <=> b
    "comparison of #{a.class} with #{[nil, true, false].include?(b) || b.is_a?(Numeric) ? b.inspect : b.class} failed"
  end.uniq
end

# A number for any value, so that one block serves every receiver.
def weight(value)
  case value
  when Numeric then value.floor
  when String then value.size + (value.codepoints.first || 0)
  when Array then value.sum { weight(it) } + value.size
  when Hash then value.size
  else value ? 1 : 0
  end
end

class Bag
  include Enumerable
  def initialize(items) = @items = items
  def each(&block) = @items.each(&block) && self
  def inspect = "#<Bag>"
  alias to_s inspect
end

class Version
  include Comparable
  attr_reader :n
  def initialize(n) = @n = n
  def <=>(other) = other.is_a?(Version) ? n <=> other.n : nil
  def succ = Version.new(n + 1)
  def eql?(other) = self == other
  def hash = n
  def to_s = "v#{n}"
  alias inspect to_s
end
