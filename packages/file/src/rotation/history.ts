/**
 * How far a log has been read, in a way that finds the file again after it was renamed or copied. A checkpoint stores
 * it as `place`.
 */
export interface Place {
  inode: string
  offset: number
  /** A hash of the bytes just before the offset. */
  mark: string
  /** The file's fingerprint, from `headOf`. Absent before its first frame, and in a checkpoint that has no history. */
  head?: string
}

/** What became of one of a log's files. */
export interface LogRecord extends Place {
  head: string
  /**
   * `open`: it was left before its end. `read`: it was read to its end. `missing`: it was reported, and is still read
   * if it is found. `doubted`: it was reported, and is read only if it is later added to the rotation list. `passed`:
   * it is not to be read.
   */
  state: 'open' | 'read' | 'missing' | 'doubted' | 'passed'
  /** What the file was like at its end. */
  size?: number
  modified?: number
}

/** What a checkpoint knows of the log. */
export interface Progress {
  place: Place | undefined
  /** By head. */
  readonly logs: Map<string, LogRecord>
  /** `logs` is complete. The first release keeps only `place`. */
  tracked: boolean
  /** When the checkpoint was last written, in ms since 1970. */
  readonly savedAt: number
}

export interface History {
  get(head: string): LogRecord | undefined
  all(): LogRecord[]
  set(record: LogRecord): void
  /** Records a file of which nothing is read. */
  note(head: string, state: 'missing' | 'doubted' | 'passed'): void
  /** What was recorded since this was last asked. */
  takeChanges(): LogRecord[]
}

export function history({ logs, tracked }: Progress): History {
  const records = new Map(tracked ? logs : [])
  const changes: LogRecord[] = []

  function set(record: LogRecord): void {
    records.set(record.head, record)
    changes.push(record)
  }
  return {
    set,
    get: (head) => records.get(head),
    all: () => [...records.values()],
    note: (head, state) => set({ head, state, inode: '', offset: 0, mark: '' }),
    takeChanges: () => changes.splice(0),
  }
}
