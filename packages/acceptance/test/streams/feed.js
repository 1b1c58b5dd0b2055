import { randomBytes } from 'node:crypto'
import { on, once } from 'node:events'
import { Readable } from 'node:stream'
import { setInterval } from 'node:timers/promises'
import { currentCall, service } from '@asir/core'

const facts = new Map()
const changes = new EventTarget()

function note(key, value) {
  facts.set(key, value)
  changes.dispatchEvent(new Event('change'))
}

export const Feed = service('Feed', {
  echo: (value) => value,
  peek: (key) => facts.get(key),
  async fact(key) {
    if (!facts.has(key)) for await (const _ of on(changes, 'change')) if (facts.has(key)) break
    return facts.get(key)
  },
  async *each(items) {
    yield* items
  },
  async *count(key, size = 0) {
    try {
      for (let index = 0; ; index++) {
        facts.set(`${key}:made`, index)
        yield size ? randomBytes(size) : index
      }
    } finally {
      note(key, 'finally')
    }
  },
  later: async (key, size) => Feed.count(key, size),
  async *quiet(key) {
    const { signal } = currentCall()
    try {
      yield 'first'
      if (!signal.aborted) await once(signal, 'abort')
    } finally {
      note(key, signal.aborted)
    }
  },
  async *ticks(key) {
    const { signal } = currentCall()
    try {
      yield* setInterval(10, 'tick', { signal })
    } finally {
      note(key, signal.reason.code)
    }
  },
  async *failing() {
    yield* [1, 2]
    throw new RangeError('SELECT pin')
  },
  async *unsendable() {
    yield* [1, () => {}, 3]
  },
  readable: (count) => Readable.from(Array.from({ length: count }, (_, index) => index)),
  web: async () => new Blob(['web']).stream(),
  async *double(numbers) {
    for await (const number of numbers) yield number * 2
  },
  async size({ body }) {
    let size = 0
    for await (const chunk of body) size += chunk.length
    return size
  },
  async first(items) {
    for await (const item of items) return item
  },
})
