import { type AnyRequest, type AnyResponse, getCookie, type HandlerOptions } from '@asir/http'
import { type User, userOf } from './accounts.js'
import { Orders, Session, Stock } from './services.js'

declare module '@asir/core' {
  interface CallContext {
    user?: User
    session?: string
    response: AnyResponse
  }
}

export const services = { Session, Orders, Stock }

/** The same for every server. */
export const options: HandlerOptions<AnyRequest, AnyResponse> = {
  context(request, response) {
    const session = getCookie(request, 'session')
    return { session, user: userOf(session), response }
  },
  strict: true,
  // A caller learns only of the errors that a method declares.
  forwardable: [],
  setsHeaders: [Session],
  hosts: ['localhost', '127.0.0.1'],
}
