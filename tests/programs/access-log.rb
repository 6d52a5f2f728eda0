log = ["GET /a 200 12", "GET /b 404 3", "POST /a 200 40", "GET /a 500 9", "oops"]
hits = log.filter_map do |line|
  verb, path, status, time = line.split(" ")
  time && { "verb" => verb, "path" => path, "status" => status.to_i, "time" => time.to_i }
end
p hits.map { it["status"] / 100 }.tally
p hits.group_by { it["path"] }.transform_values { |group| group.map { it["time"] }.max }
p hits.count { (400..599).cover?(it["status"]) }
p hits.chunk { it["verb"] }.map { |verb, run| [verb, run.size] }
p hits.max_by(2) { it["time"] }.map { it["time"] }
