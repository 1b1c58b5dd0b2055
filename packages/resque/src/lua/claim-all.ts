import { DEBOUNCE, FALL_DUE } from './debounce.js'
import { TAKE_PLAIN } from './prelude.js'
import { RECORDS } from './records.js'

/**
 * Makes ready what has fallen due: lapsed claims, delayed jobs and groups that were at their rate. Gives the time of
 * the next.
 */
const CATCH_UP = `${DEBOUNCE}${FALL_DUE}
local function reap()
  local claims = redis.call('ZRANGEBYSCORE', base .. 'running', '-inf', time, 'LIMIT', 0, 500)
  if #claims == 0 then return end
  -- After a restart every lease looks expired. Living workers need a moment to renew theirs.
  local info = redis.pcall('INFO', 'server')
  if type(info) == 'string' and (tonumber(string.match(info, 'uptime_in_seconds:(%d+)')) or 3) < 3 then return end
  for _, claim in ipairs(claims) do
    local group, id = readClaim(claim)
    local key = base .. 'job:' .. id
    local state, holder, lapsed, order = unpack(redis.call('HMGET', key, 'state', 'claim', 'lapsed', 'order'))
    redis.call('ZREM', base .. 'running', claim)
    freePlace(group)
    if state == 'running' and holder == claim then
      redis.call('HSET', key, 'lapsed', (lapsed or '') .. claim)
      redis.call('HINCRBY', key, 'crashes', 1)
      makeReady(id, order)
    else forgetKey(id) end
  end
end

local function promotePlain()
  local due = redis.call('ZRANGEBYSCORE', base .. 'soon', '-inf', time, 'WITHSCORES', 'LIMIT', 0, 200)
  for at = 1, #due, 2 do
    local job, second = due[at], secondOf(due[at + 1])
    local list = 'delayed:' .. second
    redis.call('ZREM', base .. 'soon', job)
    -- Another scheduler may have moved it already.
    if redis.call('LREM', prefix .. list, 1, job) == 1 then
      redis.call('RPUSH', prefix .. 'queue:' .. queue, job)
      redis.call('SREM', prefix .. 'timestamps:' .. job, list)
      if redis.call('EXISTS', prefix .. list) == 0 then redis.call('ZREM', prefix .. 'delayed_queue_schedule', second) end
    end
  end
end

local function catchUp(mayReap)
  if mayReap then reap() end
  if redis.call('EXISTS', base .. 'soon', base .. 'delayed', base .. 'parked') == 0 then return scheduleTouched() end
  promotePlain()
  for _, place in ipairs(redis.call('ZRANGEBYLEX', base .. 'delayed', '-', '(' .. hex(time + 1), 'LIMIT', 0, 500)) do
    local id = string.sub(place, 25)
    local order = redis.call('HGET', base .. 'job:' .. id, 'order')
    redis.call('ZREM', base .. 'delayed', place)
    if order then fallDue(id, order) end
  end
  for _, group in ipairs(redis.call('ZRANGEBYSCORE', base .. 'parked', '-inf', time, 'LIMIT', 0, 500)) do
    redis.call('ZREM', base .. 'parked', group)
    touch(group)
  end
  scheduleTouched()
end

local function nextEvent()
  local function first(key) return tonumber(redis.call('ZRANGE', base .. key, 0, 0, 'WITHSCORES')[2]) or math.huge end
  local place = redis.call('ZRANGE', base .. 'delayed', 0, 0)[1]
  local due = place and tonumber(string.sub(place, 1, 12), 16) or math.huge
  return math.min(due, first('soon'), first('parked'), math.max(first('running'), time + 250))
end
`

/** A rate is a list of the times at which jobs started, so that it holds in any window, and not only in fixed ones. */
const RATES = `
local function allowance(key, max, per)
  local oldest = redis.call('LINDEX', key, 0)
  while oldest and oldest + per < time do
    redis.call('LPOP', key)
    oldest = redis.call('LINDEX', key, 0)
  end
  return max - redis.call('LLEN', key), (oldest or time) + per + 1
end
local function spend(key, count, per)
  for _ = 1, count do redis.call('RPUSH', key, timeText) end
  if count > 0 then redis.call('PEXPIRE', key, string.format('%.0f', per + 1)) end
end
`

/** Takes tracked jobs whose priority is below `below`, a round of groups at a time. */
const TAKE_TRACKED = `
local hasSettings = {}
-- A group's concurrency and rate, whether it is paused, and until when it is held.
local function limitsOf(group)
  if hasSettings[queue] == nil then hasSettings[queue] = redis.call('EXISTS', base .. 'limits', base .. 'holds') > 0 end
  if not hasSettings[queue] then return concurrency, groupMax, groupPer, false, 0 end
  local own, max, per, paused = string.match(redis.call('HGET', base .. 'limits', group) or '0 0 0 0', '(%d+) (%d+) (%d+) (%d)')
  if max == '0' then max, per = groupMax, groupPer end
  return own == '0' and concurrency or own + 0, max + 0, per + 0, paused == '1', (redis.call('ZSCORE', base .. 'holds', group) or 0) + 0
end

local function takeFrom(group, priority, share, members)
  local groupKey, room, rateKey, free, again = groupKeyOf(group), share, base .. 'rate:' .. group, math.huge, nil
  local allowed, concurrency, groupMax, groupPer, isPaused, heldUntil = math.huge, 0, 0, 0, false, 0
  if group ~= '' then concurrency, groupMax, groupPer, isPaused, heldUntil = limitsOf(group) end
  if isPaused then free = 0
  elseif concurrency > 0 then free = concurrency - (redis.call('HGET', base .. 'busy', group) or 0) end
  if heldUntil > time then allowed, again = 0, heldUntil
  elseif groupMax > 0 then allowed, again = allowance(rateKey, groupMax, groupPer) end
  room = math.min(room, free, allowed)
  local heads = redis.call('ZRANGEBYLEX', base .. 'ready', '[' .. groupKey, '(' .. groupKey .. 'g', 'LIMIT', 0, math.max(room, 0) + 1)
  local count = 0
  while count < room and heads[count + 1] and string.sub(heads[count + 1], #groupKey + 1, #groupKey + 8) == priority do
    count = count + 1
    members[#members + 1] = heads[count]
  end
  if count > 0 and group ~= '' then redis.call('HINCRBY', base .. 'busy', group, count) end
  if again then spend(rateKey, count, groupPer) end
  local rest = heads[count + 1]
  -- A group at its limit leaves the round-robin order, so it costs later claims nothing. A settlement or the time puts it back.
  -- That is a minute at most, since the workers may have a higher rate by then.
  if rest and count >= allowed then redis.call('ZADD', base .. 'parked', math.min(again, time + 60000), group) end
  return rest and count < free and count < allowed and string.sub(rest, #groupKey + 1, #groupKey + 8) .. nextSerial() .. group
end

local function hold(members, jobs)
  local claims, keys, token = {}, base .. 'job:', string.format('%s%d ', mark, firstNumber)
  redis.call('ZREM', base .. 'ready', unpack(members))
  for _, member in ipairs(members) do
    local groupKey = string.sub(member, 1, 4 + tonumber(string.sub(member, 1, 4), 16))
    local id = string.sub(member, #groupKey + 21)
    local key = keys .. id
    local job = redis.call('HMGET', key, 'payload', 'failures', 'crashes', 'retries', 'created', 'first', 'keep')
    if job[1] then
      local claim = token .. groupKey .. id
      redis.call('HSET', key, 'state', 'running', 'claim', claim, 'started', timeText)
      append(jobs, job[1], claim)
      jobs[#jobs + 1] = (job[2] or '') .. ' ' .. (job[3] or '') .. ' ' .. (job[4] or '') .. ' ' .. job[5] .. ' ' .. job[7] .. ' '
        .. (job[6] and string.sub(job[6], -12) or '') .. ' ' .. string.sub(member, #groupKey + 9)
      append(claims, expiry, claim)
      changed[#changed + 1] = id
    else freePlace(string.sub(groupKey, 5)) end
  end
  if #claims > 0 then redis.call('ZADD', base .. 'running', unpack(claims)) end
end

local function takeTracked(count, below, jobs)
  local goal = #jobs / 3 + count
  while #jobs / 3 < goal and rounds < 300 do
    local first = redis.call('ZRANGE', base .. 'turns', 0, 0)[1]
    if not first or tonumber(string.sub(first, 1, 8), 16) >= below then break end
    local priority, left = string.sub(first, 1, 8), goal - #jobs / 3
    local entries = redis.call('ZRANGEBYLEX', base .. 'turns', '-', '(' .. priority .. 'g', 'LIMIT', 0, left)
    local members, later, owners, over = {}, {}, {}, {}
    rounds = rounds + 1
    for _, entry in ipairs(entries) do
      local group = string.sub(entry, 21)
      local again = takeFrom(group, priority, #entries == 1 and left or 1, members)
      if again then append(later, '0', again) append(owners, group, again) else over[#over + 1] = group end
    end
    redis.call('ZREMRANGEBYRANK', base .. 'turns', 0, #entries - 1)
    if #later > 0 then
      redis.call('ZADD', base .. 'turns', unpack(later))
      redis.call('HSET', base .. 'turnOf', unpack(owners))
    end
    if #over > 0 then redis.call('HDEL', base .. 'turnOf', unpack(over)) end
    if #members > 0 then hold(members, jobs) end
  end
  return count - (goal - #jobs / 3)
end
`

/**
 * token, lease, the first claim's number, most, the claims' mark, how many plain jobs go first, 1 if it may end lapsed
 * claims, the queue's rate, a group's concurrency and rate, and the queues. A limit of 0 is none. For each queue it
 * gives plain jobs, their crashes, three texts for each tracked job, the ms until something falls due or -1, whether the queue is held
 * back, and whether it still needs this script.
 */
export const claimAll = `${TAKE_PLAIN}${RECORDS}
local firstNumber, most, mark = tonumber(ARGV[4]), tonumber(ARGV[5]), ARGV[6]
local max, per, concurrency, groupMax, groupPer = ARGV[9] + 0, ARGV[10] + 0, ARGV[11] + 0, ARGV[12] + 0, ARGV[13] + 0
local expiry, rounds, answers, USUAL = string.format('%.0f', time + ARGV[3]), 0, {}, 2147483648
${CATCH_UP}${RATES}${TAKE_TRACKED}
local number = firstNumber
for at = 14, #ARGV do
  open(ARGV[at])
  catchUp(ARGV[8] == '1')
  local isPaused = redis.call('EXISTS', base .. 'paused') == 1
  local allowed, again = math.huge, nil
  if max > 0 then allowed, again = allowance(base .. 'rate', max, per) end
  local room, jobs = isPaused and 0 or math.max(0, math.min(most, allowed)), {}
  local left = room - takeTracked(room, USUAL, jobs)
  -- Plain jobs have the usual priority, and share it evenly with the tracked ones.
  local share = math.min(redis.call('LLEN', prefix .. 'queue:' .. queue), math.floor((left + ARGV[7]) / 2))
  left = left - takeTracked(left - share, USUAL + 1, jobs)
  local plain, crashes = takePlain(queue, left, number)
  takeTracked(left - #plain, math.huge, jobs)
  local taken = #plain + #jobs / 3
  most, number = most - taken, number + #plain
  if again then spend(base .. 'rate', taken, per) end
  -- What this worker has taken, no other need wake for.
  shouldWake = shouldWake and not isPaused and taken < allowed and redis.call('EXISTS', base .. 'turns') == 1
  flush()
  local isSpent = taken >= allowed
  -- A worker that got all that it asked for claims again without waiting.
  local due = rounds >= 300 and time or isSpent and again or (isPaused or most == 0) and math.huge or nextEvent()
  local isNeeded = redis.call('EXISTS', base .. 'serial', base .. 'paused', base .. 'soon')
  answers[#answers + 1] = { plain, crashes, jobs, due == math.huge and -1 or math.max(0, due - time), (isPaused or isSpent) and 1 or 0, isNeeded }
end
return answers
`
