import type { IncomingMessage, ServerResponse } from 'node:http'
import {
  AsirError,
  checkOptions,
  describeError,
  errorReporter,
  type Queue,
  quote,
  StatusError,
} from '@asir/core'
import { throwIfRefusal } from '@asir/core/driver'
import { type Authorize, isFromOwnPage } from './access.js'
import { type QueueApi, queueApi } from './api.js'
import { ASSETS, type Asset, page } from './assets.js'
import { plain, type Redact } from './describe.js'
import type { OverviewView } from './views.js'

/** The second argument of `dashboard`. */
export interface DashboardOptions<Request extends IncomingMessage = IncomingMessage> {
  /** Runs for every request, those for the page and its assets too. */
  authorize: Authorize<Request>
  /** Refuse every change. Default false. */
  readOnly?: boolean
  /** Hides jobs' arguments, progress and results. Default false. */
  redact?: Redact
  /** Hears of what `authorize` throws, other than a refusal. Default: one line on `console.error`. */
  onError?: (error: unknown) => void
}

/** It answers every request that it is given, and never rejects. */
export type DashboardHandler<Request extends IncomingMessage = IncomingMessage> = (
  request: Request,
  response: ServerResponse,
) => Promise<void>

type Queues = Readonly<Record<string, { readonly queue?: Queue; readonly address?: string }>>

const HEADERS = {
  'content-security-policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'",
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'same-origin',
  'cache-control': 'no-store',
}

const json = (value: object): Asset => ({ type: 'application/json', body: JSON.stringify(value) })

function statusOf(error: unknown): number {
  if (error instanceof StatusError) return error.status
  return error instanceof AsirError && (error.code === 'invalid' || error.code === 'not_found') ? 400 : 503
}

function openQueues(queues: Queues, redact: Redact): Map<string, QueueApi> {
  const named = Object.entries(queues ?? {})
  if (named.length === 0 || typeof Reflect.get(queues, 'send') === 'function')
    throw new AsirError(
      'invalid',
      'dashboard() takes queue transports by their names, as in { emails, reports }',
    )
  return new Map(
    named.map(([name, transport]) => {
      if (typeof transport?.queue?.counts !== 'function')
        throw new AsirError('invalid', `dashboard() cannot show ${quote(name)}, which is not a queue`)
      return [name, queueApi(name, transport as Required<typeof transport>, redact)]
    }),
  )
}

/** A Node request handler with pages that show and operate these queues. It works under any path. */
export function dashboard<Request extends IncomingMessage = IncomingMessage>(
  queues: Queues,
  options: DashboardOptions<Request>,
): DashboardHandler<Request> {
  if (typeof options?.authorize !== 'function')
    throw new AsirError(
      'invalid',
      'dashboard() needs authorize, a function that tells whether a request may see and change your jobs',
    )
  checkOptions('dashboard', options, { authorize: 1, readOnly: 1, redact: 1, onError: 1 })
  const { authorize, readOnly = false, redact = false } = options
  if (typeof readOnly !== 'boolean')
    throw new AsirError('invalid', `readOnly must be true or false, not ${quote(readOnly)}`)
  if (typeof redact !== 'boolean' && typeof redact !== 'function')
    throw new AsirError('invalid', `redact must be true, false or a function, not ${quote(redact)}`)
  const [apis, html, onError] = [openQueues(queues, redact), page(), errorReporter(options.onError)]

  async function admit(request: Request, response: ServerResponse): Promise<void> {
    let status = 403
    try {
      const answer = await authorize(request, response)
      throwIfRefusal(answer, 'authorize refused the request')
      if (answer) return
    } catch (error) {
      const own = Object(error).status ?? Object(error).statusCode
      if (own === 401) status = own
      else if (own !== 403 && !(error instanceof StatusError)) onError(error)
    }
    throw new StatusError(
      status,
      status === 401 ? 'Log in to see this dashboard' : 'You may not see this dashboard',
    )
  }

  async function answer(request: Request, response: ServerResponse): Promise<Asset> {
    const query = new URLSearchParams(/\?(.*)/s.exec(request.url ?? '')?.[1])
    const [read, action, asset] = [query.get('read'), query.get('action'), query.get('asset')]
    const isReading = request.method === 'GET' || request.method === 'HEAD'
    if (!isReading && readOnly) throw new StatusError(403, 'This dashboard is read-only')
    if (isReading && read === null && action === null) {
      const file = asset === null ? html : ASSETS.get(asset)
      if (!file) throw new StatusError(404, 'There is no such asset')
      if (file !== html) response.setHeader('cache-control', 'private, max-age=31536000, immutable')
      return file
    }
    if (!isFromOwnPage(request)) throw new StatusError(403, "Only the dashboard's own page may ask this")
    if (action === null ? !isReading : request.method !== 'POST')
      throw new StatusError(405, 'Read with GET, and act with POST')
    if (read === 'overview')
      return json({
        readOnly,
        queues: await Promise.all([...apis.values()].map((api) => api.view())),
      } satisfies OverviewView)
    const api = apis.get(query.get('queue') ?? '')
    if (!api) throw new StatusError(404, 'There is no such queue')
    if (action !== null) return json(await api.act(action, query))
    const reader = read !== null && Object.hasOwn(api.reads, read) ? api.reads[read] : undefined
    if (!reader) throw new StatusError(404, 'There is nothing to read by that name')
    return json(await reader(query))
  }

  return async (request, response) => {
    let [status, asset] = [200, html]
    try {
      for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value)
      await admit(request, response)
      asset = await answer(request, response)
    } catch (error) {
      ;[status, asset] = [statusOf(error), { type: 'text/plain', body: plain(describeError(error)) }]
    }
    // `authorize` may have answered by itself, as with a redirect to a login page.
    if (response.headersSent) return void response.end()
    response.writeHead(status, {
      'content-type': `${asset.type}; charset=utf-8`,
      'content-length': Buffer.byteLength(asset.body),
    })
    response.end(asset.body)
  }
}
