letters = ("a".."z").to_a
table = letters.zip(letters.rotate(13)).to_h
encode = ->(text) { text.chars.map { table.fetch(it, it) }.join }
secret = encode.call("hello, wide world")
puts secret
puts encode.call(secret)
runs = "aaabccdd".chars.chunk_while { |a, b| a == b }
puts runs.map { "#{it.size}#{it.first}" }.join
p secret.chars.grep(/[a-z]/).tally.select { |_, n| n > 1 }
p ("a".."e").step(2).zip(1..3)
