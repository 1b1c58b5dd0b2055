import { isIPv6 } from 'node:net'
import { AsirError, parseAddress, quote } from '@asir/core'

export interface Endpoint {
  /** As libzmq takes it. */
  readonly url: string
  /** For `publish`. */
  readonly topic: string
  readonly ipv6: boolean
}

/** Reads `tcp://host:port/topic` or `ipc://path`. */
export function parseEndpoint(text: string, topic: string | undefined): Endpoint {
  let endpoint: Endpoint
  if (typeof text === 'string' && /^ipc:\/\/./.test(text)) {
    endpoint = { url: text, topic: topic ?? '', ipv6: false }
  } else {
    const { url, host, port, path } = parseAddress(text, { tcp: undefined })
    const name = host === 'localhost' ? '127.0.0.1' : url.hostname
    endpoint = { url: `tcp://${name}:${port}`, topic: topic ?? path, ipv6: isIPv6(host) }
  }
  // A space ends the topic in a published message.
  if (typeof endpoint.topic === 'string' && !endpoint.topic.includes(' ')) return endpoint
  throw new AsirError('invalid', `A topic is text without a space, not ${quote(endpoint.topic)}`)
}

/** What a published payload begins with. */
export function topicPrefix({ topic }: Endpoint): string {
  return topic && `${topic} `
}

export function endpointLabel({ url, topic }: Endpoint): string {
  return topic && url.startsWith('tcp:') ? `${url}/${encodeURIComponent(topic)}` : url
}
