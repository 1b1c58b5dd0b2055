/** The copy of core's rules for debounced jobs. It follows `RECORDS`. */
export const DEBOUNCE = `
local function debounceKeyOf(id)
  return string.find(id, 'asir.debounce:', 1, true) == 1 and base .. 'debounce:' .. string.sub(id, 15, -38)
end
local function isUnderWay(id)
  local state = id and redis.call('HGET', base .. 'job:' .. id, 'state')
  return state and not ENDED[state]
end
local function isTaken(key, id)
  local front, claim = unpack(redis.call('HMGET', key, 'front', 'claim'))
  return front ~= id and isUnderWay(front) or claim and redis.call('ZSCORE', base .. 'running', claim)
end
local function forgetKey(id)
  local key = debounceKeyOf(id)
  if key and not isTaken(key) and not isUnderWay(redis.call('HGET', key, 'last')) then redis.call('DEL', key) end
end
`

/** Makes a delayed job ready, unless it is behind another of its key. */
export const FALL_DUE = `
local function fallDue(id, order)
  local key = debounceKeyOf(id)
  if key and isTaken(key, id) then
    local waited = time - redis.call('HGET', base .. 'job:' .. id, 'created')
    return makeDelayed(id, order, math.min(math.max(math.floor(waited / 10), 25), 2000))
  end
  if key then redis.call('HSET', key, 'front', id) end
  makeReady(id, order)
end
`

/** Gives the id of the waiting job whose payload it has replaced. Without one, the call's own job becomes the last. */
export const REPLACE = `
local function replace(ownId, payload, wait, maxWait)
  local key = debounceKeyOf(ownId)
  local id = redis.call('HGET', key, 'last') or ''
  local job = base .. 'job:' .. id
  local state, order, place, created, started, crashes, mailbox = unpack(redis.call('HMGET', job, 'state', 'order', 'place', 'created', 'started', 'crashes', 'mailbox'))
  if mailbox or (state ~= 'delayed' and state ~= 'ready') then
    -- An earlier release starts a job without taking the front.
    if state == 'running' then redis.call('HSET', key, 'front', id) end
    redis.call('HSET', key, 'last', ownId)
    return nil
  end
  if tonumber(crashes or 0) > 0 then redis.call('HINCRBY', job, 'retries', 1) end
  redis.call('HDEL', job, 'failures', 'crashes', 'claim', 'lapsed')
  redis.call('HSET', job, 'payload', payload)
  wait = math.max(0, math.min(wait, (started or created) + maxWait - time))
  if state == 'delayed' or wait > 0 then
    unlist(id, state, order, place)
    makeDelayed(id, order, wait > 0 and wait or -1)
  end
  return id
end
`
