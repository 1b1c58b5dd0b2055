// A job's letters are fields of its hash: `letter<n>`, from the number in `taken` up to that in `letters`. `cancel` has
// the number of the last that asks it to cancel. A child's `parent` is that job's queue, a comma, its stamp and its id.

/** The copy of core's rules for mailboxes. It follows `RECORDS`. End a script that may tell parents with `flushAll`. */
export const LETTERS = `
local function stampOf(created, first, order) return created .. string.sub(first or order, -12) end
local function post(id, stamp, kind, from, payload)
  local key = base .. 'job:' .. id
  local state, mailbox, order, place, created, first = unpack(redis.call('HMGET', key, 'state', 'mailbox', 'order', 'place', 'created', 'first'))
  if not state or state == 'done' then return 0 end
  if stamp then
    if stamp ~= stampOf(created, first, order) then return 0 end
  elseif ENDED[state] or (kind == 'cancel' and not mailbox) then return 0 end
  local number = redis.call('HINCRBY', key, 'letters', 1) - 1
  redis.call('HSET', key, 'letter' .. number, cjson.encode({ kind, timeText, from }) .. '\\n' .. payload)
  if kind == 'cancel' then redis.call('HSET', key, 'cancel', number) end
  if state == 'delayed' and (mailbox == 'suspended' or kind == 'cancel') then
    unlist(id, state, order, place)
    makeReady(id, order)
  end
  return 1
end

local told = {}
local function tellParent(parent, kind, from, outcome)
  if parent then told[#told + 1] = { parent, kind, from, outcome } end
end
-- A parent may be in another queue, so the letters wait until the work on this one has ended.
local function flushAll()
  for _, letter in ipairs(told) do
    local name, stamp, id = string.match(letter[1], '^([^,]*),(%w+) (.*)$')
    if name ~= queue then
      flush()
      open(name)
    end
    post(id, stamp, letter[2], letter[3], letter[4])
  end
  flush()
end
`
