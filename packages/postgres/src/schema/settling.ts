import { CLAIMS_IN_A_MS, SETTINGS } from './common.js'
import { tellingParents } from './journal.js'

// Rows are found by their number, and their state is told from "claim" and "ended". A condition on "state" would let
// the planner choose the index of all jobs in that state. So would "=" in a join let it read the whole primary key,
// where it believes the table to be empty, and "between" does not.

/** After a failover a job's number may be another job's, but that one was made later than the claim. */
const wasTakenBy = (claim: string): string =>
  `jobs.queue = _queue and jobs.created <= ${claim} / ${CLAIMS_IN_A_MS}`

export const SETTLING: string = `
-- "claims" gives the jobs of each claim that are settled, and the ms to "hold" their group, and whether
-- one has a mailbox to "heed".
-- "done" holds the plain jobs that simply go, and "given" the
-- verdicts of all others. A claim that has lapsed can still end its job with a success, and one that was settled
-- before changes nothing, so this can be sent again after a lost answer.
create or replace function $schema.settle(_queue text, _claims json, _done bigint[], _given json) returns void
language plpgsql ${SETTINGS} as $$
declare
  _now bigint := now_ms();
  _first bigint;
  _deleted int;
  _claim record;
  _verdicts verdict[];
  _heeds boolean;
  _lanes text[];
begin
  for _claim in select * from json_to_recordset(_claims) as given(lane text, claim bigint, seqs bigint[], hold bigint, heed boolean) loop
    _heeds := _heeds or _claim.heed;
    if _claim.hold is not null then perform hold_group(_queue, _claim.lane, _claim.claim, _claim.seqs, _now + 1 + _claim.hold); end if;
    delete from claims where (queue, lane, claim) = (_queue, _claim.lane, _claim.claim) and (seqs = _claim.seqs or seqs <@ _claim.seqs);
    if not found then
      update claims set seqs = array(select seq from unnest(seqs) as seq where seq <> all(_claim.seqs))
      where (queue, lane, claim) = (_queue, _claim.lane, _claim.claim);
    end if;
    if _claim.lane <> '' then _lanes := _lanes || _claim.lane; end if;
    _first := least(_first, _claim.claim);
  end loop;
  if _done <> '{}' then
    -- One statement does for the jobs that are older than every claim, as all are under a backlog.
    delete from jobs where seq = any(_done) and ended is null and (${wasTakenBy('_first')}) is true;
    get diagnostics _deleted = row_count;
    if _deleted < cardinality(_done) then
      for _claim in select * from json_to_recordset(_claims) as given(lane text, claim bigint, seqs bigint[]) loop
        delete from jobs where seq = any(_claim.seqs) and array_position(_done, seq) is not null and ended is null
          and (claim = _claim.claim or ${wasTakenBy('_claim.claim')});
      end loop;
    end if;
  end if;
  if _lanes is not null then perform nudge(_queue, _lanes); end if;
  select array_agg(given) into _verdicts from json_populate_recordset(null::verdict, _given) as given;
  if _verdicts is null then return; end if;
  if _heeds then _verdicts := heed_letters(_verdicts, _given); end if;

  with gone as (
    delete from jobs using unnest(_verdicts) as given
    where given.state is null and jobs.seq between given.seq and given.seq and jobs.ended is null
      and (jobs.claim = given.claim or ${wasTakenBy('given.claim')})
    returning given.inbox, given.reply
  ), changed as (
    update jobs set
      state = given.state,
      claim = null,
      at = _now + case given.state when 'ready' then 0 when 'delayed' then 1 + given.wait else coalesce(jobs.keep, 0) end,
      ended = case when given.state in ('done', 'failed', 'cancelled') then _now end,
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
    where given.state is not null and jobs.seq between given.seq and given.seq and jobs.ended is null
      and (jobs.claim = given.claim or given.state = 'done' and jobs.retries = given.retries and ${wasTakenBy('given.claim')})
    returning given.inbox, given.reply, jobs.reply_to, jobs.id, jobs.state as kind, jobs.outcome
  ), told as (${tellingParents('changed')}
  )
  insert into replies (inbox, expires, body)
  select inbox, _now + 60000, decode(reply, 'base64')
  from (select * from gone union all select inbox, reply from changed) as ended where inbox is not null;
end $$;

create or replace function $schema.renew(_queue text, _lease bigint, _claims json) returns void language plpgsql ${SETTINGS} as $$
declare
  _claim record;
begin
  for _claim in select * from json_to_recordset(_claims) as given(lane text, claim bigint) loop
    update claims set expires = now_ms() + _lease where (queue, lane, claim) = (_queue, _claim.lane, _claim.claim);
  end loop;
end $$;

create or replace function $schema.report(_given json) returns void language plpgsql ${SETTINGS} as $$
declare
  _job verdict;
begin
  for _job in select * from json_populate_recordset(null::verdict, _given) order by seq loop
    update jobs set progress = decode(_job.progress, 'base64') where seq = _job.seq and claim = _job.claim;
  end loop;
end $$;

-- Ends the claims that have lapsed. If there are any it gives rows, among them the keys of their tracked jobs.
create or replace function $schema.reap(_queue text) returns setof text language plpgsql ${SETTINGS} as $$
declare
  _now bigint := now_ms();
  _claim claims;
begin
  for _claim in
    delete from claims
    where ctid = any(array(select ctid from claims where queue = _queue and expires <= _now for update skip locked))
    returning *
  loop
    return query update jobs set claim = null, crashes = crashes + 1
    where seq = any(_claim.seqs) and claim = _claim.claim returning key::text collate "default";
    return next null;
    perform nudge(_queue, array[_claim.lane]);
  end loop;
end $$;

-- Deletes some of what has expired. True if there may be more.
create or replace function $schema.sweep(_queue text) returns boolean language plpgsql ${SETTINGS} as $$
declare
  _now bigint := now_ms();
  _most bigint;
  _count bigint;
  _gone bigint[];
begin
  with gone as (
    delete from jobs where ctid = any(array(
      select expired.ctid from unnest(array['cancelled', 'done', 'failed']) as ending, lateral (
        select ctid from jobs where queue = _queue and state = ending and tracked = true and at <= _now
        order by at limit 1000 for update skip locked
      ) as expired limit 1000
    ))
    returning seq
  )
  select count(*), array_agg(seq) into _most, _gone from gone;
  if _most > 0 then perform drop_journals(_gone); end if;
  _most := greatest(_most, sweep_keys(_queue, _now));
  delete from asir_groups where ctid = any(array(
    select ctid from asir_groups where queue = _queue and held <= _now and concurrency is null and max is null and not paused
    limit 1000 for update skip locked
  ));
  delete from starts where ctid = any(array(select ctid from starts where expires <= _now limit 1000 for update skip locked));
  get diagnostics _count = row_count;
  _most := greatest(_most, _count);
  delete from replies where ctid = any(array(select ctid from replies where expires <= _now limit 1000 for update skip locked));
  get diagnostics _count = row_count;
  return greatest(_most, _count) = 1000;
end $$;
`
