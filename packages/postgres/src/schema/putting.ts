import { SETTINGS } from './common.js'

export const PUTTING: string = `
create or replace function $schema.put_plain(_queue text, _jobs json) returns void language plpgsql ${SETTINGS} as $$
declare
  _now bigint := now_ms();
begin
  insert into jobs (queue, state, at, created, reply_to, payload)
  select _queue, case when delay is null then 'ready' else 'delayed' end, coalesce(_now + 1 + delay, _now), _now,
    reply_to, decode(payload, 'base64')
  from json_to_recordset(_jobs) as given(delay bigint, reply_to text, payload text);
end $$;

-- Takes plain and tracked jobs together, so that they keep their order.
create or replace function $schema.put(_queue text, _jobs json) returns void language plpgsql ${SETTINGS} as $$
declare
  _now bigint := now_ms();
  _new new_job[] := array(
    select row(nextval('job_numbers'), delay, reply_to, payload, coalesce(key, id), id, coalesce(lane, group_name, ''),
      group_name, coalesce(priority, 0), keep, schedule, tick)::new_job
    from json_populate_recordset(null::new_job, _jobs)
  );
  _job new_job;
  _stale bigint[] := '{}';
  _stored bigint[] := '{}';
  _lanes text[];
  _gone bigint[];
begin
  for _job in select * from unnest(_new) where schedule is not null order by schedule, seq loop
    insert into schedules as known (queue, key, tick) values (_queue, _job.schedule, _job.tick)
    on conflict (queue, key) do update set tick = excluded.tick where known.tick < excluded.tick;
    if not found then _stale := _stale || _job.seq; end if;
  end loop;
  loop
    -- The unique index decides about an id. In the order of their keys, two batches cannot wait for each other.
    with stored as (
      insert into jobs (seq, queue, state, at, created, tracked, key, id, lane, group_name, priority, keep, reply_to, payload)
      select seq, _queue, case when delay is null then 'ready' else 'delayed' end, coalesce(_now + 1 + delay, _now), _now,
        key is not null, key, id, lane, group_name, priority, keep, reply_to, decode(payload, 'base64')
      from unnest(_new) where seq <> all(_stale) and seq <> all(_stored) order by key collate "C", seq
      on conflict (queue, key) where key is not null do nothing
      returning seq, lane, state
    )
    select _stored || array_agg(seq), array_agg(lane order by seq) filter (where lane <> '' and state = 'ready')
    into _stored, _lanes from stored;
    if _lanes is not null then perform nudge(_queue, _lanes); end if;
    exit when cardinality(_stored) + cardinality(_stale) = cardinality(_new);
    -- A job that was cancelled or has expired gives its id up.
    with gone as (
      delete from jobs
      where queue = _queue and key = any(array(select key from unnest(_new) where seq <> all(_stale) and seq <> all(_stored)))
        and ended is not null and (state = 'cancelled' or at <= _now)
      returning seq
    )
    select array_agg(seq) into _gone from gone;
    exit when _gone is null;
    perform drop_journals(_gone);
  end loop;
end $$;

-- For a caller's transaction. A commit that notifies takes a lock on the whole server, so at most two in 10 ms do:
-- one for its own queue, and one for all queues. Workers find the other jobs by looking again soon.
create or replace function $schema.call_workers(_queue text, _channel text) returns void language plpgsql ${SETTINGS} as $$
declare
  _all bigint := (now_ms() / 10) << 20;
  _own bigint := _all | (hashtextextended(_queue, 0) & 1048575) | 1;
  _last bigint := (select last_value from last_call);
begin
  if _last in (_own, _all) then return;
  elsif _last >> 20 = _all >> 20 then perform setval('last_call', _all), pg_notify(_channel, '');
  else perform setval('last_call', _own), pg_notify(_channel, _queue);
  end if;
end $$;
`
