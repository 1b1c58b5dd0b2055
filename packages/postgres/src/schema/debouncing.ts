// The copy of core's rules for debounced jobs. A caller's open transaction may hold a key's row and its last job, so a
// worker passes over those, and never waits for them.
import { SETTINGS } from './common.js'
import { HAS_MAILBOX } from './journal.js'

/** A condition on a row of `jobs`. */
export const IS_DEBOUNCED = "id like 'asir.debounce:%'"

export const DEBOUNCING: string = `
create or replace function $schema.debounce_key(_id text) returns bytea language sql stable as $$
  select sha256(convert_to(left(_id, -37), 'UTF8'))
$$;

create or replace function $schema.is_under_way(_job bigint) returns boolean language plpgsql as $$
begin
  return exists(select from jobs where seq = _job and ended is null);
end $$;

create or replace function $schema.is_claimed(_queue text, _job bigint) returns boolean language plpgsql as $$
begin
  return _job is not null and exists(select from claims where queue = _queue and _job = any(seqs));
end $$;

-- Takes the rows of "put", with each one's "max_wait". Gives a JSON object: for the id of each call that has replaced a
-- waiting job, that job's id.
create or replace function $schema.put_debounced(_queue text, _jobs json) returns text language plpgsql ${SETTINGS} as $$
declare
  _now bigint := now_ms();
  _new record;
  _last bigint;
  _id text;
  _ids text[] := '{}';
begin
  -- In the order of their keys, two batches cannot wait for each other.
  for _new in
    select given.*, job, debounce_key(id) as hash from json_array_elements(_jobs) with ordinality as each_job(job, place),
      json_to_record(job) as given(id text, key text, payload text, delay bigint, max_wait bigint)
    order by hash, place
  loop
    insert into asir_debounce as known (queue, key, at) values (_queue, _new.hash, _now + 1000)
    on conflict (queue, key) do update set last = known.last returning last into _last;
    -- The call was sent again.
    continue when exists(select from jobs where key = coalesce(_new.key, _new.id) and queue = _queue and state <> 'cancelled');
    perform from jobs where seq = _last and claim is null and ended is null and not ${HAS_MAILBOX} for update;
    if found then
      update jobs set payload = decode(_new.payload, 'base64'), failures = 0, crashes = 0, retries = retries + least(crashes, 1),
        (state, at) = (
          select case when due > _now then 'delayed' else state end, case when due > _now then due + 1 else least(at, _now) end
          from least(_now + coalesce(_new.delay, 0), coalesce(started, created) + _new.max_wait) as due
        )
      where seq = _last returning id into _id;
      _ids := _ids || _new.id || _id;
    else
      perform put(_queue, json_build_array('{"delay":-1}'::jsonb || _new.job::jsonb));
      update asir_debounce set last = (select seq from jobs where key = coalesce(_new.key, _new.id) and queue = _queue)
      where queue = _queue and key = _new.hash;
    end if;
  end loop;
  return json_object(_ids);
end $$;

-- Makes ready those of these jobs that can take the front of their keys, and gives their groups. The rows are locked.
create or replace function $schema.take_fronts(_queue text, _jobs bigint[], _now bigint) returns text[] language plpgsql as $$
declare
  _job record;
  _front bigint;
  _lanes text[];
begin
  for _job in select seq, lane, created, debounce_key(id) as hash from jobs where seq = any(_jobs) order by seq loop
    select front into _front from asir_debounce where queue = _queue and key = _job.hash for update skip locked;
    -- The row has gone if an operator has retried an old job.
    if not found and not exists(select from asir_debounce where queue = _queue and key = _job.hash) then
      perform restore_key(_queue, _job.hash, _now);
      select front into _front from asir_debounce where queue = _queue and key = _job.hash for update skip locked;
    end if;
    if found and not (_front <> _job.seq and is_under_way(_front)) is true and not is_claimed(_queue, _front) then
      update asir_debounce set front = _job.seq where queue = _queue and key = _job.hash;
      update jobs set state = 'ready' where seq = _job.seq;
      _lanes := _lanes || _job.lane;
    else
      update jobs set at = _now + least(greatest((_now - _job.created) / 10, 25), 2000) where seq = _job.seq;
    end if;
  end loop;
  return _lanes;
end $$;

create or replace function $schema.restore_key(_queue text, _key bytea, _now bigint) returns void
language plpgsql set lock_timeout = 1 as $$
begin
  insert into asir_debounce (queue, key, at) values (_queue, _key, _now + 1000) on conflict do nothing;
exception when lock_not_available then
  -- An open transaction is making it.
  return;
end $$;

-- Deletes the rows of keys that have no job under way, and gives how many it has looked at.
create or replace function $schema.sweep_keys(_queue text, _now bigint) returns bigint language plpgsql as $$
declare
  _rows tid[] := array(
    select ctid from asir_debounce where queue = _queue and at <= _now order by at limit 1000 for update skip locked
  );
begin
  if _rows = '{}' then return 0; end if;
  delete from asir_debounce
  where ctid = any(_rows) and not (is_under_way(last) or is_under_way(front) or is_claimed(_queue, front));
  update asir_debounce set at = _now + 1000 + least(60000, (_now - coalesce((select created from jobs where seq = last), _now)) / 10)
  where ctid = any(_rows);
  return cardinality(_rows);
end $$;
`
