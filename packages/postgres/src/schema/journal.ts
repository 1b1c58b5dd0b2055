import { SETTINGS } from './common.js'

// A foreign key would cost every job a trigger, so each function that deletes tracked jobs calls `drop_journals`, also
// when an earlier release has called that function.
export const JOURNAL: string = `
create or replace function $schema.drop_journals(_jobs bigint[]) returns void
language plpgsql ${SETTINGS} as $$
begin
  delete from asir_journal where job = any(_jobs) and not exists(select from jobs where jobs.seq = job offset 0);
end $$;

-- Gives the places of the entries whose claims hold their jobs. The lock keeps a job from changing hands meanwhile.
create or replace function $schema.append_journal(_given json) returns setof int language plpgsql ${SETTINGS} as $$
declare
  _new record;
begin
  for _new in
    select * from json_to_recordset(_given) as given(place int, job bigint, claim bigint, entry text) order by job, place
  loop
    perform from jobs where seq = _new.job and claim = _new.claim for no key update;
    continue when not found;
    insert into asir_journal (job, entry) values (_new.job, decode(_new.entry, 'base64'));
    return next _new.place;
  end loop;
end $$;
`
