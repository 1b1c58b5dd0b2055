import { SETTINGS } from './common.js'

/** A rate keeps the times at which jobs started, so that it holds in any window, and not only in fixed ones. */
const RATES = `
create function $schema.allowance(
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

create function $schema.spend(_queue text, _lane text, _count int, _per bigint, _now bigint) returns void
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
-- Takes the first jobs of a lane whose priority is under "below". It passes over those of the priority "mark" up to
-- the number "after", where the index holds only what vacuum has yet to remove.
-- One text for all is much cheaper than a row for each. A record separator ends each job, and tabs part its fields.
-- A large payload is left out, so that no lock is held while it is sent.
create function $schema.take(
  _queue text, _lane text, _mark int, _after bigint, _below bigint, _most bigint, _now bigint, _until bigint,
  out taken_count bigint, out taken_jobs text
) language plpgsql as $$
begin
  with urgent as (
    select ctid from jobs
    where queue = _queue and lane = _lane and state = 'ready' and claim is null and priority < least(_mark, _below)
    order by priority, seq limit _most for update skip locked
  ), usual as (
    select ctid from jobs
    where queue = _queue and lane = _lane and state = 'ready' and claim is null
      and (priority, seq) > (_mark, _after) and priority < _below
    order by priority, seq limit _most - (select count(*) from urgent) for update skip locked
  ), taken as (
    update jobs set claim = (select nextval('serials')), started = _now
    where ctid = any(array(select ctid from urgent union all select ctid from usual))
    returning seq, claim, priority, concat(
      seq, E'\\t', claim, E'\\t', priority, E'\\t', failures, E'\\t', crashes, E'\\t', retries, E'\\t',
      to_json(nullif(lane, '')), E'\\t', to_json(id), E'\\t', to_json(reply_to), E'\\t',
      case when octet_length(payload) <= 16384 then encode(payload, 'hex') end, E'\\x1e'
    ) as job
  ), noted as (
    insert into claims select _queue, _lane, min(claim), _until, array_agg(seq) from taken having count(*) > 0
  )
  select count(*), string_agg(job, '' order by priority, seq) into taken_count, taken_jobs from taken;
end $$;

-- A group has its turn, and goes to the back of the line.
create function $schema.take_turn(
  _queue text, _lane text, _priority int, _most bigint, _now bigint, _until bigint,
  _concurrency bigint, _max bigint, _per bigint, out taken_count bigint, out taken_jobs text
) language plpgsql as $$
declare
  _free bigint := _concurrency;
  _allowed bigint;
  _again bigint;
  _next int;
begin
  taken_count := 0;
  if _concurrency is not null then
    select _concurrency - coalesce(sum(cardinality(seqs)), 0) into _free from claims where queue = _queue and lane = _lane;
  end if;
  if _max is not null then select * into _allowed, _again from allowance(_queue, _lane, _max, _per, _now); end if;
  _most := least(_most, _free, _allowed);
  if _most > 0 then
    select * into taken_count, taken_jobs
    from take(_queue, _lane, -2147483648, 0, _priority + 1::bigint, _most, _now, _until);
  end if;
  if _max is not null and taken_count > 0 then perform spend(_queue, _lane, taken_count::int, _per, _now); end if;
  select priority into _next from jobs where queue = _queue and lane = _lane and state = 'ready' and claim is null
  order by priority, seq limit 1;
  -- A group at its limit has no turn, so it costs later claims nothing. A verdict or the time gives it one again.
  if _next is null or taken_count >= _free then delete from turns where (queue, lane) = (_queue, _lane);
  else
    update turns set priority = _next, turn = nextval('serials'), parked = case when taken_count >= _allowed then _again else 0 end
    where (queue, lane) = (_queue, _lane);
  end if;
end $$;
`

const CATCHING_UP = `
create function $schema.promote(_queue text, _now bigint) returns void language plpgsql as $$
declare
  _lanes text[];
begin
  with promoted as (
    update jobs set state = 'ready'
    where ctid = any(array(
      select ctid from jobs where queue = _queue and state = 'delayed' and tracked in (false, true) and at <= _now
      limit 2000 for update skip locked
    ))
    returning lane, seq
  )
  select array_agg(lane order by seq) filter (where lane <> '') into _lanes from promoted;
  if _lanes is not null then perform nudge(_queue, _lanes); end if;
end $$;

-- Gives a turn to each group that was nudged or is no longer parked. True if there may be more of them.
create function $schema.offer_turns(_queue text, _now bigint) returns boolean language plpgsql as $$
declare
  _lanes text[];
  _heard int;
begin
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
  update turns set parked = 0 where queue = _queue and parked between 1 and _now;
  return coalesce(_heard >= 2000, false);
end $$;

create function $schema.next_due(_queue text) returns bigint language plpgsql as $$
begin
  return least(
    (select at from jobs where queue = _queue and state = 'delayed' and tracked = false order by at limit 1),
    (select at from jobs where queue = _queue and state = 'delayed' and tracked = true order by at limit 1),
    (select parked from turns where queue = _queue and parked > 0 order by parked limit 1)
  );
end $$;
`

export const CLAIMING = `${RATES}${TAKING}${CATCHING_UP}
-- Settles jobs first, if given any, so that both take one commit. A limit that is null is none. Without a mark it looks
-- at everything, and "wait" is the ms until something falls due. Jobs without a group get half of the starts at their
-- priority, and "odd" gives them the odd one.
create function $schema.claim(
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
  _lanes text[];
  _priorities int[];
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

  for _round in 1 .. _most + 500 loop
    exit when _room = 0;
    if _grouped then
      select array_agg(lane), array_agg(priority) into _lanes, _priorities
      from (select * from turns where queue = _queue and parked = 0 order by priority, turn limit 2) as next;
    end if;
    _below := coalesce(_priorities[1], 2147483648);
    if _level is distinct from _below then
      _level := _below;
      select * into _count, _jobs from take(_queue, '', _mark, _after, _below, _room, _now, _now + _lease);
      _room := _room - _count;
      _parts := _parts || _jobs;
      exit when _lanes is null;
      select * into _count, _jobs from take(_queue, '', _mark, _after, _below + 1, (_room + _odd) / 2, _now, _now + _lease);
    else
      select * into _count, _jobs from take_turn(_queue, _lanes[1], _priorities[1],
        case when _priorities[2] = _below then 1 else _room end, _now, _now + _lease, _concurrency, _group_max, _group_per);
    end if;
    _room := _room - _count;
    _parts := _parts || _jobs;
    if _round = _most + 500 then _due := _now; end if;
  end loop;

  if _max is not null and _room < _most then perform spend(_queue, '', (_most - _room)::int, _per, _now); end if;
  if _most - _room >= _allowed then _due := _again;
  elsif _thorough and _room > 0 then _due := least(_due, next_due(_queue));
  end if;
  taken := array_to_string(_parts, '');
  wait := _due - _now;
end $$;
`
