export const BOARD: string = `
-- Each worker's note about itself. The row with an empty worker says that somebody watches the queue.
create table $schema.board (
  queue text collate "C",
  worker text collate "C",
  expires bigint not null,
  note text not null,
  primary key (queue, worker)
) with (fillfactor = 50);
`
