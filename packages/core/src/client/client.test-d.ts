import { expectTypeOf } from 'vitest'
import {
  base64,
  broadcast,
  buffer,
  type Coder,
  chain,
  client,
  demux,
  discard,
  fallback,
  json,
  local,
  type Payload,
  remote,
  retry,
  route,
  service,
} from '../index.js'

const Email = service('Email', {
  send: (_to: string): number => 1,
  later: async (): Promise<Date> => new Date(),
  _private: (): void => {},
  limit: 3,
})
const twoWay = local([Email])
const oneWay = discard()

expectTypeOf(client(Email).send).toEqualTypeOf<(to: string) => Promise<number>>()
expectTypeOf(client(Email).later()).toEqualTypeOf<Promise<Date>>()
expectTypeOf(client(remote<typeof Email>('Email'), twoWay).send('')).toEqualTypeOf<Promise<number>>()
expectTypeOf<keyof ReturnType<typeof client<typeof Email>>>().toEqualTypeOf<'send' | 'later' | '$with'>()

// The result follows the transport and the oneWay option.
expectTypeOf(client(Email, oneWay).send('')).toEqualTypeOf<Promise<void>>()
expectTypeOf(client(Email, twoWay, { oneWay: true }).send('')).toEqualTypeOf<Promise<void>>()
expectTypeOf(client(Email).$with({ oneWay: true }).$with({ delay: 1 }).send('')).toEqualTypeOf<
  Promise<void>
>()
expectTypeOf(client(Email).$with({ oneWay: true }).$with({ oneWay: false }).send('')).toEqualTypeOf<
  Promise<number>
>()
expectTypeOf(
  client(Email)
    .$with({ oneWay: Math.random() > 1 })
    .send(''),
).toEqualTypeOf<Promise<number | undefined>>()
expectTypeOf(client(Email, oneWay).$with({ oneWay: false }).send('')).toEqualTypeOf<Promise<void>>()

// And it follows composites.
expectTypeOf(client(Email, retry(twoWay)).send('')).toEqualTypeOf<Promise<number>>()
expectTypeOf(client(Email, fallback([retry(twoWay), twoWay])).send('')).toEqualTypeOf<Promise<number>>()
expectTypeOf(client(Email, fallback([twoWay, oneWay])).send('')).toEqualTypeOf<Promise<number | undefined>>()
expectTypeOf(client(Email, broadcast([oneWay, oneWay])).send('')).toEqualTypeOf<Promise<void>>()
expectTypeOf(client(Email, buffer(twoWay)).send('')).toEqualTypeOf<Promise<number | undefined>>()
expectTypeOf(client(Email, route({ Email: twoWay, '*': oneWay })).send('')).toEqualTypeOf<
  Promise<number | undefined>
>()
expectTypeOf(
  client(
    Email,
    demux(() => twoWay),
  ).send(''),
).toEqualTypeOf<Promise<number>>()

class Cart {
  items: number[] = []
  static empty(): boolean {
    return true
  }
  total(): number {
    return this.items.length
  }
}
expectTypeOf(client(Cart, twoWay).empty()).toEqualTypeOf<Promise<boolean>>()
expectTypeOf(client(new Cart(), twoWay).total()).toEqualTypeOf<Promise<number>>()

// @ts-expect-error: the argument's type is checked
client(Email).send(1)
// @ts-expect-error: a misspelt option
client(Email).$with({ delay: 1, timeuot: 1 })

expectTypeOf(chain(json(), base64())).toEqualTypeOf<Coder<unknown, string>>()
expectTypeOf(chain(base64(), base64())).toEqualTypeOf<Coder<Payload, string>>()
// @ts-expect-error: a coder of payloads cannot come first
chain(base64(), json())
