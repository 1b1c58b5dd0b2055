import { createHmac, timingSafeEqual } from 'node:crypto'
import { type CallContext, method, StatusError, service } from '@asir/core'
import { type AnyResponse, getCookie, setCookie } from '@asir/http'
import { z } from 'zod'
import { tables } from './database'

declare module '@asir/core' {
  interface CallContext {
    user?: string
    /** Absent in a server component, which cannot set a cookie. */
    response?: AnyResponse
  }
}

// A real application has accounts with hashed passwords, and sessions that expire.
const NAMES = ['maintainer', 'reporter']
const PASSWORD = 'sesame'

const signature = (text: string): Buffer => createHmac('sha256', tables().secret).update(text).digest()
const isSame = (given: string, expected: string): boolean =>
  timingSafeEqual(signature(given), signature(expected))
const cookieOf = (user: string): string => `${user}.${signature(`user ${user}`).toString('hex')}`

export const userOf = (cookie = ''): string | undefined =>
  NAMES.find((name) => isSame(cookie, cookieOf(name)))

/** A page has a cookie, and a program sends the same text as a bearer token. */
export const userIn = (request: Request): string | undefined =>
  userOf(request.headers.get('authorization')?.replace(/^Bearer /i, '') ?? getCookie(request, 'session'))

export const authed = method.use(({ context: { user } }) =>
  user ? { user } : new StatusError(401, 'Log in first'),
)
const hasResponse = ({ context: { response } }: { context: CallContext }) => (response ? { response } : false)

const withPassword = method
  .input(
    z.object({
      name: z.string().trim().min(1, 'Enter your name'),
      password: z.string().min(1, 'Enter your password'),
    }),
  )
  .limits({ maxPayload: 1000 })
  .use((_, { name, password }) =>
    isSame(password, PASSWORD) && NAMES.includes(name)
      ? {}
      : new StatusError(401, 'That name and password do not match'),
  )

export const Session = service('Session', {
  logIn: withPassword
    .use(hasResponse)
    .run(({ name }, { context }) => setCookie(context.response, 'session', cookieOf(name))),

  token: withPassword
    .describe('Gives a bearer token for a name and its password.')
    .output(z.object({ token: z.string() }))
    .route('POST /tokens')
    .run(({ name }) => ({ token: cookieOf(name) })),

  logOut: method
    .use(hasResponse)
    .run((_, { context }) => setCookie(context.response, 'session', '', { maxAge: 0 })),
})
