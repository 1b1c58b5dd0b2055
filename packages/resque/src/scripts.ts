// Each script is one atomic step. They never parse a job: Redis' cjson would turn its [] into {}.
// Beside Resque's keys there are three of our own, and those of lua/records.ts:
//   leases           zset: a worker's token, by when it counts as dead
//   held:<token>     hash: "<number> <queue>" to each job that the worker has claimed
//   crashes          hash: a job's SHA-1 to the number of workers that died with it

import * as board from './lua/board.js'
import { claimAll } from './lua/claim-all.js'
import * as groups from './lua/groups.js'
import * as journal from './lua/journal.js'
import { PRELUDE, TAKE_PLAIN } from './lua/prelude.js'
import * as timetable from './lua/timetable.js'
import * as tracked from './lua/tracked.js'

/** queue, how many are delayed, the ms to wait and a job for each of those, the ready jobs. */
const enqueue = `
local ready = 4 + 2 * ARGV[3]
redis.call('SADD', prefix .. 'queues', ARGV[2])
if ready <= #ARGV then redis.call('RPUSH', prefix .. 'queue:' .. ARGV[2], unpack(ARGV, ready)) end
for at = 4, ready - 1, 2 do delay(ARGV[at], ARGV[at + 1], ARGV[2]) end
`

/**
 * token, lease, the first claim's number, most, queues. Gives [queue, jobs, crashes] for each queue that had any.
 * If a queue has more than plain jobs that are ready, it takes nothing and gives nil, and `claimAll` must be used.
 */
const claim = `${TAKE_PLAIN}
local number, most, claimed = tonumber(ARGV[4]), tonumber(ARGV[5]), {}
for at = 6, #ARGV do
  local base = baseOf(ARGV[at])
  if redis.call('EXISTS', base .. 'serial', base .. 'paused', base .. 'soon') > 0 then return false end
end
for at = 6, #ARGV do
  local jobs, crashes = takePlain(ARGV[at], most, number)
  most, number = most - #jobs, number + #jobs
  if #jobs > 0 then claimed[#claimed + 1] = { ARGV[at], jobs, crashes } end
end
return claimed
`

/**
 * token, worker, what it works on, how many simply ended, their fields, and seven arguments for each other job.
 * A job that was taken from this worker is taken back only if it is done. One that has gone changes nothing,
 * so the script can be sent again after a lost answer.
 */
const settle = `
local held, worker, first = prefix .. 'held:' .. ARGV[2], ARGV[3], 6 + ARGV[5]
local function recover(field, job)
  if redis.call('HEXISTS', prefix .. 'crashes', redis.sha1hex(job)) == 0 then return false end
  for _, token in ipairs(redis.call('ZRANGE', prefix .. 'leases', 0, -1)) do
    local theirs = redis.call('HGETALL', prefix .. 'held:' .. token)
    for at = 1, #theirs, 2 do
      if theirs[at + 1] == job then return redis.call('HDEL', prefix .. 'held:' .. token, theirs[at]) > 0 and job end
    end
  end
  return redis.call('LREM', queueOf(field), 1, job) > 0 and job
end
local processed, failed = first > 6 and redis.call('HDEL', held, unpack(ARGV, 6, first - 1)) or 0, 0
for at = first, #ARGV, 7 do
  local field, kind, text, wait, inbox, reply, late = unpack(ARGV, at, at + 6)
  local job = redis.call('HGET', held, field) or (late ~= '' and kind == 'done' and recover(field, late))
  if inbox ~= '' and (job or kind == 'done') then
    redis.call('RPUSH', prefix .. 'replies:' .. inbox, reply)
    redis.call('PEXPIRE', prefix .. 'replies:' .. inbox, 60000)
  end
  if job then
    if kind == 'release' then redis.call('LPUSH', queueOf(field), job)
    elseif kind == 'again' then redis.call('RPUSH', queueOf(field), text)
    elseif kind == 'delay' then delay(wait, text, nameOf(field))
    else
      if kind == 'failed' then
        redis.call('RPUSH', prefix .. 'failed', text)
        failed = failed + 1
      end
      processed = processed + 1
    end
    redis.call('HDEL', held, field)
    if kind ~= 'release' then redis.call('HDEL', prefix .. 'crashes', redis.sha1hex(job)) end
  end
end
for name, count in pairs({ processed = processed, failed = failed }) do
  if count > 0 then
    redis.call('INCRBY', prefix .. 'stat:' .. name, count)
    redis.call('INCRBY', prefix .. 'stat:' .. name .. ':' .. worker, count)
  end
end
if ARGV[4] == '' then redis.call('DEL', prefix .. 'worker:' .. worker)
else redis.call('SET', prefix .. 'worker:' .. worker, ARGV[4]) end
`

/** token, lease, worker, its host and pid, the start time, the time, and the time as node-resque has it. Gives the jobs held. */
const heartbeat = `
redis.call('ZADD', prefix .. 'leases', now() + ARGV[3], ARGV[2])
redis.call('SADD', prefix .. 'workers', ARGV[4])
redis.call('SETNX', prefix .. 'worker:' .. ARGV[4] .. ':started', ARGV[6])
redis.call('HSET', prefix .. 'workers:heartbeat', ARGV[4], ARGV[7])
redis.call('SET', prefix .. 'worker:ping:' .. ARGV[5], ARGV[8])
return redis.call('HLEN', prefix .. 'held:' .. ARGV[2])
`

/** token, and whether it crashed. Puts a worker's jobs back in front, and removes its traces. */
const retire = `
local token, crashed = ARGV[2], ARGV[3] == 'crashed'
local expiry = tonumber(redis.call('ZSCORE', prefix .. 'leases', token))
if crashed and (not expiry or expiry > now()) then return end
local held = prefix .. 'held:' .. token
local fields = redis.call('HKEYS', held)
table.sort(fields, function(a, b) return tonumber(string.match(a, '^%d+')) > tonumber(string.match(b, '^%d+')) end)
for _, field in ipairs(fields) do
  local job = redis.call('HGET', held, field)
  redis.call('LPUSH', queueOf(field), job)
  if crashed then
    redis.call('HINCRBY', prefix .. 'crashes', redis.sha1hex(job), 1)
    redis.call('EXPIRE', prefix .. 'crashes', 604800)
  end
end
local worker = string.match(token, ' (.*)')
redis.call('ZREM', prefix .. 'leases', token)
redis.call('SREM', prefix .. 'workers', worker)
redis.call('HDEL', prefix .. 'workers:heartbeat', worker)
redis.call('DEL', held, prefix .. 'worker:' .. worker, prefix .. 'worker:' .. worker .. ':started',
  prefix .. 'worker:ping:' .. string.match(worker, '^[^:]*:[^:]*'),
  prefix .. 'stat:processed:' .. worker, prefix .. 'stat:failed:' .. worker)
`

/** A second, and a job and its queue for each of that second's first jobs. It stops where another worker was first. */
const promote = `
local list = 'delayed:' .. ARGV[2]
for at = 3, #ARGV, 2 do
  if redis.call('LINDEX', prefix .. list, 0) ~= ARGV[at] then break end
  redis.call('RPUSH', prefix .. 'queue:' .. ARGV[at + 1], ARGV[at])
  redis.call('SADD', prefix .. 'queues', ARGV[at + 1])
  redis.call('LPOP', prefix .. list)
  redis.call('ZREM', baseOf(ARGV[at + 1]) .. 'soon', ARGV[at])
  redis.call('SREM', prefix .. 'timestamps:' .. ARGV[at], list)
end
if redis.call('EXISTS', prefix .. list) == 0 then redis.call('ZREM', prefix .. 'delayed_queue_schedule', ARGV[2]) end
`

/** An entry of the failed list, its queue and its job. */
const retry = `
if redis.call('LREM', prefix .. 'failed', 1, ARGV[2]) == 0 then return 0 end
redis.call('SADD', prefix .. 'queues', ARGV[3])
return redis.call('RPUSH', prefix .. 'queue:' .. ARGV[3], ARGV[4])
`

/** For `dedupe`: key, token, value, and its ms or 0 to delete. Changes nothing, and gives the value, if it is another's. */
const swap = `
local key = prefix .. 'dedupe:' .. ARGV[2]
local other = redis.call('GET', key)
if other and other ~= ARGV[3] then return other end
if ARGV[5] == '0' then redis.call('DEL', key) else redis.call('SET', key, ARGV[4], 'PX', ARGV[5]) end
`

/** inbox, how many replies were read, the first one's first line. That line keeps a late or repeated run from dropping others. */
const collected = `
local key = prefix .. 'replies:' .. ARGV[2]
local first = redis.call('LINDEX', key, 0)
if first and first:sub(1, #ARGV[4]) == ARGV[4] then redis.call('LTRIM', key, ARGV[3], -1) end
`

/** Nothing but the deletion that every script for workers begins with. */
const ping = ''

const BODIES = {
  ping,
  enqueue,
  claim,
  settle,
  heartbeat,
  retire,
  promote,
  retry,
  swap,
  collected,
  claimAll,
  ...tracked,
  ...groups,
  ...timetable,
  ...journal,
  ...board,
}

export type ScriptName = keyof typeof BODIES

// A full Redis refuses a script only at its first write, and never for a deletion, so scripts begin with one.
// Everything but new jobs must get through, or the backlog could never drain.
const EVEN_WHEN_FULL = `redis.call('DEL', KEYS[1])`

const ADDING = ['enqueue', 'putJobs', 'setEntry', 'advanceEntries']
const READING = /^(read(Jobs|Journal|Groups)|list|count|oldest|due|groupsIn)/

export const SCRIPTS: Readonly<Record<string, string>> = Object.fromEntries(
  Object.entries(BODIES).map(([name, body]) => [
    name,
    PRELUDE + (ADDING.includes(name) || READING.test(name) ? '' : EVEN_WHEN_FULL) + body,
  ]),
)
