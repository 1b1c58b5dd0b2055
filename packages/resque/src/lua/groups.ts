// The operator's scripts for groups. The first argument after the prefix is always the queue.
import { RECORDS } from './records.js'

/** A group, its three limits as one text or nothing, and 1 to pause, 0 to resume or nothing. */
export const setGroup = `${RECORDS}
open(ARGV[2])
local group = ARGV[3]
local limits, paused = string.match(redis.call('HGET', base .. 'limits', group) or '0 0 0 0', '^(.*) (.)$')
local text = (ARGV[4] ~= '' and ARGV[4] or limits) .. ' ' .. (ARGV[5] ~= '' and ARGV[5] or paused)
if text == '0 0 0 0' then redis.call('HDEL', base .. 'limits', group) else redis.call('HSET', base .. 'limits', group, text) end
if ARGV[5] == '0' then redis.call('ZREM', base .. 'holds', group) end
redis.call('ZREM', base .. 'parked', group)
touch(group)
flush()
`

/** A group, or nothing for all. Gives the time, pairs from `limits` and from `holds`, and the group of each running job. */
export const readGroups = `${RECORDS}
open(ARGV[2])
local only, running = ARGV[3], {}
for _, claim in ipairs(redis.call('ZRANGE', base .. 'running', 0, -1)) do
  local group, id = readClaim(claim)
  if group == (only or group) then
    local job = redis.call('HMGET', base .. 'job:' .. id, 'state', 'claim')
    if job[1] == 'running' and job[2] == claim then running[#running + 1] = group end
  end
end
local limits = only and { only, redis.call('HGET', base .. 'limits', only) } or redis.call('HGETALL', base .. 'limits')
local holds = only and { only, redis.call('ZSCORE', base .. 'holds', only) } or redis.call('ZRANGE', base .. 'holds', 0, -1, 'WITHSCORES')
return { time, limits, holds, running }
`

/** The group to start at, 1 to start after it, and the most to give. Gives pairs of a group and its number of ready jobs. */
export const countReady = `${RECORDS}
open(ARGV[2])
local from, counts = '[' .. groupKeyOf(ARGV[3]) .. (ARGV[4] == '1' and 'g' or ''), {}
for _ = 1, tonumber(ARGV[5]) do
  local head = redis.call('ZRANGEBYLEX', base .. 'ready', from, '+', 'LIMIT', 0, 1)[1]
  if not head then break end
  local group = split(head)
  from = '(' .. groupKeyOf(group) .. 'g'
  append(counts, group, redis.call('ZLEXCOUNT', base .. 'ready', '[' .. groupKeyOf(group), from))
end
return counts
`

/** A list of places, a range of it, and the most to give. Gives the last place, and the group of each job. */
export const groupsInRange = `${RECORDS}
open(ARGV[2])
local places, groups = redis.call('ZRANGEBYLEX', base .. ARGV[3], ARGV[4], ARGV[5], 'LIMIT', 0, ARGV[6]), {}
for index, place in ipairs(places) do
  groups[index] = split(redis.call('HGET', base .. 'job:' .. string.sub(place, 25), 'order') or '0000')
end
return { places[#places] or '', groups }
`
