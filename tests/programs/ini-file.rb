lines = ["[db]", "host=local", "port=5432", "", "; cache", "[cache]", "ttl=60"]
wanted = lines.reject(&:empty?).grep_v(/^;/)
config = wanted.slice_before(/^\[/).to_h do |section|
  [section.first[1..-2], section.drop(1).to_h { it.split("=") }]
end
p config
p config.fetch("db").fetch_values("port", "host")
p config.dig("cache", "size")
begin
  config.fetch("db").fetch("user")
rescue KeyError => error
  puts error.message
end
