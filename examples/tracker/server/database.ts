// A stand-in for a database: everything is in memory, and is written to one file after each change.
import { randomBytes } from 'node:crypto'
import { EventEmitter } from 'node:events'
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { json } from '@asir/core'
import { z } from 'zod'
import { once } from './once'

export const Issue = z
  .object({
    id: z.int(),
    title: z.string(),
    state: z.enum(['open', 'closed']),
    author: z.string(),
    createdAt: z.date(),
    files: z.map(z.string(), z.int()).describe('The size of each attached file, by its name'),
    revision: z
      .int()
      .describe('The number of the last change to it. Changes to all issues are counted together.'),
  })
  .meta({ id: 'Issue' })
export type Issue = z.infer<typeof Issue>

interface Tables {
  issues: Issue[]
  revision: number
  /** Signs the cookies. */
  secret: string
}

export const dataPath = (name: string): string =>
  join(/* turbopackIgnore: true */ process.env.DATA_DIR ?? '.data', name)

const TITLES = [
  'The spout drips after pouring',
  'The lid falls off when the pot is tilted',
  'Offer a left-handed model',
  'The handle gets too hot to hold',
  'The strainer lets rooibos through',
  'The whistle is a semitone flat',
  'The glaze crazes in the dishwasher',
  'Mark the level for two cups',
  'The cosy does not fit the large pot',
  'Print the steeping times on the box',
  'The base wobbles on a flat table',
  'Answer 418 when asked for coffee',
]

function firstTables(): Tables {
  const issues = TITLES.map(
    (title, index): Issue => ({
      id: index + 1,
      title,
      state: index % 4 === 2 ? 'closed' : 'open',
      author: index % 2 ? 'reporter' : 'maintainer',
      createdAt: new Date(Date.now() - (TITLES.length - index) * 86_400_000),
      files: new Map(),
      revision: index + 1,
    }),
  )
  return { issues, revision: issues.length, secret: randomBytes(32).toString('hex') }
}

function write(tables: Tables): Tables {
  writeFileSync(dataPath('tables.new'), json().encode(tables))
  renameSync(dataPath('tables.new'), dataPath('tables.json'))
  return tables
}

export const tables = (): Tables =>
  once('tables', () => {
    mkdirSync(dataPath('files'), { recursive: true })
    const path = dataPath('tables.json')
    return existsSync(path) ? (json().decode(readFileSync(path, 'utf8')) as Tables) : write(firstTables())
  })

export const changes = once('changes', () => new EventEmitter().setMaxListeners(0))

/** Stores an issue, new or changed, and tells those who are following. */
export function save(issue: Omit<Issue, 'revision'>): Issue {
  const saved = { ...issue, revision: ++tables().revision }
  tables().issues[issue.id - 1] = saved
  write(tables())
  changes.emit('issue', saved)
  return saved
}
