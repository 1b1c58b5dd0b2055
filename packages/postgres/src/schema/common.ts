/**
 * The settings of every function that the transport calls. A queue's size changes faster than its statistics, so
 * these keep each plan on its index. For the same reason a list of values is only ever matched with the first column
 * of an index. The path lets the bodies name tables without the schema.
 */
export const SETTINGS = `set search_path = $schema, pg_temp set plan_cache_mode = force_generic_plan set jit = off
  set enable_seqscan = off set enable_bitmapscan = off set enable_hashjoin = off set enable_mergejoin = off
  set enable_sort = off`

/**
 * A claim's number is its time, times this, and a serial below this. A sequence alone would give a number again after
 * a failover to a replica that lagged.
 */
export const CLAIMS_IN_A_MS = 2048

export const COMMON: string = `
create or replace function $schema.now_ms() returns bigint language sql as $$
  select floor(date_part('epoch', clock_timestamp()) * 1000)::bigint
$$;

create or replace function $schema.lock_of(_queue text) returns bigint language sql stable as $$
  select hashtextextended('asir ' || current_schema() || ' ' || _queue, 0)
$$;

create or replace function $schema.nudge(_queue text, _lanes text[]) returns void language plpgsql as $$
begin
  insert into nudges (queue, lane)
  select _queue, lane from unnest(_lanes) with ordinality as given(lane, number)
  where lane <> '' group by lane order by min(number);
end $$;
`
