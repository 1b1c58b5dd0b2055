import { fetchHandler } from '@asir/http'
import { app } from './app'
import { userIn } from './session'

/** Answers the page's calls at /api, and REST under /v1. */
export const handler = fetchHandler(app, {
  context: (request, response) => ({ user: userIn(request), response }),
  setsHeaders: [app.Session],
  rest: '/v1',
  strict: true,
  forwardable: [],
})
