// The scripts for tracked jobs, but for claiming. The first argument after the prefix is always the queue.
import { DEBOUNCE } from './debounce.js'
import { LETTERS } from './letters.js'
import { PUT } from './put.js'
import { RECORDS } from './records.js'

/** The arguments of `putRuns`. Gives pairs of ids: a debounced call's, and that of the job which it has replaced. */
export const putJobs = `${PUT}
putRuns(3, #ARGV)
flush()
return replaced
`

/**
 * The number of jobs that are simply done and in no group, and for each: claim, its serial and id, keep, outcome. Then for
 * each other job: claim, the state that it goes to or `hold`, wait, outcome, failure, progress, mailbox. A claim that has lapsed can still
 * end its job with a success. One that was settled before changes nothing, so the script can be sent again after a lost answer.
 */
export const settleJobs = `${RECORDS}${DEBOUNCE}${LETTERS}
open(ARGV[2])
local function holdGroup(group, wait)
  local key = base .. 'holds'
  redis.call('ZREMRANGEBYSCORE', key, '-inf', time)
  redis.call('ZADD', key, math.max(time + 1 + wait, redis.call('ZSCORE', key, group) or 0), group)
  redis.call('PEXPIREAT', key, string.format('%.0f', redis.call('ZRANGE', key, -1, -1, 'WITHSCORES')[2]))
end
local function settle(claim, goal, wait, outcome, failure, progress, mailbox)
  local group, id = readClaim(claim)
  local key = base .. 'job:' .. id
  if redis.call('ZREM', base .. 'running', claim) == 1 then
    freePlace(group)
    if goal == 'hold' and group ~= '' then holdGroup(group, wait) end
  end
  local state, holder, lapsed, order, keep, place, parent, letters, taken, cancel = unpack(redis.call('HMGET', key, 'state', 'claim', 'lapsed', 'order', 'keep', 'place', 'parent', 'letters', 'taken', 'cancel'))
  local isLate = lapsed and mailbox == '' and goal == 'done' and not ENDED[state] and string.find(lapsed, claim, 1, true)
  if not (state == 'running' and holder == claim) and not isLate then return end
  unlist(id, state, order, place)
  if progress ~= '' then redis.call('HSET', key, 'progress', progress) end
  if failure ~= '' then
    local errors = (redis.call('HGET', key, 'errors') or '') .. timeText .. ' ' .. failure .. '\\n'
    while #errors > 262144 do errors = string.sub(errors, string.find(errors, '\\n', 1, true) + 1) end
    redis.call('HSET', key, 'errors', errors)
    redis.call('HINCRBY', key, 'failures', 1)
  end
  if mailbox == 'suspended' then redis.call('HSET', key, 'mailbox', mailbox) end
  taken = tonumber(taken or 0)
  local hasCancel = cancel and tonumber(cancel) >= taken
  if goal == 'done' and mailbox ~= '' and hasCancel then makeReady(id, order)
  elseif ENDED[goal] then
    finish(key, id, string.sub(order, -12) .. id, keep, goal, 'outcome', outcome)
    tellParent(parent, goal, id, outcome)
  elseif hasCancel or (mailbox == 'suspended' and tonumber(letters or 0) > taken) then makeReady(id, order)
  elseif wait == '0' then makeReady(id, order)
  else makeDelayed(id, order, wait) end
end

-- Lua's time goes into making strings, so the usual job brings what it needs.
local last, claims, jobs = 3 + 4 * ARGV[3], {}, base .. 'job:'
for at = 4, last, 4 do
  local claim, id = ARGV[at], string.sub(ARGV[at + 1], 13)
  local key = jobs .. id
  local job = redis.call('HMGET', key, 'state', 'claim', 'parent', 'mailbox', 'cancel')
  if job[1] == 'running' and job[2] == claim and not job[5] then
    claims[#claims + 1] = claim
    finish(key, id, ARGV[at + 1], ARGV[at + 2], 'done', 'outcome', ARGV[at + 3])
    if job[3] then tellParent(job[3], 'done', id, ARGV[at + 3]) end
  else settle(claim, 'done', '0', ARGV[at + 3], '', '', job[4] or '') end
end
if #claims > 0 then redis.call('ZREM', base .. 'running', unpack(claims)) end
for at = last + 1, #ARGV, 7 do
  settle(unpack(ARGV, at, at + 6))
  forgetKey(select(2, readClaim(ARGV[at])))
end
flushAll()
`

/** The lease, and the claims. Gives those that have ended. */
export const renewJobs = `
local key, expiry, lost = baseOf(ARGV[2]) .. 'running', now() + ARGV[3], {}
for at = 4, #ARGV do
  if redis.call('ZADD', key, 'XX', 'CH', expiry, ARGV[at]) == 0 and not redis.call('ZSCORE', key, ARGV[at]) then lost[#lost + 1] = ARGV[at] end
end
return lost
`

/** Has the next claim look again at each group that is at its rate. */
export const unpark = `
local key = baseOf(ARGV[2]) .. 'parked'
redis.call('ZUNIONSTORE', key, 1, key, 'WEIGHTS', 0)
`

/** For each job: claim, progress. */
export const reportJobs = `${RECORDS}
open(ARGV[2])
for at = 3, #ARGV, 2 do
  local _, id = readClaim(ARGV[at])
  local state, holder = unpack(redis.call('HMGET', base .. 'job:' .. id, 'state', 'claim'))
  if state == 'running' and holder == ARGV[at] then
    redis.call('HSET', base .. 'job:' .. id, 'progress', ARGV[at + 1])
    changed[#changed + 1] = id
  end
end
flush()
`

/** For each job, the JSON that `toWrite` gives. Gives 1 for each that was still as it was read, or else 0. */
export const writeJobs = `${RECORDS}${DEBOUNCE}${LETTERS}
open(ARGV[2])
local function write(given)
  local id, key = given.id, base .. 'job:' .. given.id
  local state, order, keep, place, created, first, retries, mailbox, parent = unpack(redis.call('HMGET', key, 'state', 'order', 'keep', 'place', 'created', 'first', 'retries', 'mailbox', 'parent'))
  if mailbox and given.withoutMailbox then return 0 end
  if not state or stampOf(created, first, order) ~= given.stamp or tonumber(retries or 0) ~= given.retries then return 0 end
  local isDue = state == 'delayed' and string.sub(place, 1, 12) <= hex(time)
  if not string.find(given.states, isDue and 'ready' or state, 1, true) then return 0 end
  if state == 'running' and debounceKeyOf(id) then redis.call('HSET', debounceKeyOf(id), 'claim', redis.call('HGET', key, 'claim')) end
  if given.remove or given.state then unlist(id, state, order, place) end
  if given.remove then redis.call('DEL', key) end
  if not ENDED[state] and (given.remove or ENDED[given.state]) then tellParent(parent, given.state or 'removed', id, '') end
  for name, value in pairs(given.set) do redis.call('HSET', key, name, value) end
  for name, offset in pairs(given.times) do redis.call('HSET', key, name, string.format('%.0f', time + offset)) end
  for _, name in ipairs(given.unset) do redis.call('HDEL', key, name) end
  if not given.state then changed[#changed + 1] = id
  elseif ENDED[given.state] then finish(key, id, string.sub(order, -12) .. id, keep, given.state)
  else
    redis.call('PERSIST', key)
    -- Workers look for tracked jobs only while there is a serial.
    nextSerial()
    if given.state == 'delayed' then makeDelayed(id, order, given.wait) else makeReady(id, order) end
  end
  forgetKey(id)
  return 1
end
local answers = {}
for at = 3, #ARGV do answers[at - 2] = write(cjson.decode(ARGV[at])) end
flushAll()
return answers
`

/** The number of fields, their names, and the ids. Gives the time, and those fields of each. */
export const readJobs = `
local base, last, records = baseOf(ARGV[2]), 3 + ARGV[3], { now() }
for at = last + 1, #ARGV do records[at - last + 1] = redis.call('HMGET', base .. 'job:' .. ARGV[at], unpack(ARGV, 4, last)) end
return records
`

/** A state, a limit, and the member to start after or nothing. Gives the ids. */
export const listJobs = `${RECORDS}
open(ARGV[2])
local state, limit, after, ids = ARGV[3], tonumber(ARGV[4]), ARGV[5], {}
local function add(key, from, to, idOf)
  for _, member in ipairs(redis.call('ZRANGEBYLEX', base .. key, from, to, 'LIMIT', 0, limit - #ids)) do
    ids[#ids + 1] = idOf(member)
  end
end
local function idOfPlace(place) return string.sub(place, 25) end
local function idOfOrder(member) return string.sub(select(2, split(member)), 21) end
local from, present = after == '' and '-' or '(' .. string.sub(after, 2), hex(time + 1)
if state == 'running' then
  for index, claim in ipairs(redis.call('ZRANGE', base .. 'running', 0, -1)) do ids[index] = select(2, readClaim(claim)) end
elseif state == 'ready' then
  -- After the ready jobs come the delayed jobs that have fallen due.
  local isPlace = string.sub(after, 1, 1) == 'p'
  if not isPlace then add('ready', from, '+', idOfOrder) end
  add('delayed', isPlace and from or '-', '(' .. present, idOfPlace)
else
  local isPast = after == '' or tonumber(string.sub(after, 2, 13), 16) <= time
  add(state, isPast and '[' .. present or from, '+', idOfPlace)
end
return ids
`

/** Gives two ids: of the ready job that was stored first, in the first 2,000 groups and priorities, and of the first due one. */
export const oldestJob = `
local base, from, serial, id = baseOf(ARGV[2]), '-', 'g', nil
for _ = 1, 2000 do
  local head = redis.call('ZRANGEBYLEX', base .. 'ready', from, '+', 'LIMIT', 0, 1)[1]
  if not head then break end
  local last = 12 + tonumber(string.sub(head, 1, 4), 16)
  local own = string.sub(head, last + 1, last + 12)
  if own < serial then serial, id = own, string.sub(head, last + 13) end
  from = '(' .. string.sub(head, 1, last) .. 'g'
end
local due = redis.call('ZRANGEBYLEX', base .. 'delayed', '-', '(' .. string.format('%012x', now() + 1), 'LIMIT', 0, 1)[1]
return { id or false, due and string.sub(due, 25) or false }
`

/** Gives ready, delayed, running and failed. */
export const countJobs = `${RECORDS}
open(ARGV[2])
local present = hex(time + 1)
local delayed, running = redis.call('ZLEXCOUNT', base .. 'delayed', '[' .. present, '+'), 0
-- A claim outlasts a job that was cancelled or removed.
for _, claim in ipairs(redis.call('ZRANGE', base .. 'running', 0, -1)) do
  local job = redis.call('HMGET', base .. 'job:' .. select(2, readClaim(claim)), 'state', 'claim')
  if job[1] == 'running' and job[2] == claim then running = running + 1 end
end
return {
  redis.call('ZCARD', base .. 'ready') + redis.call('ZCARD', base .. 'delayed') - delayed,
  delayed,
  running,
  redis.call('ZLEXCOUNT', base .. 'failed', '[' .. present, '+'),
}
`

/** 1 to pause, 0 to resume, or nothing. Gives whether it is paused. */
export const pause = `
local key = baseOf(ARGV[2]) .. 'paused'
if ARGV[3] == '1' then redis.call('SET', key, 1) end
if ARGV[3] == '0' and redis.call('DEL', key) == 1 then wake(ARGV[2]) end
return redis.call('EXISTS', key)
`

/** Its name, timing and details, and 1 if its scheduler is starting. Gives the time and the last tick. */
export const saveSchedule = `
local base, name, timing, time = baseOf(ARGV[2]), ARGV[3], ARGV[4] .. '\\n', now()
local known = redis.call('HGET', base .. 'schedules', name)
local isSame = known and string.sub(known, 1, #timing) == timing
if not known or (not isSame and ARGV[6] == '1') then redis.call('HSET', base .. 'ticks', name, string.format('%.0f', time)) end
if not known or isSame or ARGV[6] == '1' then redis.call('HSET', base .. 'schedules', name, timing .. ARGV[5]) end
return { time, tonumber(redis.call('HGET', base .. 'ticks', name)) or time }
`

/** Its name. */
export const removeSchedule = `
redis.call('HDEL', baseOf(ARGV[2]) .. 'ticks', ARGV[3])
return redis.call('HDEL', baseOf(ARGV[2]) .. 'schedules', ARGV[3])
`
