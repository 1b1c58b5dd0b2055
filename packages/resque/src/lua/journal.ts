// A journal is fields of its job's hash, so that it goes with the record, whichever release deletes that.
import { LETTERS } from './letters.js'
import { PUT } from './put.js'
import { RECORDS } from './records.js'

/** Reads the fields of a hash that have this name and the numbers from `from` up to `to`. */
const NUMBERED = `
local function numbered(key, name, from, to)
  local values = {}
  for first = from, to - 1, 1000 do
    local fields = {}
    for number = first, math.min(first + 1000, to) - 1 do fields[#fields + 1] = name .. number end
    for _, value in ipairs(redis.call('HMGET', key, unpack(fields))) do values[#values + 1] = value end
  end
  return values
end
`

/**
 * The queue, and for each write: its claim, its job's stamp, 1 if it replaces the journal, the number of letters that are
 * taken by now or nothing, 1 if it clears the crashes, the number of entries, the number of lists of children, the
 * entries, and for each list its queue, a count, and so many arguments for `putRuns`. Gives 1 for each whose claim holds its job.
 */
export const appendJournal = `${PUT}
local answers, at, own = {}, 3, queue
local function clear(key, length)
  for number = 0, length - 1 do redis.call('HDEL', key, 'entry' .. number) end
  return 0
end
local function take(key, taken, upTo)
  for number = taken, upTo - 1 do redis.call('HDEL', key, 'letter' .. number) end
  if upTo > taken then redis.call('HSET', key, 'taken', upTo) end
end
while at <= #ARGV do
  local claim, stamp, replaces, upTo, clears, count, lists = unpack(ARGV, at, at + 6)
  local id = select(2, readClaim(claim))
  local key = baseOf(own) .. 'job:' .. id
  local state, holder, length, taken = unpack(redis.call('HMGET', key, 'state', 'claim', 'entries', 'taken'))
  local holds = state == 'running' and holder == claim
  if holds then
    length = replaces == '1' and clear(key, tonumber(length or 0)) or tonumber(length or 0)
    local fields = { 'entries', length + count }
    for index = 0, count - 1 do append(fields, 'entry' .. (length + index), ARGV[at + 7 + index]) end
    redis.call('HSET', key, unpack(fields))
    if upTo ~= '' then take(key, tonumber(taken or 0), tonumber(upTo)) end
    if clears == '1' then redis.call('HDEL', key, 'crashes') end
  end
  at = at + 7 + count
  for _ = 1, tonumber(lists) do
    if holds then
      open(ARGV[at])
      putRuns(at + 2, at + 1 + ARGV[at + 1], own .. ',' .. stamp .. ' ' .. id)
      flush()
    end
    at = at + 2 + ARGV[at + 1]
  end
  answers[#answers + 1] = holds and 1 or 0
end
return answers
`

/** The queue and an id. Gives the entries, or nil if the queue has no such job. */
export const readJournal = `${NUMBERED}
local key = baseOf(ARGV[2]) .. 'job:' .. ARGV[3]
local state, length = unpack(redis.call('HMGET', key, 'state', 'entries'))
return state and numbered(key, 'entry', 0, tonumber(length or 0))
`

/**
 * The queue, the most letters, 1 to open the mailboxes, and for each job its claim and id. Gives for each that is held the
 * number of its first letter, its letters, and its entries if it opens it; and 0 for any other.
 */
export const openMailboxes = `${NUMBERED}
local jobs, answers = baseOf(ARGV[2]) .. 'job:', {}
for at = 5, #ARGV, 2 do
  local key = jobs .. ARGV[at + 1]
  local state, holder, length, taken, letters = unpack(redis.call('HMGET', key, 'state', 'claim', 'entries', 'taken', 'letters'))
  local answer = 0
  if state == 'running' and holder == ARGV[at] then
    taken = tonumber(taken or 0)
    answer = { taken, numbered(key, 'letter', taken, math.min(tonumber(letters or 0), taken + ARGV[3])) }
    if ARGV[4] == '1' then
      redis.call('HSET', key, 'mailbox', 'open')
      answer[3] = numbered(key, 'entry', 0, tonumber(length or 0))
    end
  end
  answers[#answers + 1] = answer
end
return answers
`

/** The queue, an id, and an event, or nothing for a cancel. Gives 1 if the job has taken it. */
export const postLetter = `${RECORDS}${LETTERS}
open(ARGV[2])
local answer = post(ARGV[3], nil, ARGV[4] == '' and 'cancel' or 'event', nil, ARGV[4])
flush()
return answer
`
