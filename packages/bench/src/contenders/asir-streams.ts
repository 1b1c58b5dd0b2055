import { type Client, client, type ServableTransport, serve, service } from '@asir/core'
import { orders, reading, type Streamer } from '../work.js'

const PIECE = 65_536

/** Each piece is new memory, as one from a file would be. */
export async function* pieces(size: number): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < size; at += PIECE) yield Buffer.alloc(Math.min(PIECE, size - at), at / PIECE)
}

export async function sizeOf(body: AsyncIterable<Uint8Array>): Promise<number> {
  let size = 0
  for await (const piece of body) {
    if (piece.at(-1) !== (size / PIECE) % 256) throw new Error(`The piece at ${size} came changed`)
    size += piece.length
  }
  return size
}

export const Feeds = service('Feeds', { orders, pieces, sizeOf })

/** Loads only the one transport, as a program would, since its memory is measured. */
async function transportFor(url: string): Promise<ServableTransport<false>> {
  const [scheme = ''] = url.split(':')
  return (await import(`@asir/${scheme}`))[scheme](url)
}

export const feedsAt = async (url: string): Promise<Client<typeof Feeds>> =>
  client(Feeds, await transportFor(url))

function streaming(scheme: string): Streamer {
  return {
    serve: async () => (await serve(await transportFor(`${scheme}://127.0.0.1:0`), [Feeds])).url,
    connect: async (url) => reading((await feedsAt(url)).orders),
  }
}

export const tcp = streaming('tcp')
export const http = streaming('http')
export const ws = streaming('ws')
