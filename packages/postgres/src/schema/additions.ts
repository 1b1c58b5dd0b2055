import { BUSY } from './tables.js'

// These tables come with the functions and not with a version, because releases can ignore them.
const TABLES = ['asir_journal', 'asir_letters', 'asir_groups', 'asir_debounce', 'asir_timetable']

export const ADDITIONS: string = `
create table if not exists $schema.asir_journal (
  -- The job's number.
  job bigint,
  seq bigint default nextval($serials),
  entry bytea not null,
  primary key (job, seq)
);

-- Senders only add rows here, so an open transaction holds no job up. A claim wakes the jobs of those that are new.
create table if not exists $schema.asir_letters (
  job bigint,
  seq bigint default nextval($serials),
  at bigint not null,
  is_new boolean not null default true,
  queue text collate "C" not null,
  kind text not null,
  sender text,
  payload bytea,
  primary key (job, seq)
) ${BUSY};
create index if not exists asir_new_letters on $schema.asir_letters (queue, seq) where is_new;

-- The groups that have settings of their own. A limit that is null is the workers'.
create table if not exists $schema.asir_groups (
  queue text collate "C",
  lane text collate "C",
  name text not null,
  concurrency bigint,
  max bigint,
  per bigint,
  paused boolean not null default false,
  held bigint not null default 0,
  primary key (queue, lane)
);
create index if not exists asir_groups_only_held on $schema.asir_groups (queue, held)
where concurrency is null and max is null and not paused;

-- The numbers of each debounce key's last job and of the one in front, as core's rules describe them.
create table if not exists $schema.asir_debounce (
  queue text collate "C",
  key bytea,
  last bigint,
  front bigint,
  -- When to look whether the row is still needed.
  at bigint not null,
  primary key (queue, key)
);
create index if not exists asir_debounce_by_time on $schema.asir_debounce (queue, at);

create table if not exists $schema.asir_timetable (
  queue text collate "C",
  key text collate "C",
  name text not null,
  version text not null,
  timing text not null,
  details text not null,
  since bigint not null,
  due bigint not null,
  payload bytea not null,
  primary key (queue, key)
);
create index if not exists asir_timetable_by_due on $schema.asir_timetable (queue, due);

-- Every claim may use them, so a role gets on each what it has on the jobs, and goes on working through the upgrade.
do $$
declare
  _grant record;
  _table regclass;
begin
  for _table in
    select oid from pg_catalog.pg_class where relname in (${TABLES.map((name) => `'${name}'`)})
      and relnamespace = (select relnamespace from pg_catalog.pg_class where oid = $serials::regclass)
  loop
    for _grant in
      select privilege_type as right, case grantee when 0 then 'public' else grantee::regrole::text end as role
      from pg_catalog.pg_class, aclexplode(coalesce(relacl, acldefault('r', relowner)))
      where relname = 'jobs' and relnamespace = (select relnamespace from pg_catalog.pg_class where oid = _table)
    loop
      execute format('grant %s on %s to %s', _grant.right, _table, _grant.role);
    end loop;
  end loop;
end $$;
`
