/** The argument of every call and job: five fields, one of them an array, and about 130 bytes as JSON. */
export interface Order {
  id: number
  to: string
  template: string
  amount: number
  tags: string[]
}

export function order(id: number): Order {
  return {
    id,
    to: 'customer@example.com',
    template: 'invoice-reminder',
    amount: 1234.5,
    tags: ['billing', 'second-notice', 'europe'],
  }
}

export function checkOrder(got: unknown, id: number): void {
  const { id: gotId, to, template, amount, tags } = got as Order
  if (
    gotId !== id ||
    to !== 'customer@example.com' ||
    template !== 'invoice-reminder' ||
    amount !== 1234.5 ||
    tags.length !== 3 ||
    tags[2] !== 'europe'
  )
    throw new Error(`Order ${id} came back as ${JSON.stringify(got)}`)
}

/** What a query might give. */
export interface Row {
  id: number
  name: string
  email: string
  balance: number
  active: boolean
  createdAt: string
}

const ROWS: readonly Row[] = Array.from({ length: 50 }, (_, index) => ({
  id: index,
  name: `Customer ${index}`,
  email: `customer${index}@example.com`,
  balance: (index * 3717) / 100,
  active: index % 3 > 0,
  createdAt: new Date(Date.UTC(2026, 0, index + 1)).toISOString(),
}))

/** New objects for each call, as from a database. */
export const rowsFor = ({ id }: Order): Row[] => ROWS.map((row) => ({ ...row, id: id + row.id }))

export function checkRows(got: unknown, id: number): void {
  const isRight = (row: Row, index: number): boolean =>
    row.id === id + index && row.balance === ROWS[index]?.balance && row.createdAt === ROWS[index].createdAt
  if ((got as Row[]).length !== ROWS.length || !(got as Row[]).every(isRight))
    throw new Error(`The rows for ${id} came back as ${JSON.stringify(got)}`)
}

export type Echo = (value: never) => Promise<unknown>

/** A way to call an async method that returns its argument, or rows for it. The two functions run in different processes. */
export interface Caller {
  serve(): Promise<string>
  connect(url: string): Promise<Echo> | Echo
}

export async function* orders(count: number): AsyncGenerator<Order> {
  for (let id = 0; id < count; id++) yield order(id)
}

/** Hands each of a stream's `count` items to `onItem`, and resolves at its end. */
export type ReadOrders = (count: number, onItem: (item: unknown) => void) => Promise<void>

export function reading(
  open: (count: number) => Promise<AsyncIterable<unknown>> | AsyncIterable<unknown>,
): ReadOrders {
  return async (count, onItem) => {
    for await (const item of await open(count)) onItem(item)
  }
}

/** A way to call a method that streams `orders`. */
export interface Streamer {
  serve(): Promise<string>
  connect(url: string): ReadOrders | Promise<ReadOrders>
}

/** A way to queue jobs, given its broker's address. */
export interface Queuer<Given = Order> {
  /** Set where `connect` gives a function that takes a list of so many jobs. */
  readonly bulk?: number
  connect(url: string): Promise<(job: Given) => Promise<unknown>>
  /** Starts working. The result stops that, once every finished job is acknowledged. */
  work(url: string, concurrency: number, run: (job: Order) => Promise<void>): Promise<() => Promise<unknown>>
}

/** A workflow engine whose worker is in its caller's process, and runs 64 at once. */
export interface Engine {
  /** Stores a workflow of three steps, each of which gives its input. The function gives its result once that is durable. */
  start(input: Order): Promise<() => Promise<unknown>>
  /** Gives the results of a parent's children, each of which gives its input. */
  fanOut?(inputs: Order[]): Promise<unknown[]>
  close(): Promise<unknown>
}

/** `onStep` runs in each step. */
export type StartEngine = (url: string, onStep: (input: Order) => Promise<Order>) => Promise<Engine>

export const STEPS = ['reserve', 'charge', 'ship']
export const WORKFLOWS_AT_ONCE = 64

/** Runs `step` with 0, 1, 2… in `inFlight` loops, while `more` allows. Gives how many ran. */
export async function inLoops(
  inFlight: number,
  more: (next: number) => boolean,
  step: (number: number) => Promise<unknown>,
): Promise<number> {
  let next = 0
  const loop = async (): Promise<void> => {
    while (more(next)) await step(next++)
  }
  await Promise.all(Array.from({ length: inFlight }, loop))
  return next
}

export function quantile(values: readonly number[], share: number): number {
  return [...values].sort((a, b) => a - b)[Math.floor(share * (values.length - 1))] ?? Number.NaN
}
