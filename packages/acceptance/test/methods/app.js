import { createHash } from 'node:crypto'
import { currentCall, method, StatusError, service } from '@asir/core'
import { z } from 'zod'

export class NotFound extends Error {
  status = 404
}

/** Stands for a login: the tests' callers are trusted to say who they are. */
export function logIn(message, next) {
  currentCall().context.user = message.metadata?.user
  return next(message)
}

export const authed = method.use(async ({ context }) => {
  if (!context.user) throw new StatusError(401, 'Log in')
  return { name: context.user.toUpperCase() }
})

export const hashOf = async (blob) =>
  createHash('sha256')
    // The constructor takes only a native Blob.
    .update(new Uint8Array(await new Blob([blob]).arrayBuffer()))
    .digest('hex')

const Issue = z.object({ id: z.number(), by: z.string() })

const Issues = service('Issues', {
  get: authed
    .input(z.object({ id: z.string().transform(Number) }))
    .output(Issue)
    .errors(NotFound)
    .run(({ id }, { context }) => {
      if (id === 0) throw new NotFound('No such issue')
      return { id, by: context.name, hash: 'secret' }
    }),
  watch: authed.output(Issue).run(async function* (_, { context }) {
    for (const id of [1, 2]) yield { id, by: context.name, hash: 'secret' }
  }),
  attach: authed
    .limits({ maxBlobBytes: 40_000_000 })
    .input(z.object({ file: z.file() }))
    .run(async ({ file }) => [file.name, await hashOf(file)]),
})

export const app = { Issues }
export const options = { use: logIn, strict: true, forwardable: [], onError() {} }
