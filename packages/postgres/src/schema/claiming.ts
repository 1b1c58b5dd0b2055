import { CLAIMS_IN_A_MS, SETTINGS } from './common.js'
import { IS_DEBOUNCED } from './debouncing.js'

/** A rate keeps the times at which jobs started, so that it holds in any window, and not only in fixed ones. */
const RATES = `
create or replace function $schema.allowance(
  _queue text, _lane text, _max bigint, _per bigint, _now bigint, out allowed bigint, out again bigint
) language plpgsql as $$
declare
  _first $schema.starts;
begin
  select * into _first from starts where queue = _queue and lane = _lane and at >= _now - _per order by at limit 1;
  again := coalesce(_first.at, _now) + _per + 1;
  allowed := _max;
  if found then
    select _max - (earlier + count - _first.earlier) into allowed
    from starts where queue = _queue and lane = _lane and at >= _first.at order by at desc limit 1;
  end if;
end $$;

create or replace function $schema.spend(_queue text, _lane text, _count int, _per bigint, _now bigint) returns void
language plpgsql as $$
declare
  _last $schema.starts;
begin
  select * into _last from starts where queue = _queue and lane = _lane order by at desc limit 1;
  insert into starts as known
  values (_queue, _lane, greatest(_now, _last.at), coalesce(_last.earlier + _last.count, 0), _count, _now + _per + 1)
  on conflict (queue, lane, at) do update set count = known.count + _count;
end $$;
`

const TAKING = `
-- Claims rows that are locked, and gives their jobs in the order of "seqs". One text for all is much cheaper than a
-- row for each: a record separator ends each job, and tabs part its fields. Payloads that would fill a socket are left out,
-- because the locks are held until the answer is sent, and the worker may be frozen.
create or replace function $schema.hold(_queue text, _rows tid[], _seqs bigint[], _now bigint, _until bigint) returns text
language plpgsql as $$
declare
  _claim bigint := _now * ${CLAIMS_IN_A_MS} + nextval('serials') % ${CLAIMS_IN_A_MS};
  _largest int := least(16384, 65536 / cardinality(_rows));
  _jobs text;
begin
  with taken as (
    update jobs set claim = _claim, started = _now where ctid = any(_rows)
    returning seq, lane, concat(
      seq, E'\\t', claim, E'\\t', priority, E'\\t', failures, E'\\t', crashes, E'\\t', retries, E'\\t',
      to_json(nullif(lane, '')), E'\\t', to_json(id), E'\\t', to_json(reply_to), E'\\t',
      case when octet_length(payload) <= _largest then encode(payload, 'hex') end, E'\\x1e'
    ) as job
  ), noted as (
    insert into claims select _queue, lane, _claim, _until, array_agg(seq order by seq) from taken group by lane
  )
  select string_agg(job, '' order by array_position(_seqs, seq)) into _jobs from taken;
  return _jobs;
end $$;

-- Takes the first jobs without a group whose priority is under "below". It passes over those of the priority "mark"
-- up to the number "after", where the index holds only what vacuum has yet to remove.
create or replace function $schema.take(
  _queue text, _mark int, _after bigint, _below bigint, _most bigint, _now bigint, _until bigint,
  out taken_count bigint, out taken_jobs text
) language plpgsql as $$
declare
  _rows tid[];
  _seqs bigint[];
begin
  select count(*), array_agg(ctid), array_agg(seq) into taken_count, _rows, _seqs from (
    select * from (
      select ctid, seq from jobs
      where queue = _queue and lane = '' and state = 'ready' and claim is null and priority < least(_mark, _below)
      order by priority, seq limit _most for update skip locked
    ) as urgent
    union all
    select * from (
      select ctid, seq from jobs
      where queue = _queue and lane = '' and state = 'ready' and claim is null
        and (priority, seq) > (_mark, _after) and priority < _below
      order by priority, seq limit _most for update skip locked
    ) as usual
    limit _most
  ) as picked;
  if taken_count > 0 then taken_jobs := hold(_queue, _rows, _seqs, _now, _until); end if;
end $$;

-- The next groups of a priority each have a turn, and go to the back of the line.
create or replace function $schema.take_turns(
  _queue text, _priority int, _most bigint, _now bigint, _until bigint, _concurrency bigint, _max bigint, _per bigint,
  out taken_count bigint, out taken_jobs text
) language plpgsql as $$
declare
  _lanes text[] := array(
    select lane from turns where queue = _queue and parked = 0 and priority = _priority order by turn limit _most
  );
  _turns $schema.group_turn[];
  _pers bigint[];
  _rows tid[];
  _seqs bigint[];
begin
  select array_agg(row(given.lane, places.free, rate.allowed, rate.again, heads.rows, heads.seqs)::group_turn), array_agg(own.per)
  into _turns, _pers
  from unnest(_lanes) as given(lane), lateral (
    select case when bool_or(paused) then 0 else coalesce(min(concurrency), _concurrency) end as concurrency,
      coalesce(min(max), _max) as max, coalesce(min(per), _per) as per, min(held) filter (where held > _now) as held
    from asir_groups where queue = _queue and lane = given.lane
  ) as own, lateral (
    select own.concurrency - coalesce(sum(cardinality(seqs)), 0) as free from claims
    where queue = _queue and lane = given.lane and own.concurrency is not null
  ) as places, lateral (
    select case when own.held is null then min(allowed) else 0 end as allowed, coalesce(own.held, min(again)) as again
    from allowance(_queue, given.lane, own.max, own.per, _now) where own.max is not null
  ) as rate, lateral (
    select array_agg(ctid) as rows, coalesce(array_agg(seq), '{}') as seqs from (
      select ctid, seq from jobs
      where queue = _queue and lane = given.lane and state = 'ready' and claim is null and priority <= _priority
      order by priority, seq limit greatest(0, least(_most / cardinality(_lanes), places.free, rate.allowed))
      for update skip locked
    ) as picked
  ) as heads;

  select count(*), array_agg(job.tid), array_agg(job.seq order by job.place, turn.ordinality) into taken_count, _rows, _seqs
  from unnest(_turns) with ordinality as turn, unnest(turn.rows, turn.seqs) with ordinality as job(tid, seq, place);
  if taken_count > 0 then taken_jobs := hold(_queue, _rows, _seqs, _now, _until); end if;
  perform spend(_queue, lane, cardinality(seqs), _pers[ordinality], _now) from unnest(_turns) with ordinality
  where seqs <> '{}' and _pers[ordinality] is not null;

  -- A group at its limit has no turn, so it costs later claims nothing. A verdict or the time gives it one again.
  -- That is a minute at most, since the workers may have a higher rate by then.
  with next as materialized (
    select lane, case when cardinality(seqs) >= allowed then least(again, _now + 60000) else 0 end as parked, (
      select priority from jobs
      where queue = _queue and lane = turn.lane and state = 'ready' and claim is null
        and (cardinality(turn.seqs) >= turn.free) is not true
      order by priority, seq limit 1
    ) from unnest(_turns) as turn
  ), gone as (
    delete from turns where ctid = any(array(
      select (select ctid from turns where queue = _queue and lane = next.lane) from next where priority is null
    ))
  )
  insert into turns select _queue, lane, parked, priority, nextval('serials') from next where priority is not null
  on conflict (queue, lane) do update set parked = excluded.parked, priority = excluded.priority, turn = excluded.turn;
end $$;
`

const CATCHING_UP = `
create or replace function $schema.promote(_queue text, _now bigint) returns void language plpgsql as $$
declare
  _lanes text[];
  _debounced bigint[];
begin
  if exists(select from asir_letters where queue = _queue and is_new) then perform wake_jobs(_queue); end if;
  with due as (
    select due.* from unnest(array[false, true]) as kind, lateral (
      select ctid, seq, (${IS_DEBOUNCED}) is true as is_debounced from jobs
      where queue = _queue and state = 'delayed' and tracked = kind and at <= _now
      order by at limit 2000 for update skip locked
    ) as due
  ), promoted as (
    update jobs set state = 'ready' where ctid = any(array(select ctid from due where not is_debounced)) returning lane, seq
  )
  select array_agg(lane order by seq) filter (where lane <> ''), (select array_agg(seq) from due where is_debounced)
  into _lanes, _debounced from promoted;
  if _debounced is not null then _lanes := _lanes || take_fronts(_queue, _debounced, _now); end if;
  if _lanes is not null then perform nudge(_queue, _lanes); end if;
end $$;

-- Gives a turn to each group that was nudged or is no longer parked. True if there may be more of them.
create or replace function $schema.offer_turns(_queue text, _now bigint) returns boolean language plpgsql as $$
declare
  _lanes text[];
  _heard int;
begin
  -- The job for which a group was held falls due with it, and goes first.
  if exists(select from turns where queue = _queue and parked > 0 and parked <= _now) then perform promote(_queue, _now); end if;
  with heard as (
    delete from nudges where ctid = any(array(select ctid from nudges where queue = _queue order by seq limit 2000))
    returning lane, seq
  )
  select array_agg(lane order by first), sum(times) into _lanes, _heard
  from (select lane, min(seq) as first, count(*) as times from heard group by lane) as each_lane;
  if _lanes is not null then
    insert into turns as known (queue, lane, priority, turn)
    select _queue, given.lane, head.priority, nextval('serials') from unnest(_lanes) as given(lane), lateral (
      select priority from jobs where queue = _queue and lane = given.lane and state = 'ready' and claim is null
  order by priority, seq limit 1
    ) as head
    on conflict (queue, lane) do update set priority = excluded.priority, turn = excluded.turn
    where known.priority <> excluded.priority;
  end if;
  update turns set parked = 0
  where ctid = any(array(select ctid from turns where queue = _queue and parked > 0 and parked <= _now order by parked));
  return coalesce(_heard >= 2000, false);
end $$;

create or replace function $schema.next_due(_queue text) returns bigint language plpgsql as $$
declare
  _now bigint := now_ms();
  _tracked bigint := (select at from jobs where queue = _queue and state = 'delayed' and tracked = true order by at limit 1);
begin
  -- A caller's open transaction may hold a debounced job that is due, and a worker must not spin on that.
  if _tracked <= _now and not exists(
    select from jobs where queue = _queue and state = 'delayed' and tracked = true and at <= _now order by at limit 1 for update skip locked
  ) then
    _tracked := least(_now + 100, (
      select at from jobs where queue = _queue and state = 'delayed' and tracked = true and at > _now order by at limit 1
    ));
  end if;
  return least(
    (select at from jobs where queue = _queue and state = 'delayed' and tracked = false order by at limit 1),
    _tracked,
    (select parked from turns where queue = _queue and parked > 0 order by parked limit 1)
  );
end $$;
`

export const CLAIMING: string = `${RATES}${TAKING}${CATCHING_UP}
-- Settles jobs first, if given any, so that both take one commit. A limit that is null is none. Without a mark it looks
-- at everything, and "wait" is the ms until something falls due. Jobs without a group get half of the starts at their
-- priority, and "odd" gives them the odd one.
create or replace function $schema.claim(
  _queue text, _most bigint, _lease bigint, _mark int, _after bigint, _odd int,
  _max bigint, _per bigint, _concurrency bigint, _group_max bigint, _group_per bigint,
  _claims json, _done bigint[], _verdicts json, out taken text, out wait bigint
) language plpgsql ${SETTINGS} as $$
declare
  _thorough boolean := _mark is null;
  _grouped boolean;
  _now bigint;
  _room bigint := _most;
  _allowed bigint;
  _again bigint;
  _due bigint;
  _count bigint;
  _priority int;
  _level bigint;
  _below bigint;
  _jobs text;
  _parts text[];
begin
  if _claims is not null then perform settle(_queue, _claims, _done, _verdicts); end if;
  if _thorough then perform promote(_queue, now_ms()); end if;
  _mark := coalesce(_mark, -2147483648);
  _grouped := exists(select from turns where queue = _queue) or exists(select from nudges where queue = _queue);
  -- Claims that count starts or turns go one at a time. The others share the lock, and only a pause waits for them.
  if _grouped or _max is not null then perform pg_advisory_xact_lock(lock_of(_queue));
  else perform pg_advisory_xact_lock_shared(lock_of(_queue));
  end if;
  if exists(select from pauses where queue = _queue) then return; end if;
  _now := now_ms();
  if _grouped and offer_turns(_queue, _now) then _due := _now; end if;
  if _max is not null then
    select * into _allowed, _again from allowance(_queue, '', _max, _per, _now);
    _most := greatest(0, least(_most, _allowed));
    _room := _most;
  end if;

  for _round in 1 .. _most + 100 loop
    exit when _room = 0;
    if _grouped then
      select priority into _priority from turns where queue = _queue and parked = 0 order by priority, turn limit 1;
    end if;
    _below := coalesce(_priority, 2147483648);
    if _level is distinct from _below then
      _level := _below;
      select * into _count, _jobs from take(_queue, _mark, _after, _below, _room, _now, _now + _lease);
      _room := _room - _count;
      _parts := _parts || _jobs;
      exit when _priority is null;
      select * into _count, _jobs from take(_queue, _mark, _after, _below + 1, (_room + _odd) / 2, _now, _now + _lease);
    else
      select * into _count, _jobs
      from take_turns(_queue, _priority, _room, _now, _now + _lease, _concurrency, _group_max, _group_per);
    end if;
    _room := _room - _count;
    _parts := _parts || _jobs;
    if _round = _most + 100 then _due := _now; end if;
  end loop;

  if _max is not null and _room < _most then perform spend(_queue, '', (_most - _room)::int, _per, _now); end if;
  if _most - _room >= _allowed then _due := _again;
  elsif _thorough and _room > 0 then _due := least(_due, next_due(_queue));
  end if;
  taken := array_to_string(_parts, '');
  wait := _due - _now;
end $$;
`
