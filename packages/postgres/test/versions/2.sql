
-- Each worker's note about itself. The row with an empty worker says that somebody watches the queue.
create table "asir".board (
  queue text collate "C",
  worker text collate "C",
  expires bigint not null,
  note text not null,
  primary key (queue, worker)
) with (fillfactor = 50);

update "asir".asir_version set version = 2;
