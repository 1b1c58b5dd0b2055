import { method, StatusError, service } from '@asir/core'
import { z } from 'zod'

export class Conflict extends StatusError {
  constructor(item) {
    super(409, `${item.title.trim()} is taken`)
  }
}

const Item = z
  .object({ id: z.int(), title: z.string().min(1), due: z.date(), stock: z.bigint() })
  .meta({ id: 'Item' })
const Id = Item.pick({ id: true })
const due = new Date('2020-02-03T04:05:06.000Z')

export const app = {
  Items: service('Items', {
    get: method
      .describe('Gives one item.\nIt may be out of stock.')
      .input(Id)
      .output(Item)
      .route('GET /items/{id}')
      .run(({ id }) => ({ id, title: 'Hat', due, stock: 2n ** 60n })),
    search: method
      .input(
        z.object({
          ids: z.array(z.int()).describe('Which'),
          where: z.object({ after: z.date() }).optional(),
        }),
      )
      .output(z.array(Item))
      .route('GET /items')
      .run(({ ids, where }) => ids.map((id) => ({ id, title: 'Hat', due: where?.after ?? due, stock: 0n }))),
    put: method
      .input(Item)
      .output(Item)
      .errors(Conflict)
      .route('PUT /items/{id}')
      .run((item) =>
        item.title === 'Hat' ? Promise.reject(new Conflict(item)) : { ...item, stock: item.stock + 1n },
      ),
    remove: method
      .input(Id)
      .output(z.void())
      .route('DELETE /items/{id}')
      .run(() => {}),
    attach: method
      .input(Id.extend({ photo: z.file(), copies: z.int() }))
      .output(z.file())
      .route('POST /items/{id}/photo')
      .run(({ photo, copies }) => new File(Array(copies).fill(photo), photo.name)),
    watch: method
      .output(z.int())
      .route('GET /changes')
      .run(async function* () {
        yield* [1, 2]
      }),
    audit: method.run(() => 'for TypeScript alone'),
  }),
}
