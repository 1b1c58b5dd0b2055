import { SETTINGS } from './common.js'

export const GROUPS: string = `
-- Sets a group's limits, unless "limits" is null, and whether it is paused, unless "paused" is. Like a pause of the
-- queue, it waits for the claims that are under way.
create or replace function $schema.set_group(_queue text, _lane text, _name text, _limits json, _paused boolean) returns void
language plpgsql ${SETTINGS} as $$
begin
  perform pg_advisory_xact_lock(lock_of(_queue));
  insert into asir_groups as known (queue, lane, name) values (_queue, _lane, _name)
  on conflict (queue, lane) do update set name = known.name;
  update asir_groups set concurrency = (_limits->>'concurrency')::bigint, max = (_limits->'rate'->>'max')::bigint,
    per = (_limits->'rate'->>'per')::bigint
  where queue = _queue and lane = _lane and _limits is not null;
  update asir_groups set paused = _paused, held = case when _paused then held else 0 end
  where queue = _queue and lane = _lane and _paused is not null;
  delete from asir_groups
  where queue = _queue and lane = _lane and concurrency is null and max is null and not paused and held <= now_ms();
  update turns set parked = 0 where queue = _queue and lane = _lane;
  perform nudge(_queue, array[_lane]);
end $$;

-- A job of this claim has asked that its group wait, unless this is its settlement sent again.
create or replace function $schema.hold_group(_queue text, _lane text, _claim bigint, _seqs bigint[], _until bigint) returns void
language plpgsql as $$
begin
  insert into asir_groups as known (queue, lane, name, held)
  select _queue, _lane, coalesce((select min(group_name) from jobs where seq = any(_seqs)), _lane), _until
  from claims where (queue, lane, claim) = (_queue, _lane, _claim) and seqs && _seqs
  on conflict (queue, lane) do update set held = greatest(known.held, excluded.held);
end $$;
`
