/** What every script may use. Its first argument is the prefix of the keys. */
export const PRELUDE = `
local prefix = ARGV[1]
local function now()
  local time = redis.call('TIME')
  return time[1] * 1000 + math.floor(time[2] / 1000)
end
-- A queue's name holds no comma, so no id or group can make one queue's key look like another's.
local function baseOf(queue) return prefix .. 'jobs:' .. queue .. ',' end
-- A user may be forbidden channels. Workers then poll.
local function wake(queue) redis.pcall('PUBLISH', baseOf(queue) .. 'wake', '') end
local function secondOf(due) return string.format('%.0f', math.ceil(due / 1000)) end
local function delay(wait, job, queue)
  -- Resque counts whole seconds, and rounding down would fire early.
  local due = now() + 1 + wait
  local second = secondOf(due)
  local length = redis.call('RPUSH', prefix .. 'delayed:' .. second, job)
  redis.call('SADD', prefix .. 'timestamps:' .. job, 'delayed:' .. second)
  redis.call('ZADD', prefix .. 'delayed_queue_schedule', second, second)
  -- Taking one job out of a second's list costs as much as that list is long.
  if tonumber(wait) > 60000 or length > 1000 then return end
  local soon = baseOf(queue) .. 'soon'
  redis.call('ZADD', soon, due, job)
  redis.call('PEXPIRE', soon, 62000)
  if redis.call('ZRANK', soon, job) == 0 then wake(queue) end
end
local function nameOf(field) return string.match(field, '^%d+ (.*)') end
local function queueOf(field) return prefix .. 'queue:' .. nameOf(field) end
`

/** Moves up to `most` plain jobs to a worker's hash. The arguments after the prefix are its token and its lease. */
export const TAKE_PLAIN = `
local function takePlain(queue, most, number)
  local key = prefix .. 'queue:' .. queue
  local jobs, crashes = most > 0 and redis.call('LRANGE', key, 0, most - 1) or {}, {}
  if #jobs == 0 then return jobs, crashes end
  local fields, suffix = {}, ' ' .. queue
  for index, job in ipairs(jobs) do
    fields[2 * index - 1], fields[2 * index] = string.format('%d', number + index - 1) .. suffix, job
  end
  redis.call('ZADD', prefix .. 'leases', now() + ARGV[3], ARGV[2])
  redis.call('HSET', prefix .. 'held:' .. ARGV[2], unpack(fields))
  redis.call('LTRIM', key, #jobs, -1)
  if redis.call('EXISTS', prefix .. 'crashes') == 1 then
    for index, job in ipairs(jobs) do crashes[index] = redis.sha1hex(job) end
    crashes = redis.call('HMGET', prefix .. 'crashes', unpack(crashes))
  end
  return jobs, crashes
end
`
