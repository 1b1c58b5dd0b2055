import { DEBOUNCE, REPLACE } from './debounce.js'
import { RECORDS } from './records.js'

/**
 * `putRuns` stores the jobs in some of the arguments. For each run of jobs that share them: group, priority, keep, delay,
 * a schedule and its tick or nothing, a debounced job's maxWait or nothing, the number of jobs, and each one's id and payload.
 */
export const PUT = `${RECORDS}${DEBOUNCE}${REPLACE}
open(ARGV[2])
local function isNewTick(schedule, tick)
  if tonumber(tick) <= (tonumber(redis.call('HGET', base .. 'ticks', schedule)) or 0) then return false end
  redis.call('HSET', base .. 'ticks', schedule, tick)
  return true
end
local replaced = {}
local function putRuns(run, last, parent)
  local ready, keys = {}, base .. 'job:'
  while run <= last do
    local group, priority, keep, wait, schedule, tick, maxWait, count = unpack(ARGV, run, run + 7)
    local orderPrefix = groupKeyOf(group) .. priority
    for at = run + 8, run + 7 + 2 * count, 2 do
      local id, key = ARGV[at], keys .. ARGV[at]
      local state = redis.call('HGET', key, 'state')
      local isNew = (schedule == '' or isNewTick(schedule, tick)) and (not state or state == 'cancelled')
      local other = isNew and maxWait ~= '' and replace(id, ARGV[at + 1], wait, maxWait)
      if other then append(replaced, id, other)
      elseif isNew then
        if state then
          redis.call('ZREM', base .. state, redis.call('HGET', key, 'place'))
          redis.call('DEL', key)
          changed[#changed + 1] = id
        end
        local order = orderPrefix .. nextSerial()
        redis.call('HSET', key, 'payload', ARGV[at + 1], 'state', 'ready', 'order', order, 'keep', keep, 'created', timeText)
        if parent then redis.call('HSET', key, 'parent', parent) end
        if wait ~= '0' then makeDelayed(id, order, wait)
        elseif maxWait ~= '' then makeDelayed(id, order, -1)
        else append(ready, '0', order .. id) end
      end
    end
    if wait == '0' then touch(group) end
    run = run + 8 + 2 * count
  end
  if #ready > 0 then redis.call('ZADD', base .. 'ready', unpack(ready)) end
end
`
