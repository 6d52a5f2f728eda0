meetings = [9..10, 13..15, 10..11, 14..17, 19..20]
busy = meetings.sort_by(&:first).each_with_object([]) do |meeting, merged|
  if merged.last&.overlap?(meeting)
    earlier = merged.pop
    merged << (earlier.first..[earlier.last, meeting.last].max)
  else
    merged << meeting
  end
end
p busy
p busy.each_cons(2).map { |before, after| before.last..after.first }
p 18.downto(8).find { |hour| busy.none? { it.cover?(hour) } && hour < 15 }
