import { randomUUID } from 'node:crypto'
import { on } from 'node:events'
import { writeFile } from 'node:fs/promises'
import { service } from '@asir/core'
import { z } from 'zod'
import { Conflict, NotFound } from '../errors'
import { changes, dataPath, Issue, save, tables } from './database'
import { authed } from './session'

const PAGE = 8
const Title = z
  .string()
  .trim()
  .min(5, 'Write at least five characters')
  .max(80, 'Write at most 80 characters')

function find(id: number): Issue {
  const issue = tables().issues[id - 1]
  if (!issue) throw new NotFound(`There is no issue ${id}`)
  return issue
}

function refuseRepeat(title: string | undefined, id?: number): void {
  const same = tables().issues.find((issue) => issue.title === title && issue.id !== id)
  if (same) throw new Conflict(`Issue ${same.id} already has that title`)
}

const ofIssue = authed
  .errors(NotFound)
  .input(z.object({ id: z.int() }))
  .output(Issue)

export const Issues = service('Issues', {
  list: authed
    .describe('Lists a page of issues, newest first.\nIts `revision` is where the changes can go on from.')
    .input(z.object({ cursor: z.int().optional().describe('The `next` of the page before') }))
    .output(z.object({ issues: z.array(Issue), next: z.int().optional(), revision: z.int() }))
    .route('GET /issues')
    .tool()
    .run(({ cursor = Number.POSITIVE_INFINITY }) => {
      const { issues, revision } = tables()
      const rest = issues.filter(({ id }) => id <= cursor).reverse()
      return { issues: rest.slice(0, PAGE), next: rest[PAGE]?.id, revision }
    }),

  get: ofIssue
    .describe('Gives one issue.')
    .route('GET /issues/{id}')
    .run(({ id }) => find(id)),

  create: authed
    .describe('Opens an issue, unless another has its title.')
    .input(z.object({ title: Title }))
    .output(Issue)
    .errors(Conflict)
    .route('POST /issues')
    .tool()
    .run(({ title }, { context }) => {
      refuseRepeat(title)
      const id = tables().issues.length + 1
      return save({ id, title, state: 'open', author: context.user, createdAt: new Date(), files: new Map() })
    }),

  edit: ofIssue
    .describe('Renames, closes or reopens an issue.')
    .input(z.object({ title: Title.optional(), state: z.enum(['open', 'closed']).optional() }))
    .errors(Conflict)
    .route('PATCH /issues/{id}')
    .run(({ id, title, state }) => {
      const issue = find(id)
      refuseRepeat(title, id)
      return save({ ...issue, title: title ?? issue.title, state: state ?? issue.state })
    }),

  attach: ofIssue
    .describe('Attaches a file to an issue.')
    .input(z.object({ file: z.file() }))
    .limits({ maxBlobBytes: 50_000_000, maxPayload: 1000 })
    .route('POST /issues/{id}/files')
    .run(async ({ id, file }) => {
      find(id)
      // A caller chooses the file's name, so that is no part of its path.
      await writeFile(dataPath(`files/${id}-${randomUUID()}`), new Uint8Array(await file.arrayBuffer()))
      const issue = find(id)
      return save({ ...issue, files: new Map(issue.files).set(file.name, file.size) })
    }),

  changes: authed
    .describe('Gives each issue that has changed since a revision, and then each as it changes.')
    .input(z.object({ after: z.int() }))
    .output(Issue)
    .route('GET /changes')
    .run(async function* ({ after }, { signal }) {
      const later = on(changes, 'issue', { signal })
      yield* tables()
        .issues.filter(({ revision }) => revision > after)
        .sort((a, b) => a.revision - b.revision)
      for await (const [issue] of later) yield issue as Issue
    }),
})
