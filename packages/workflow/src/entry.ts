import { hash } from 'node:crypto'
import type { EncapsulatedException, HistoryEntry } from '@asir/core'

/** What is stored in a journal. docs/formats.md lists the kinds. */
export interface Entry {
  /** Its task's, which is `scope/kind:name#count`. A later entry with this id takes its place in the history. */
  id: string
  kind: string
  name?: string
  state?: HistoryEntry['state']
  attempts?: number
  at?: number
  startedAt?: number
  endedAt?: number
  until?: number
  value?: unknown
  result?: unknown
  error?: EncapsulatedException
  job?: string
  queue?: string
  undoes?: boolean
  replay: Replay
}

/** The part of an entry that the history leaves out. */
export interface Replay {
  /** Rises with each entry, so that one which was sent twice counts once. */
  n: number
  /** Of a call's arguments. */
  digest?: string
  /** The root of the outcome upon which the code asked for this task, and how many of its name it had asked for since. */
  after?: number
  nth?: number
  /** Of the shelved entry that this task has taken over. */
  root?: number
  key?: string
  /** In a `cancel`: the `n` of an `_end` that is not to be retried after all. */
  revokes?: number
  /** The id of the event that a wait took. */
  event?: string
  /** A step had `attempts` of its own, so its undo tries no more. */
  isSpent?: boolean
  /** The job's attempt in which a run or an undo ended. */
  attempt?: string
  /** In `_end`: a retry does the entries from this `n` again. */
  from?: number
  /** In `_start`. */
  round?: number
  args?: unknown[]
}

export type Draft = Omit<Entry, 'replay'> & { replay?: Omit<Replay, 'n'> }

export const digestOf = (text: string, length: number): string => hash('sha256', text).slice(0, length)

/** Tells two calls of one method apart. It need not see all of a value, since an id is matched first. */
export function argumentDigest(args: unknown[]): string | undefined {
  try {
    return digestOf(JSON.stringify(args), 14)
  } catch {
    return undefined
  }
}

/** An id without its count. */
const stemOf = (id: string): string => id.slice(0, id.lastIndexOf('#'))

/** What the tasks with one name and the same arguments share. */
export const slotOf = (id: string, digest = ''): string => `${stemOf(id)} ${digest}`

/** The `n` of a task's first outcome, which names it through every retry. */
export const rootOf = ({ replay }: Entry): number => replay.root ?? replay.n
