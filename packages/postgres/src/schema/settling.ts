import { SETTINGS } from './common.js'

// Rows are found by their number, and their state is told from "claim" and "ended". A condition on "state" would let
// the planner choose the index of all jobs in that state.

export const SETTLING = `
create type $schema.verdict as (
  seq bigint, claim bigint, lane text, retries int, state text, wait bigint, failed boolean,
  failure text, progress text, outcome text, inbox text, reply text
);

-- "done" holds the plain jobs that simply go. A claim that has lapsed can still end its job, and one that was settled
-- before changes nothing, so this can be sent again after a lost answer.
create function $schema.settle(_queue text, _done bigint[], _given json) returns void language plpgsql ${SETTINGS} as $$
declare
  _now bigint := now_ms();
  _verdicts verdict[];
  _seqs bigint[];
  _lanes text[];
begin
  if _done <> '{}' then delete from jobs where seq = any(_done) and ended is null; end if;
  select array_agg(given), array_agg(seq), array_agg(lane) filter (where lane is not null)
  into _verdicts, _seqs, _lanes from json_populate_recordset(null::verdict, _given) as given;
  if _verdicts is null then return; end if;

  with gone as (
    delete from jobs using unnest(_verdicts) as given
    where given.state is null and jobs.seq = given.seq and jobs.ended is null
    returning given.inbox, given.reply
  ), changed as (
    update jobs set
      state = given.state,
      claim = null,
      at = _now + case given.state when 'ready' then 0 when 'delayed' then 1 + given.wait else coalesce(jobs.keep, 0) end,
      ended = case when given.state in ('done', 'failed') then _now end,
      failures = jobs.failures + (given.failed is true)::int,
      errors = case
        when given.failure is null then jobs.errors
        when octet_length(jobs.errors) + octet_length(given.failure) < 262000 or jobs.errors is null
          then concat(jobs.errors, _now, ' ', given.failure, E'\\n')
        else concat(regexp_replace(right(jobs.errors, greatest(1, 262000 - octet_length(given.failure))), E'^[^\\n]*\\n', ''),
          _now, ' ', given.failure, E'\\n')
      end,
      progress = coalesce(decode(given.progress, 'base64'), jobs.progress),
      outcome = decode(given.outcome, 'base64')
    from unnest(_verdicts) as given
    where given.state is not null and jobs.seq = given.seq and jobs.seq + 0 = any(_seqs) and jobs.ended is null
      and (jobs.claim = given.claim or given.state in ('done', 'failed') and jobs.retries = given.retries)
    returning given.inbox, given.reply
  )
  insert into replies (inbox, expires, body)
  select inbox, _now + 60000, decode(reply, 'base64')
  from (select * from gone union all select * from changed) as ended where inbox is not null;

  if _lanes is not null then
    with vacated as (
      delete from places where ctid = any(array(
        select (select ctid from places where (queue, lane, claim, seq) = (_queue, given.lane, given.claim, given.seq))
        from unnest(_verdicts) as given where given.lane is not null
      ))
      returning lane
    )
    select array_agg(lane) into _lanes
    from (select lane from vacated union all select lane from unnest(_verdicts) where state = 'ready') as freed;
    perform nudge(_queue, _lanes);
  end if;
end $$;

-- Also stores progress. A lease that is null leaves the claims as they are.
create function $schema.renew(_queue text, _lease bigint, _given json) returns void language plpgsql ${SETTINGS} as $$
declare
  _until bigint := now_ms() + _lease;
  _job verdict;
begin
  for _job in select * from json_populate_recordset(null::verdict, _given) order by seq loop
    update jobs set at = coalesce(_until, at), progress = coalesce(decode(_job.progress, 'base64'), progress)
    where seq = _job.seq and claim = _job.claim;
    if _job.lane is not null and _until is not null then
      update places set expires = _until where (queue, lane, claim, seq) = (_queue, _job.lane, _job.claim, _job.seq);
    end if;
  end loop;
end $$;

-- Ends the claims that have lapsed, and gives a row for each: a tracked job's key, or null.
create function $schema.reap(_queue text) returns setof text language plpgsql ${SETTINGS} as $$
declare
  _now bigint := now_ms();
  _keys text[];
  _lanes text[];
begin
  with lapsed as (
    update jobs set state = 'ready', claim = null, crashes = crashes + 1, at = _now
    where ctid = any(array(
      select ctid from jobs where queue = _queue and state = 'running' and tracked in (false, true) and at <= _now
      for update skip locked
    ))
    returning key, lane
  ), vacated as (
    delete from places
    where ctid = any(array(select ctid from places where queue = _queue and expires <= _now for update skip locked))
    returning null::text as key, lane
  )
  select array_agg(key), array_agg(lane) into _keys, _lanes from (select * from lapsed union all select * from vacated) as ended;
  if _lanes is not null then perform nudge(_queue, _lanes); end if;
  return query select unnest(_keys);
end $$;

-- Deletes some of what has expired. True if there may be more.
create function $schema.sweep(_queue text) returns boolean language plpgsql ${SETTINGS} as $$
declare
  _now bigint := now_ms();
  _most bigint;
  _count bigint;
begin
  delete from jobs where ctid = any(array(
    select ctid from jobs where queue = _queue and state in ('cancelled', 'done', 'failed') and tracked = true and at <= _now
    limit 1000 for update skip locked
  ));
  get diagnostics _most = row_count;
  delete from starts where ctid = any(array(select ctid from starts where expires <= _now limit 1000 for update skip locked));
  get diagnostics _count = row_count;
  _most := greatest(_most, _count);
  delete from replies where ctid = any(array(select ctid from replies where expires <= _now limit 1000 for update skip locked));
  get diagnostics _count = row_count;
  return greatest(_most, _count) = 1000;
end $$;
`
