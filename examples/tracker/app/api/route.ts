import { fetchHandler, getCookie } from '@asir/http'
import { app } from '../../server/app'
import { userOf } from '../../server/session'

export const POST = fetchHandler(app, {
  context: (request, response) => ({ user: userOf(getCookie(request, 'session')), response }),
  setsHeaders: [app.Session],
  strict: true,
  forwardable: [],
})
