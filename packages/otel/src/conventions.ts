// The names and attributes of the RPC and messaging conventions.
import { type Attributes, SpanKind } from '@opentelemetry/api'

export const SYSTEM = 'asir'
export const OTHER = '_OTHER'

/** What is the same for every call on one end of one transport. */
export interface End {
  readonly kind: SpanKind
  readonly attributes: Attributes
  /** Present for a queue. */
  readonly messaging?: { readonly name: string; readonly attributes: Attributes }
}

interface Target {
  scheme?: string
  path?: string
  query?: URLSearchParams
  attributes: Attributes
}

const DEFAULT_PORTS: Record<string, number> = { http: 80, https: 443 }
const BROKERS: Record<string, string> = { beanstalk: 'beanstalkd', rediss: 'redis', postgres: 'postgresql' }

/** Without the composites that have one part, such as `retry(…)`. Undefined for several parts. */
function innermost(address: string): string | undefined {
  const inner = /^\w+\((.*)\)$/s.exec(address)?.[1]
  if (inner === undefined) return address
  return inner.includes(', ') ? undefined : innermost(inner)
}

function targetOf(address: string): Target {
  const socket = /^(?:unix|ipc):(?:\/\/)?(.+)/.exec(address)?.[1]
  if (socket) return { attributes: { 'server.address': socket } }
  if (!address.includes('://') || !URL.canParse(address)) return { attributes: {} }
  const { protocol, hostname, port, pathname, searchParams } = new URL(address)
  const scheme = protocol.slice(0, -1)
  const number = Number(port) || DEFAULT_PORTS[scheme]
  const attributes = {
    'server.address': hostname.replace(/^\[|\]$/g, ''),
    ...(number && { 'server.port': number }),
  }
  return { scheme, path: pathname.slice(1), query: searchParams, attributes }
}

function queueIn(system: string, { path, query }: Target): string | null | undefined {
  if (system === 'postgresql') return query?.get('queue')
  // A number in a Redis address is a database.
  return system === 'redis' ? path?.replace(/^\d+(\/|$)/, '') : path
}

export function describeEnd(isServer: boolean, isQueue: boolean, given = '', queueName?: string): End {
  const address = innermost(given) ?? ''
  // Of several hosts, the first stands for all.
  const target = targetOf(address.replace(/^(\w+:\/\/[^/?,]*),[^/?]*/, '$1'))
  const { scheme, attributes } = target
  // A server's own address need not be the one that its caller used.
  const rpc = { 'rpc.system.name': SYSTEM, ...(!isServer && attributes) }
  if (!isQueue) return { kind: isServer ? SpanKind.SERVER : SpanKind.CLIENT, attributes: rpc }

  const operation = isServer ? 'process' : 'send'
  const system = scheme ? (BROKERS[scheme] ?? scheme) : /^(\/|\w:\\)/.test(address) ? 'file' : SYSTEM
  // Where the address names no queue, the broker stands for it.
  const destination = queueName || queueIn(system, target) || address
  return {
    kind: isServer ? SpanKind.CONSUMER : SpanKind.PRODUCER,
    attributes: rpc,
    messaging: {
      name: `${operation} ${destination}`.trimEnd(),
      attributes: {
        'messaging.system': system,
        'messaging.operation.name': operation,
        'messaging.operation.type': operation,
        ...(destination && { 'messaging.destination.name': destination }),
        ...attributes,
      },
    },
  }
}
