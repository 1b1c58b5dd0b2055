// While somebody watches a queue, it has two more keys:
//   watched:<queue>   expires a week after the last look
//   board:<queue>     hash: each worker's note, after the time at which that expires

/** The worker, its note, the ms to keep it, and the queues. Gives the time. */
export const postNote = `
local time = now()
for at = 5, #ARGV do
  if redis.call('EXISTS', prefix .. 'watched:' .. ARGV[at]) == 1 then
    local key = prefix .. 'board:' .. ARGV[at]
    -- A new worker clears away the notes of those before it.
    if redis.call('HSET', key, ARGV[2], string.format('%.0f ', time + ARGV[4]) .. ARGV[3]) == 1 then
      local notes = redis.call('HGETALL', key)
      for index = 1, #notes, 2 do
        if (tonumber(string.match(notes[index + 1], '^%d+')) or 0) <= time then redis.call('HDEL', key, notes[index]) end
      end
    end
    redis.call('PEXPIRE', key, ARGV[4])
  end
end
return time
`

/** The ms to watch for, and the queues. Gives the time, and each queue's workers and notes. */
export const readNotes = `
local answer = { now() }
for at = 3, #ARGV do
  redis.call('SET', prefix .. 'watched:' .. ARGV[at], 1, 'PX', ARGV[2])
  answer[at - 1] = redis.call('HGETALL', prefix .. 'board:' .. ARGV[at])
end
return answer
`
