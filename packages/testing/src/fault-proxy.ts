import { once } from 'node:events'
import { type AddressInfo, connect, createServer, type Socket } from 'node:net'
import { AsirError, after } from '@asir/core'

/** `requests` come from the side that connected, and `replies` go to it. */
export type Direction = 'requests' | 'replies'

/** Stands in front of a TCP server. A fault affects the connections that are open, and later ones pass. */
export interface FaultProxy {
  /** The given address, with the proxy's host and port. */
  readonly address: string
  /** Resets the connections at both ends. What they had not delivered is lost. */
  cut(): void
  /** Makes everything arrive `ms` late, in order. Default: in both directions. */
  delay(ms: number, direction?: Direction): void
  /** Passes nothing on, not even that an end has closed. Default: in both directions. */
  silence(direction?: Direction): void
  /** Ends every delay and silence, and delivers what they held back. */
  resume(): void
  /** Cuts the connections, and takes no more. */
  close(): Promise<void>
}

const HOST_AND_PORT = /^((?:[a-z][\w+.-]*:\/\/)?(?:[^/]*@)?)(\[[^\]]+\]|[^/:?#@]+):(\d+)([/?#].*)?$/is
const MOST_HELD = 1024

/** One direction of one connection. */
class Lane {
  readonly direction: Direction
  readonly #from: Socket
  readonly #to: Socket
  readonly #held: { at: number; deliver(): unknown }[] = []
  #latency = 0
  #cancel = (): void => {}

  constructor(direction: Direction, from: Socket, to: Socket) {
    this.direction = direction
    this.#from = from
    this.#to = to
    from.on('data', (chunk) => this.#take(() => to.write(chunk)))
    from.on('end', () => this.#take(() => to.end()))
    from.on('error', () => this.#take(() => reset(to)))
    to.on('drain', () => this.#flush())
    to.on('close', () => this.#flush())
  }

  setLatency(ms: number): void {
    this.#latency = ms
    this.#flush()
  }

  cut(): void {
    this.#cancel()
    this.#held.length = 0
    reset(this.#from)
  }

  #take(deliver: () => unknown): void {
    this.#held.push({ at: performance.now(), deliver })
    this.#flush()
  }

  #flush(): void {
    this.#cancel()
    for (let next = this.#held[0]; next; next = this.#held[0]) {
      const wait = next.at + this.#latency - performance.now()
      if (wait > 0) {
        if (Number.isFinite(wait)) this.#cancel = after(wait, () => this.#flush())
        break
      }
      this.#held.shift()
      if (!this.#to.destroyed) next.deliver()
    }
    // A real network takes only so much from a sender, too.
    if (this.#held.length >= MOST_HELD || this.#to.writableNeedDrain) this.#from.pause()
    else this.#from.resume()
  }
}

function reset(socket: Socket): void {
  // Node can reset only a socket that is open for writing.
  if (socket.readyState === 'open') socket.resetAndDestroy()
  else socket.destroy()
}

/** Starts a proxy on loopback for `host:port`, or for a URL that names its port. */
export async function faultProxy(address: string): Promise<FaultProxy> {
  const [, before = '', host = '', port, rest = ''] = HOST_AND_PORT.exec(address) ?? []
  if (!(Number(port) > 0 && Number(port) < 65_536))
    throw new AsirError('invalid', 'A fault proxy needs an address with a host and a port other than 0')
  const options = { allowHalfOpen: true, noDelay: true }
  const lanes = new Set<Lane>()
  const server = createServer(options, (near) => {
    const far = connect({ ...options, host: host.replace(/^\[|\]$/g, ''), port: Number(port) })
    const pair = [new Lane('requests', near, far), new Lane('replies', far, near)]
    for (const lane of pair) lanes.add(lane)
    const forget = (): void => {
      if (!near.destroyed || !far.destroyed) return
      for (const lane of pair) {
        lane.cut()
        lanes.delete(lane)
      }
    }
    for (const socket of [near, far]) socket.on('close', forget)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  function delay(ms: number, direction?: Direction): void {
    for (const lane of lanes) if (!direction || lane.direction === direction) lane.setLatency(ms)
  }

  function cut(): void {
    for (const lane of lanes) lane.cut()
  }

  // The name stays, since a certificate may be for it.
  const ownHost = host === 'localhost' ? host : '127.0.0.1'
  return {
    address: `${before}${ownHost}:${(server.address() as AddressInfo).port}${rest}`,
    cut,
    delay,
    silence: (direction) => delay(Number.POSITIVE_INFINITY, direction),
    resume: () => delay(0),
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve())
        cut()
      }),
  }
}
