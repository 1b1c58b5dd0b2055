// The keys of one queue's tracked jobs begin with `jobs:<queue>,`. Numbers in members are hexadecimal and of a fixed
// width, and all scores but those of `running`, `parked` and `soon` are 0, so that members sort as text.
//   job:<id>                    hash: the record, its journal and its letters. Its `order` is its group's key, its priority and its serial
//   ready                       zset: order and id. A group's key is its length and its name, so each group is one range
//   turns, turnOf               zset: the round-robin order of the groups that may start a job, as priority, serial
//                               and group; and a hash of each group's member in it
//   delayed                     zset: a `place`, which is the time that it falls due, its serial and its id
//   done, failed, cancelled     zset: a `place`, with the time that its record expires
//   running                     zset: a `claim`, which is a token, a space, a group's key and an id, by when it lapses
//   busy                        hash: each group's number of claims
//   parked                      zset: the groups that are at their rate, by when they may go on
//   rate, rate:<group>          list: the times of recent starts
//   serial                      numbers jobs and round-robin entries, while any job has not ended
//   soon                        zset: plain delayed jobs, by their exact time
//   limits                      hash: a group's own concurrency, its rate's max and per, and 1 if it is paused; 0 is none
//   holds                       zset: the groups that `RetryLater` holds, by when they may go on
//   debounce:<key>              hash: the ids of the key's `last` and `front` jobs, and the `claim` of one cancelled as it ran
//   timetable, schedule:<name>  zset: the stored schedules, by when they are due; and a hash of each
//   paused, schedules, ticks

/** The functions of the scripts that change records. `open` chooses a queue, and `flush` ends the work on it. */
export const RECORDS = `
local time = now()
local timeText = string.format('%.0f', time)
local ENDED = { done = true, failed = true, cancelled = true }
local queue, base, serial, changed, touched, ended, shouldWake
local function open(name)
  queue, base, serial, changed, touched, ended, shouldWake = name, baseOf(name), nil, {}, {}, {}, false
end
local function hex(number) return string.format('%012x', number) end
-- The key goes while the queue is empty. It starts again from the time, so that a retried job still comes before newer ones.
local function nextSerial()
  serial = (serial or tonumber(redis.call('GET', base .. 'serial')) or math.max(0, time - 1.7e12) * 100) + 1
  return hex(serial)
end
local function groupKeyOf(group) return string.format('%04x', #group) .. group end
local function split(text)
  local last = 4 + tonumber(string.sub(text, 1, 4), 16)
  return string.sub(text, 5, last), string.sub(text, last + 1)
end
local function touch(group)
  if not touched[group] then touched[group], touched[#touched + 1] = true, group end
end
local function placeOf(moment, order, id) return hex(moment) .. string.sub(order, -12) .. id end
local function append(list, first, second) list[#list + 1] = first list[#list + 1] = second end

-- Puts a group in the round-robin order at the priority of its first job, unless it is there already.
local function scheduleGroup(group)
  local groupKey = groupKeyOf(group)
  local head = redis.call('ZRANGEBYLEX', base .. 'ready', '[' .. groupKey, '(' .. groupKey .. 'g', 'LIMIT', 0, 1)[1]
  local priority = head and string.sub(head, #groupKey + 1, #groupKey + 8)
  local entry = redis.call('HGET', base .. 'turnOf', group)
  if entry and string.sub(entry, 1, 8) == priority then return end
  if entry then redis.call('ZREM', base .. 'turns', entry) end
  if not head then return entry and redis.call('HDEL', base .. 'turnOf', group) end
  entry = priority .. nextSerial() .. group
  redis.call('ZADD', base .. 'turns', 0, entry)
  redis.call('HSET', base .. 'turnOf', group, entry)
  shouldWake = true
end
local function scheduleTouched()
  for _, group in ipairs(touched) do scheduleGroup(group) end
  touched = {}
end

local function makeReady(id, order)
  redis.call('HSET', base .. 'job:' .. id, 'state', 'ready')
  redis.call('ZADD', base .. 'ready', 0, order .. id)
  touch((split(order)))
  changed[#changed + 1] = id
end
local function makeDelayed(id, order, wait)
  local place = placeOf(time + 1 + wait, order, id)
  redis.call('HSET', base .. 'job:' .. id, 'state', 'delayed', 'place', place)
  redis.call('ZADD', base .. 'delayed', 0, place)
  shouldWake = shouldWake or redis.call('ZRANK', base .. 'delayed', place) == 0
  changed[#changed + 1] = id
end
local expiries = {}
local function finish(key, id, serialAndId, keep, state, ...)
  expiries[keep] = expiries[keep] or hex(time + keep)
  local place = expiries[keep] .. serialAndId
  redis.call('HSET', key, 'state', state, 'place', place, 'ended', timeText, ...)
  redis.call('PEXPIRE', key, keep)
  ended[state] = ended[state] or {}
  append(ended[state], '0', place)
  changed[#changed + 1] = id
end
-- Takes a job out of the list of its state. A claim stays until its worker is done with it.
local function unlist(id, state, order, place)
  if state == 'ready' then
    redis.call('ZREM', base .. 'ready', order .. id)
    touch((split(order)))
  elseif state ~= 'running' then redis.call('ZREM', base .. state, place) end
end
local function readClaim(claim) return split(string.sub(claim, string.find(claim, ' ', 1, true) + 1)) end
local function freePlace(group)
  if group == '' then return end
  if redis.call('HINCRBY', base .. 'busy', group, -1) <= 0 then redis.call('HDEL', base .. 'busy', group) end
  touch(group)
end

local function flush()
  scheduleTouched()
  for _, state in ipairs({ 'done', 'failed', 'cancelled' }) do
    if ended[state] then
      local key = base .. state
      redis.call('ZADD', key, unpack(ended[state]))
      redis.call('ZREMRANGEBYLEX', key, '-', '(' .. hex(time + 1))
      -- The list goes with its last record, whether or not a worker runs.
      local last = redis.call('ZRANGE', key, -1, -1)[1]
      if last then redis.call('PEXPIREAT', key, string.format('%.0f', tonumber(string.sub(last, 1, 12), 16))) end
    end
  end
  if redis.call('EXISTS', base .. 'ready', base .. 'delayed', base .. 'running') == 0 then
    redis.call('DEL', base .. 'serial', base .. 'turns', base .. 'turnOf', base .. 'parked', base .. 'busy')
  elseif serial then redis.call('SET', base .. 'serial', string.format('%.0f', serial)) end
  if #changed > 0 then redis.pcall('PUBLISH', base .. 'changed', cjson.encode(changed)) end
  if shouldWake then wake(queue) end
end
`
