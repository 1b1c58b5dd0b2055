import { remote, type ServiceOf } from '../service/service.js'
import type { Queue } from '../transport/broker.js'
import type { BasicJobQueue } from '../transport/jobs.js'
import type { ByReference, Transport } from '../transport/transport.js'
import { mergeOptions } from './call-options.js'
import { client } from './client.js'
import type {
  CallOptions,
  Client,
  IsUnexposed,
  JobClient,
  QueueCallOptions,
  QueueClient,
} from './client-types.js'
import { isProbe } from './proxy.js'

type Exposed<Service> = {
  [Name in keyof Service as IsUnexposed<Service[Name]> extends true ? never : Name]: Service[Name]
}

type Kind = 'direct' | 'remote' | 'queue' | 'jobs'

type ClientOfKind<Service, Of extends Kind, OneWay extends boolean> = Of extends 'jobs'
  ? JobClient<Service, OneWay>
  : Of extends 'queue'
    ? QueueClient<Service, OneWay>
    : Client<Service, OneWay, false, Of extends 'direct' ? true : false>

/** `oneWay` would change every result's type, so it goes in the `$with` of one service. */
type Shared<Of extends Kind> = Omit<Of extends 'jobs' | 'queue' ? QueueCallOptions : CallOptions, 'oneWay'>

/** A client for each service of an application. */
export type Clients<App, Of extends Kind = 'remote', OneWay extends boolean = false> = {
  readonly [Name in keyof App]: ClientOfKind<Exposed<ServiceOf<App[Name]>>, Of, OneWay>
} & {
  /** The same clients with more options. */
  $with(options: Shared<Of>): Clients<App, Of, OneWay>
}

type Over<OneWay extends boolean, Of> = Transport<OneWay> & { readonly queue: Of }

// A caller names `App`, and TypeScript then infers no other type. So each kind of transport has its own signature.

/** A client for each service of `App`, which is an object such as `{ Issues, Users }`: `clients<typeof app>(transport)`. */
export function clients<App>(
  transport: Transport<false> & ByReference,
  defaults?: Shared<'direct'>,
): Clients<App, 'direct'>
export function clients<App>(
  transport: Over<true, BasicJobQueue>,
  defaults?: Shared<'jobs'>,
): Clients<App, 'jobs', true>
export function clients<App>(
  transport: Over<false, BasicJobQueue>,
  defaults?: Shared<'jobs'>,
): Clients<App, 'jobs'>
export function clients<App>(
  transport: Over<boolean, BasicJobQueue>,
  defaults?: Shared<'jobs'>,
): Clients<App, 'jobs', boolean>
export function clients<App>(
  transport: Over<true, Queue>,
  defaults?: Shared<'queue'>,
): Clients<App, 'queue', true>
export function clients<App>(transport: Over<false, Queue>, defaults?: Shared<'queue'>): Clients<App, 'queue'>
export function clients<App>(transport: Transport<false>, defaults?: Shared<'remote'>): Clients<App>
export function clients<App>(
  transport: Transport<true>,
  defaults?: Shared<'remote'>,
): Clients<App, 'remote', true>
export function clients<App>(
  transport: Transport,
  defaults?: Shared<'remote'>,
): Clients<App, 'remote', boolean>
export function clients(transport: Transport, defaults: CallOptions = {}): object {
  const make = (name: string): object => client(remote(name), transport, defaults)
  // So that a wrong argument throws here, and not at the first call.
  make('clients')
  const made = new Map<string, unknown>([
    ['$with', (more: CallOptions) => clients(transport, mergeOptions(defaults, more))],
  ])
  return new Proxy(
    {},
    {
      get(target, name) {
        if (typeof name === 'symbol' || name in target) return Reflect.get(target, name)
        if (!made.has(name) && !isProbe(name)) made.set(name, make(name))
        return made.get(name)
      },
    },
  )
}
