// A tracked job waits for no reply, so its "reply_to" says what else it is: "m" once its mailbox is open, or "s" while it
// is suspended, and then for a child "p" and its parent's number. A new column would have locked the table.
import { SETTINGS } from './common.js'

/** A condition on a row of `jobs`. */
export const HAS_MAILBOX = "((left(reply_to, 1) in ('m', 's')) is true)"

/** Gives a letter to the parent of each child among some rows, which have `reply_to`, `id`, `kind` and `outcome`. */
export const tellingParents = (rows: string, schema = ''): string => `
    insert into ${schema}asir_letters (job, at, queue, kind, sender, payload)
    select parent.seq, ${schema}now_ms(), parent.queue, child.kind, child.id, child.outcome from ${rows} as child, lateral (
      select seq, queue, state from ${schema}jobs where seq = nullif(split_part(child.reply_to, 'p', 2), '')::bigint offset 0
    ) as parent
    where child.id is not null and child.reply_to is not null and parent.state <> 'done'
      and child.kind in ('done', 'failed', 'cancelled', 'removed')`

// A foreign key would cost every job a trigger, so each function that deletes tracked jobs calls `drop_journals`, also
// when an earlier release has called that function.
export const JOURNAL: string = `
create or replace function $schema.drop_journals(_jobs bigint[]) returns void language plpgsql ${SETTINGS} as $$
begin
  delete from asir_journal where job = any(_jobs) and not exists(select from jobs where jobs.seq = job offset 0);
  delete from asir_letters where job = any(_jobs) and not exists(select from jobs where jobs.seq = job offset 0);
end $$;

-- Gives the places of the writes whose claims hold their jobs. The locks keep those from changing hands meanwhile.
create or replace function $schema.write_journals(_queue text, _given json) returns text language plpgsql ${SETTINGS} as $$
declare
  _places int[];
  _is_plain boolean;
  _new record;
  _list record;
begin
  with held as materialized (
    select given.* from (
      select * from json_to_recordset(_given) as given(place int, job bigint, claim bigint, entries text[], is_plain boolean)
      order by job, place
    ) as given, lateral (select from jobs where seq = given.job and claim = given.claim for no key update) as locked
  ), added as (
    insert into asir_journal (job, entry) select job, decode(unnest(entries), 'base64') from held where is_plain
  )
  select coalesce(array_agg(place), '{}'), bool_and(is_plain) into _places, _is_plain from held;
  if _is_plain is not false then return array_to_string(_places, ','); end if;

  for _new in
    select * from json_to_recordset(_given) as given(
      place int, job bigint, entries text[], is_plain boolean, replaces boolean, takes bigint[], clears boolean, children json
    ) where place = any(_places) and not is_plain
  loop
    if _new.replaces then delete from asir_journal where job = _new.job; end if;
    insert into asir_journal (job, entry) select _new.job, decode(unnest(_new.entries), 'base64');
    if _new.takes is not null then delete from asir_letters where job = _new.job and seq = any(_new.takes); end if;
    if _new.clears then update jobs set crashes = 0 where seq = _new.job; end if;
    for _list in select * from json_to_recordset(_new.children) as given(queue text, jobs json) loop
      perform put(coalesce(_list.queue, _queue), _list.jobs);
    end loop;
  end loop;
  return array_to_string(_places, ',');
end $$;

-- For each job that its claim still holds, opens the mailbox, and gives a row without a kind, and the entries.
create or replace function $schema.open_mailboxes(_jobs bigint[], _claims bigint[], _most int)
returns table (job bigint, seq bigint, at bigint, kind text, sender text, payload text) language plpgsql ${SETTINGS} as $$
#variable_conflict use_column
declare
  _held bigint[];
begin
  with opened as (
    update jobs set reply_to = 'm' || ltrim(coalesce(reply_to, ''), 'ms')
    where seq = any(_jobs) and claim = _claims[array_position(_jobs, seq)] returning seq
  )
  select array_agg(seq) into _held from opened;
  return query select unnest(_held), null::bigint, null::bigint, null, null, null;
  return query select job, seq, null::bigint, 'entry', null, encode(entry, 'base64') from asir_journal where job = any(_held) order by job, seq;
  return query select * from read_letters(_held, _most);
end $$;

create or replace function $schema.read_letters(_jobs bigint[], _most int)
returns table (job bigint, seq bigint, at bigint, kind text, sender text, payload text) language plpgsql ${SETTINGS} as $$
#variable_conflict use_column
begin
  return query select letter.* from unnest(_jobs) as wanted, lateral (
    select job, seq, at, kind, sender, encode(payload, 'base64') from asir_letters where job = wanted order by seq limit _most
  ) as letter;
end $$;

-- Without an event it is a cancel, which locks the job, so that a run which ends at this moment either sees it or has ended.
create or replace function $schema.post_letter(_queue text, _key text, _event text) returns boolean language plpgsql ${SETTINGS} as $$
declare
  _job bigint := (select seq from jobs where queue = _queue and key = _key and ended is null);
begin
  if _event is null then
    select seq into _job from jobs where seq = _job and ended is null and ${HAS_MAILBOX} for no key update;
  end if;
  if _job is null then return false; end if;
  insert into asir_letters (job, at, queue, kind, payload)
  values (_job, now_ms(), _queue, case when _event is null then 'cancel' else 'event' end, decode(_event, 'base64'));
  return true;
end $$;

-- A letter stays new while its job is locked, as by a settlement that may have looked for letters before this one came.
create or replace function $schema.wake_jobs(_queue text) returns void language plpgsql as $$
declare
  _new record;
  _job record;
begin
  for _new in
    select job, array_agg(seq) as seqs, bool_or(kind = 'cancel') as has_cancel
    from (select job, seq, kind from asir_letters where queue = _queue and is_new order by seq limit 2000) as letters group by job
  loop
    select state, reply_to, lane into _job from jobs where seq = _new.job for no key update skip locked;
    if not found then
      perform drop_journals(array[_new.job]);
      continue;
    end if;
    if _job.state = 'delayed' and (_job.reply_to like 's%' or _new.has_cancel) then
      update jobs set state = 'ready', at = now_ms() where seq = _new.job;
      perform nudge(_queue, array[_job.lane]);
    end if;
    update asir_letters set is_new = false where job = _new.job and seq = any(_new.seqs);
  end loop;
end $$;

-- Applies core's rules for mailboxes to the verdicts that have one. It looks for letters only once it has the jobs' locks.
create or replace function $schema.heed_letters(_verdicts $schema.verdict[], _given json) returns $schema.verdict[] language plpgsql as $$
declare
  _heeding bigint[];
  _suspending bigint[];
  _held bigint[];
  _woken bigint[];
begin
  select array_agg(given.seq), array_agg(given.seq) filter (where mailbox = 'suspended'), array_agg(locked.seq)
  into _heeding, _suspending, _held
  from (select * from json_to_recordset(_given) as given(seq bigint, claim bigint, mailbox text) where mailbox is not null order by seq) as given
  left join lateral (select seq from jobs where seq = given.seq and claim = given.claim for no key update) as locked on true;
  _woken := array(select job from asir_letters where job = any(_held) and (kind = 'cancel' or job = any(_suspending)));
  update jobs set reply_to = 's' || substr(reply_to, 2) where seq = any(_suspending) and array_position(_held, seq) is not null;
  return array(
    select case when seq = any(_woken) and state in ('done', 'delayed')
      then row(seq, claim, retries, 'ready', 0, failed, failure, progress, null, null, null)::verdict
      else row(given.*)::verdict end
    from unnest(_verdicts) as given where seq <> all(_heeding) or array_position(_held, seq) is not null
  );
end $$;
`
