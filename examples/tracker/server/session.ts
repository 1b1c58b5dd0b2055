import { createHmac, timingSafeEqual } from 'node:crypto'
import { method, StatusError, service } from '@asir/core'
import { type AnyResponse, setCookie } from '@asir/http'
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

export const authed = method.use(({ context: { user } }) =>
  user ? { user } : new StatusError(401, 'Log in first'),
)
const inRequest = method.use(({ context: { response } }) => (response ? { response } : false))

export const Session = service('Session', {
  logIn: inRequest
    .input(
      z.object({
        name: z.string().trim().min(1, 'Enter your name'),
        password: z.string().min(1, 'Enter your password'),
      }),
    )
    .limits({ maxPayload: 1000 })
    .run(({ name, password }, { context }) => {
      if (!isSame(password, PASSWORD) || !NAMES.includes(name))
        throw new StatusError(401, 'That name and password do not match')
      setCookie(context.response, 'session', cookieOf(name))
    }),

  logOut: inRequest.run((_, { context }) => setCookie(context.response, 'session', '', { maxAge: 0 })),
})
