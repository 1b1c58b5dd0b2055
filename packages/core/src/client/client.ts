import { AsirError } from '../base/asir-error.js'
import { quote } from '../base/options.js'
import type { Message } from '../message/message.js'
import { isRemote, lookup, type Remote, type ServiceOf } from '../service/service.js'
import type { Queue } from '../transport/broker.js'
import type { BasicJobQueue } from '../transport/jobs.js'
import type { ByReference, Transport } from '../transport/transport.js'
import { mergeOptions } from './call-options.js'
import type {
  CallOptions,
  Client,
  JobClient,
  OneWayIn,
  OnlyCallOptions,
  OnlyQueueOptions,
  QueueCallOptions,
  QueueClient,
} from './client-types.js'
import { debugMiddleware, orRefusing, refusingStreams } from './extras.js'
import { proxy } from './proxy.js'
import { jobsOf, plainCaller } from './queue-calls.js'

/**
 * A typed stand-in for a service, a `remote`, or an instance of a service class. Without a transport, it calls
 * the service in this process.
 */
export function client<Target extends object, const Defaults extends CallOptions = Record<never, never>>(
  target: Target,
  transport: Transport<false> & ByReference,
  defaults?: OnlyCallOptions<Defaults>,
): Client<ServiceOf<Target>, false, OneWayIn<Defaults, false>, true>
export function client<
  Target extends object,
  OneWay extends boolean = true,
  const Defaults extends QueueCallOptions = Record<never, never>,
>(
  target: Target,
  transport: Transport<OneWay> & { readonly queue: BasicJobQueue },
  defaults?: OnlyQueueOptions<Defaults>,
): JobClient<ServiceOf<Target>, OneWay, OneWayIn<Defaults, false>>
export function client<
  Target extends object,
  OneWay extends boolean = true,
  const Defaults extends QueueCallOptions = Record<never, never>,
>(
  target: Target,
  transport: Transport<OneWay> & { readonly queue: Queue },
  defaults?: OnlyQueueOptions<Defaults>,
): QueueClient<ServiceOf<Target>, OneWay, OneWayIn<Defaults, false>>
export function client<
  Target extends object,
  OneWay extends boolean = false,
  const Defaults extends CallOptions = Record<never, never>,
>(
  target: Target,
  transport: Transport<OneWay>,
  defaults?: OnlyCallOptions<Defaults>,
): Client<ServiceOf<Target>, OneWay, OneWayIn<Defaults, false>>
export function client<Target extends object, const Defaults extends CallOptions = Record<never, never>>(
  target: Target,
  transport?: undefined,
  defaults?: OnlyCallOptions<Defaults>,
): Client<ServiceOf<Target>, false, OneWayIn<Defaults, false>, true>
export function client(target: object, transport?: Transport, defaults?: CallOptions): object {
  const code = target && lookup.serviceOf?.(target)
  if (!code && !isRemote(target))
    throw new AsirError(
      'invalid',
      'client takes what service() or remote() returned, or an instance of a service class',
    )
  const receiver = !code
    ? (target as Remote<unknown>).name
    : code.implementation === target
      ? code.name
      : target
  const way = transport === undefined ? code?.inProcess() : transport
  if (typeof way?.send !== 'function') {
    const text =
      way === undefined ? 'a remote needs a transport' : `client takes a transport, not ${quote(way)}`
    throw new AsirError('invalid', text)
  }
  return clientProxy(
    receiver,
    refusingStreams(way, code?.implementation),
    mergeOptions({ use: debugMiddleware('client') }, defaults),
  )
}

function clientProxy(receiver: Message['receiver'], transport: Transport, options: CallOptions): object {
  return proxy(plainCaller(receiver, transport, options), {
    $with: orRefusing((more) => clientProxy(receiver, transport, mergeOptions(options, more))),
    $job: jobsOf?.(receiver, transport, options),
    $receiver: receiver,
  })
}

/** What a client calls: a service's name, or an instance of a service class. Undefined for anything but a client. */
export function receiverOf(given: object): Message['receiver'] | undefined {
  return Reflect.get(given, '$receiver')
}
