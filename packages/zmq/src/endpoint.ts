import { isIPv6 } from 'node:net'
import { AsirError, parseAddress, quote } from '@asir/core'

export interface Endpoint {
  /** As libzmq takes it. */
  readonly url: string
  /** For `publish`. */
  readonly topic: string
  /** What a publication may begin with. A server takes any of them, and a caller the first that is subscribed to. */
  readonly prefixes: readonly string[]
  readonly ipv6: boolean
}

/** Reads `tcp://host:port/topic` or `ipc://path`. */
export function parseEndpoint(text: string, topic: string | undefined, forRuby: boolean): Endpoint {
  let endpoint: Omit<Endpoint, 'prefixes'>
  if (typeof text === 'string' && /^ipc:\/\/./.test(text)) {
    endpoint = { url: text, topic: topic ?? '', ipv6: false }
  } else {
    const { url, host, port, path } = parseAddress(text, { tcp: undefined })
    const name = host === 'localhost' ? '127.0.0.1' : url.hostname
    endpoint = { url: `tcp://${name}:${port}`, topic: topic ?? path, ipv6: isIPv6(host) }
  }
  // A space ends the topic in a published message.
  if (typeof endpoint.topic === 'string' && !endpoint.topic.includes(' '))
    return { ...endpoint, prefixes: topicPrefixes(endpoint.topic, forRuby && topic === undefined) }
  throw new AsirError('invalid', `A topic is text without a space, not ${quote(endpoint.topic)}`)
}

/** Ruby's topic is its `queue`, or else its address's path with the slash, or else `asir`. */
function topicPrefixes(topic: string, likeRuby: boolean): string[] {
  if (!likeRuby) return [topic && `${topic} `]
  return topic ? [`${topic} `, `/${topic} `] : ['asir ', '']
}

export function endpointLabel({ url, topic }: Endpoint): string {
  return topic && url.startsWith('tcp:') ? `${url}/${encodeURIComponent(topic)}` : url
}
