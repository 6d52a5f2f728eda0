prices = %w[0.10 0.3 0.1 2.50 0.30].map(&:to_r)
p prices.uniq.sort.map(&:to_f)
p prices.tally.fetch("0.1".to_r + "0.2".to_r)
p prices.grep(("0.2".to_r.."1".to_r)).size
