// A journal is fields of its job's hash, so that it goes with the record, whichever release deletes that.
import { RECORDS } from './records.js'

/** The queue, and for each entry its claim and its text. Gives 1 for each whose claim holds its job, or else 0. */
export const appendJournal = `${RECORDS}
open(ARGV[2])
local answers = {}
for at = 3, #ARGV, 2 do
  local key = base .. 'job:' .. select(2, readClaim(ARGV[at]))
  local state, holder = unpack(redis.call('HMGET', key, 'state', 'claim'))
  local holds = state == 'running' and holder == ARGV[at]
  if holds then redis.call('HSET', key, 'entry' .. (redis.call('HINCRBY', key, 'entries', 1) - 1), ARGV[at + 1]) end
  answers[#answers + 1] = holds and 1 or 0
end
return answers
`

/** The queue and an id. Gives the entries, or nil if the queue has no such job. */
export const readJournal = `
local key, entries = baseOf(ARGV[2]) .. 'job:' .. ARGV[3], {}
local state, length = unpack(redis.call('HMGET', key, 'state', 'entries'))
if not state then return false end
for at = 1, tonumber(length or 0) do entries[at] = redis.call('HGET', key, 'entry' .. (at - 1)) end
return entries
`
