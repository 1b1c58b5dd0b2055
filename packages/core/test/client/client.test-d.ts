import { expectTypeOf } from 'vitest'
import {
  type Arrived,
  type Arriving,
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
} from '../../src/index.js'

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

interface Settings {
  port: number
  host: string
}
interface Query<Row> extends Promise<Row> {
  cancel(): void
}
interface Store {
  get<Key extends keyof Settings>(key: Key): Promise<Settings[Key]>
  set<Key extends keyof Settings>(key: Key, value: Settings[Key]): Promise<void>
  same<Value>(value: Value): Value
  query<Row>(row: Row): Query<Row>
  bound<Value>(this: Store, value: Value): Promise<Value>
  plain(this: Store, id: number, more?: string): Promise<boolean>
  find(id: number): Promise<string>
  find(ids: number[]): Promise<string[]>
  mixed(id: number): string
  mixed(ids: number[]): Promise<string[]>
  eight(a: 1): 1
  eight(a: 2): 2
  eight(a: 3): 3
  eight(a: 4): 4
  eight(a: 5): 5
  eight(a: 6): 6
  eight(a: 7): 7
  eight(a: 8): 8
  tagged: ((id: number) => Promise<string>) & { cached: boolean }
  either: ((id: number) => string) | ((id: number) => number)
}
const store = client(remote<Store>('Store'), twoWay)
const oneWayStore = client(remote<Store>('Store'), oneWay)

// A method that returns a plain Promise keeps its type parameters.
expectTypeOf(store.get('port')).toEqualTypeOf<Promise<number>>()
// @ts-expect-error: the value must suit the key
store.set('port', 'eighty')
expectTypeOf(oneWayStore.get('port')).toEqualTypeOf<Promise<void>>()
expectTypeOf(store.same).toEqualTypeOf<(value: unknown) => Promise<unknown>>()
expectTypeOf(store.query(1)).toEqualTypeOf<Promise<unknown>>()
expectTypeOf(store.bound(1)).toEqualTypeOf<Promise<unknown>>()
expectTypeOf(store.plain).toEqualTypeOf<(id: number, more?: string) => Promise<boolean>>()
expectTypeOf(store.tagged).toEqualTypeOf<(id: number) => Promise<string>>()
expectTypeOf(store.either(1)).toEqualTypeOf<Promise<string | number>>()

// Overloads stay apart.
expectTypeOf(store.find(1)).toEqualTypeOf<Promise<string>>()
expectTypeOf(store.find([1])).toEqualTypeOf<Promise<string[]>>()
expectTypeOf(store.mixed(1)).toEqualTypeOf<Promise<string>>()
expectTypeOf(store.mixed([1])).toEqualTypeOf<Promise<string[]>>()
expectTypeOf(store.eight(1)).toEqualTypeOf<Promise<1>>()
expectTypeOf(oneWayStore.find(1)).toEqualTypeOf<Promise<void>>()
expectTypeOf(store.$with({ oneWay: Math.random() > 1 }).find(1)).toEqualTypeOf<Promise<string | undefined>>()
expectTypeOf<Parameters<typeof store.mixed>>().toEqualTypeOf<[number[]]>()

declare class Price {
  plus(other: Price): Price
  toJSON(): string
}
type Json = string | Json[] | { [key: string]: Json }
interface Order {
  total: Price
  at: Date
  note?: string
  pair: [Price, number]
  rows: Price[] & { count: number }
  byName: Map<string, Price>
}
expectTypeOf<Arrived<Order>>().toEqualTypeOf<{
  total: string
  at: Date
  note?: string
  pair: [string, number]
  rows: string[]
  byName: Map<string, string>
}>()
expectTypeOf<Arrived<Order, Price>['total']>().toEqualTypeOf<Price>()
expectTypeOf<Arrived<Buffer | URL | undefined>>().toEqualTypeOf<Buffer | URL | undefined>()
expectTypeOf<Arrived<Json>>().toExtend<Json>()

interface Shop {
  price(id: number): Price
  price(ids: number[]): Promise<Price[]>
  clear(): void
}
const shop = client(remote<Arriving<Shop>>('Shop'), twoWay)
expectTypeOf(shop.price(1)).toEqualTypeOf<Promise<string>>()
expectTypeOf(shop.price([1])).toEqualTypeOf<Promise<string[]>>()
expectTypeOf(shop.clear).toEqualTypeOf<() => Promise<void>>()
expectTypeOf(client(remote<Arriving<Shop, Price>>('Shop'), twoWay).price(1)).toEqualTypeOf<Promise<Price>>()

interface Logs {
  follow(name: string): AsyncGenerator<{ at: Date }>
  download(): Promise<ReadableStream<Uint8Array>>
  attach(form: { file: File }): File
}
const logs = client(remote<Logs>('Logs'), retry(twoWay))
expectTypeOf(logs.follow).toEqualTypeOf<(name: string) => Promise<AsyncIterable<{ at: Date }>>>()
expectTypeOf(logs.download).toEqualTypeOf<() => Promise<AsyncIterable<Uint8Array>>>()
expectTypeOf(logs.attach).toEqualTypeOf<(form: { file: File }) => Promise<File>>()
