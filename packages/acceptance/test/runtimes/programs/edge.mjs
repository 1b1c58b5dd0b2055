// A Worker that makes its handlers and its client at module scope, as most do.
import { client, remote, service, sleep } from '@asir/core'
import { fetchHandler, http } from '@asir/http'

const origin = client(remote('Origin'), http(ORIGIN, { silenceTimeout: 1000 }))
const Edge = service('Edge', {
  echo: (value) => value,
  slow: (value, ms) => sleep(ms).then(() => value),
  relay: (value, ms) => Promise.all([origin.slow(value, ms), origin.slow(value, 0)]),
  report: (value) => sleep(200).then(() => origin.note(value)),
  impatient: () =>
    origin
      .$with({ timeout: 100 })
      .slow(0, 1000)
      .catch((error) => error.code),
})
const handlers = {
  '/': fetchHandler([Edge]),
  '/narrow': fetchHandler([Edge], { concurrency: 1, maxCalls: 2 }),
}

export default { fetch: (request, env, ctx) => handlers[new URL(request.url).pathname](request, env, ctx) }
