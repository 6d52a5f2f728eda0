# With ActiveSupport
defaults = { "db" => { "host" => "localhost", "pool_size" => 5 }, "log_tags" => ["app"] }
local = { "db" => { "pool_size" => 20, "user" => "ada" }, "debug" => true }
settings = defaults.deep_merge(local)
puts settings["db"]["pool_size"] + 1
p settings.deep_transform_keys { |key| key.gsub(/_(.)/) { $1.upcase } }
copy = settings.deep_dup
copy["log_tags"] << "web"
p settings["log_tags"]
p settings["db"].deep_transform_values(&:to_s).reverse_merge("port" => "5432")
