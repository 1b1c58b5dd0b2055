import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, onTestFinished } from 'vitest'

/** A folder that is removed when the test ends. */
export function tempDir(): string {
  const dir = mkdtempSync(join(tmpdir(), 'asir-'))
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }), 60_000)
  return dir
}

/** Gives a function that makes folders, which last for the file's tests. It suits tests that run at once. */
export function tempDirs(): () => string {
  const parent = mkdtempSync(join(tmpdir(), 'asir-'))
  afterAll(() => rmSync(parent, { recursive: true, force: true }), 60_000)
  return () => mkdtempSync(join(parent, 'test-'))
}

export async function freePort(): Promise<number> {
  const server = createServer()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

export function closeAfter<Resource extends { close(): unknown }>(resource: Resource): Resource {
  onTestFinished(async () => void (await resource.close()))
  return resource
}

/** What a promise rejects with. Handling starts at once, so the test may await other things first. */
export function rejection(promise: Promise<unknown>): Promise<unknown> {
  return promise.then(
    (value) => ({ resolvedWith: value }),
    (error: unknown) => error,
  )
}

export interface Collector<Item> {
  readonly items: Item[]
  add(item: Item): void
  /** Resolves with the items once there are `count`, or once they satisfy the predicate. */
  until(count: number | ((items: Item[]) => unknown)): Promise<Item[]>
}

/** Gathers events, so that a test can wait for them. */
export function collector<Item>(): Collector<Item> {
  const items: Item[] = []
  const watchers = new Set<() => void>()
  return {
    items,
    add(item) {
      items.push(item)
      for (const watcher of watchers) watcher()
    },
    until: (goal) =>
      new Promise((resolve) => {
        const watcher = (): void => {
          if (!(typeof goal === 'number' ? items.length >= goal : goal(items))) return
          watchers.delete(watcher)
          resolve([...items])
        }
        watchers.add(watcher)
        watcher()
      }),
  }
}
