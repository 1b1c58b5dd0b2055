import { expectTypeOf, test } from 'vitest'
import {
  type DefinedQueue,
  defineQueue,
  defineRequest,
  defineStream,
  type QueueDriver,
  type QueueOptions,
  type RequestDriver,
  type StreamDriver,
} from '../../src/driver/index.js'
import type { JobTransport, ServableTransport, Transport } from '../../src/index.js'

declare const queue: QueueDriver<number>
declare const options: QueueOptions
declare const startConduit: JobTransport['startConduit']
declare const request: Required<Pick<RequestDriver, 'connect' | 'listen'>>
declare const stream: Required<Pick<StreamDriver, 'connect' | 'listen'>>

test('a queue is one-way unless reply is set, and has startConduit when its driver has', () => {
  expectTypeOf(defineQueue(queue)).toEqualTypeOf<DefinedQueue<true>>()
  expectTypeOf(defineQueue(queue, { attempts: 2 })).toEqualTypeOf<DefinedQueue<true>>()
  expectTypeOf(defineQueue(queue, { reply: true })).toEqualTypeOf<DefinedQueue<false>>()
  expectTypeOf(defineQueue(queue, options)).toEqualTypeOf<DefinedQueue<boolean>>()
  expectTypeOf(defineQueue({ ...queue, startConduit })).toEqualTypeOf<JobTransport<true>>()
})

test('a transport can be served when its driver can listen', () => {
  const address = 'somewhere'
  expectTypeOf(defineRequest({ address, ...request })).toEqualTypeOf<ServableTransport<false>>()
  expectTypeOf(defineRequest({ address, ...request, oneWay: true })).toEqualTypeOf<ServableTransport<true>>()
  expectTypeOf(defineRequest({ address, connect: request.connect })).toEqualTypeOf<Transport<false>>()
  expectTypeOf(defineStream({ address, ...stream })).toExtend<ServableTransport<false>>()
  expectTypeOf(defineStream({ address, connect: stream.connect })).not.toExtend<ServableTransport>()
})
