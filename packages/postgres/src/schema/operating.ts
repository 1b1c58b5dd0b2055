import { SETTINGS } from './common.js'
import { HAS_MAILBOX, tellingParents } from './journal.js'

// Only earlier releases call `change`. This one has steps/guarded-write.ts in its place.
export const OPERATING: string = `
-- Cancels, retries or removes tracked jobs, and gives the keys of those that changed.
create or replace function $schema.change(_queue text, _change text, _given json) returns setof text language plpgsql ${SETTINGS} as $$
declare
  _now bigint := now_ms();
  _keys text[] := array(select json_array_elements_text(_given));
  _lanes text[];
  _gone bigint[];
begin
  if _change = 'remove' then
    with removed as (delete from jobs where queue = _queue and key = any(_keys) returning seq, key, ended, at, reply_to, id),
    told as (${tellingParents("(select *, 'removed' as kind, null::bytea as outcome from removed where ended is null)")})
    select array_agg(seq), array_agg(key) filter (where ended is null or at > _now) into _gone, _keys from removed;
    perform drop_journals(_gone);
    return query select unnest(_keys);
  elsif _change = 'cancel' then
    return query with cancelled as (
      update jobs set state = 'cancelled', claim = null, ended = _now, at = _now + keep
      where queue = _queue and key = any(_keys) and ended is null and not ${HAS_MAILBOX}
      returning key, reply_to, id, state as kind, outcome
    ), told as (${tellingParents('cancelled')})
    select key::text collate "default" from cancelled;
    return query select key from unnest(_keys) as key where post_letter(_queue, key, null);
  else
    with retried as (
      update jobs set state = 'ready', at = _now, retries = retries + 1, failures = 0, crashes = 0,
        started = null, ended = null, outcome = null, progress = null
      where queue = _queue and key = any(_keys) and ended is not null and state <> 'done' and at > _now
      returning key, lane
    )
    select array_agg(key), array_agg(lane) into _keys, _lanes from retried;
    perform nudge(_queue, _lanes);
    return query select unnest(_keys);
  end if;
end $$;

-- It waits for the claims that are under way, so that none takes a job once it has returned.
create or replace function $schema.pause(_queue text) returns void language plpgsql ${SETTINGS} as $$
begin
  perform pg_advisory_xact_lock(lock_of(_queue));
  insert into pauses values (_queue) on conflict do nothing;
end $$;

-- For each of the dedupe store's swaps that finds another value, gives its number and that value.
create or replace function $schema.swap(_given json) returns table (number int, other text) language plpgsql ${SETTINGS} as $$
declare
  _now bigint := now_ms();
  _swap record;
begin
  for _swap in
    select * from json_to_recordset(_given) as given(place int, key text, expected text, value text, ttl bigint)
    order by key collate "C", place
  loop
    insert into dedupe as known values (_swap.key, _now + _swap.ttl, decode(_swap.value, 'base64'))
    on conflict (key) do update set expires = excluded.expires, value = excluded.value
    where known.expires <= _now or known.value = decode(_swap.expected, 'base64');
    if not found then return query select _swap.place, encode(value, 'base64') from dedupe where key = _swap.key;
    elsif _swap.ttl = 0 then delete from dedupe where key = _swap.key;
    end if;
  end loop;
  -- More than were added, so that the table shrinks while it is used.
  delete from dedupe where ctid = any(array(
    select ctid from dedupe where expires < _now limit 100 + json_array_length(_given) for update skip locked
  ));
end $$;
`
