import { expectTypeOf, test } from 'vitest'
import { batched, client, service } from '../../src/index.js'

test('a batched method takes one item, and gives one result', () => {
  const Search = service(
    'Search',
    {
      index: batched(async (docs: { id: number }[]) =>
        docs.map(({ id }) => (id > 0 ? `${id}` : new Error())),
      ),
      each: batched((ids: number[]) => ids.map(async (id) => [id]), { by: (id) => id % 2 }),
      drop: batched(async (_: string[]) => {}),
    },
    { aliases: { add: 'index' } },
  )
  expectTypeOf(client(Search).index).toEqualTypeOf<(item: { id: number }) => Promise<string>>()
  expectTypeOf(client(Search).each).returns.resolves.toEqualTypeOf<number[]>()
  expectTypeOf(client(Search).drop).returns.resolves.toBeUndefined()
  // @ts-expect-error: it must give a list
  batched(async (ids: number[]) => ids.length)
  // @ts-expect-error: an alias must name a method
  service('Other', { a() {} }, { aliases: { old: 'b' } })
})
