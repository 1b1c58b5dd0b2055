import { guard, StatusError, validate } from '@asir/core'
import { type AnyRequest, type AnyResponse, getCookie, type HandlerOptions } from '@asir/http'
import { z } from 'zod'
import { type User, userOf } from './accounts.js'
import { OutOfStock } from './errors.js'
import { Orders, Session, Stock } from './services.js'

declare module '@asir/core' {
  interface CallContext {
    user?: User
    session?: string
    response: AnyResponse
  }
}

export const services = [Session, Orders, Stock]

/** The same for every server. */
export const options: HandlerOptions<AnyRequest, AnyResponse> = {
  context(request, response) {
    const session = getCookie(request, 'session')
    return { session, user: userOf(session), response }
  },
  use: [
    guard(Orders, ({ user }) => user ?? Promise.reject(new StatusError(401, 'Log in first'))),
    guard(Orders, 'restock', ({ user }) => user?.isAdmin),
    validate(Session, {
      logIn: [z.object({ email: z.email('Enter an email address'), password: z.string() })],
    }),
    validate(Orders, {
      place: [
        z.object({
          quantity: z
            .int('Enter a whole number')
            .min(1, 'Order at least one')
            .max(1000, 'Order at most 1,000'),
          address: z.string().trim().min(1, 'Enter an address'),
        }),
      ],
    }),
  ],
  forwardable: [OutOfStock],
  setsHeaders: [Session],
  hosts: ['localhost', '127.0.0.1'],
}
