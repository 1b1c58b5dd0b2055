import {
  AsirError,
  type BasicJobQueue,
  type CurrentCall,
  callName,
  capture,
  checkOptions,
  client,
  type Dispatcher,
  dispatcher,
  type JobCallOptions,
  type JobClient,
  type Message,
  type Metadata,
  type Middleware,
  quote,
  receiverOf,
  serviceName,
  type Transport,
  toThrown,
} from '@asir/core'
import { PARENT } from './children.js'
import { argumentDigest } from './entry.js'
import type { ChildOptions, Step, StepCallOptions } from './flow-types.js'
import { refuse } from './player.js'
import type { Run } from './run.js'
import { beginStep, stepTerms } from './steps.js'
import type { Task } from './task.js'

type Options = Pick<JobCallOptions, 'metadata' | 'use'>
type Methods = Record<string, (...args: unknown[]) => Promise<unknown>>

/** Asks the run for a task. */
export type Ask = (kind: string, name: string, begin: Task['begin'], digest?: string) => Promise<unknown>

const STEP_OPTIONS = { attempts: 1, backoff: 1, timeout: 1, metadata: 1, use: 1 } as const
const NOT_FOR_CHILDREN = ['debounce', 'tick', 'signal', 'timeout']
const NO_TRANSPORT: Transport = { send: async () => undefined, close: async () => {} }

const callOn = (made: object, { selector, arguments: args }: Message): Promise<unknown> =>
  ((made as Methods)[selector] as Methods[string])(...args)

/** As a client merges them: metadata and middleware add up. */
function merged<Given extends Options>(base: Given, more: Given | undefined): Given {
  const all = {
    ...base,
    ...Object.fromEntries(Object.entries(more ?? {}).filter(([, it]) => it !== undefined)),
  }
  if (base.metadata && more?.metadata) all.metadata = { ...base.metadata, ...more.metadata }
  if (base.use && more?.use) all.use = [base.use, more.use].flat()
  return all
}

/** An object on which every name is a method. Each call's arguments are copied, since its task begins later. */
function standIn<Given extends Options>(
  receiver: Message['receiver'],
  options: Given,
  call: (message: Message, options: Given) => Promise<unknown>,
): object {
  return new Proxy(
    {},
    {
      get(target, name) {
        if (name === '$with' || name === '$job')
          return (more?: Given) => standIn(receiver, merged(options, more), call)
        // `await`, JSON and test tools read these.
        if (typeof name === 'symbol' || name in target || /^([$@]|(then|toJSON|asymmetricMatch)$)/.test(name))
          return Reflect.get(target, name)
        return (...args: unknown[]) => {
          try {
            const message = { receiver: '', selector: name, arguments: args }
            capture(message)
            return call({ ...message, receiver }, options)
          } catch (invalid) {
            return refuse(invalid)
          }
        }
      },
    },
  )
}

const servers = new WeakMap<object, Dispatcher>()

function serverOf(target: object, receiver: Message['receiver']): Dispatcher {
  let service = target
  if (typeof receiver !== 'string') {
    let prototype = Object.getPrototypeOf(target)
    while (
      serviceName({ receiver: Object.create(Object.getPrototypeOf(prototype)) }) === serviceName({ receiver })
    )
      prototype = Object.getPrototypeOf(prototype)
    service = prototype.constructor
  }
  // The journal has each error, so nothing need report it.
  const server = servers.get(service) ?? dispatcher([service], { stacks: true, onError() {} })
  servers.set(service, server)
  return server
}

/** Unlike a client's own way in process, this waits for an aborted method, whose result says what there is to undo. */
function inProcess(server: Dispatcher, { context, peer, job }: CurrentCall, step: Step): Transport {
  // The step is the delivery too, so that its signal is made only if the method reads it.
  const delivery = Object.assign(step, {
    context,
    peer,
    job: { ...job, id: step.key, attempt: step.attempt },
  })
  return {
    ...NO_TRANSPORT,
    passesReferences: true,
    send: async (message) => server.handle(message, delivery),
  }
}

export function stepClient(
  run: Run,
  ask: Ask,
  target: object,
  transport: Transport | undefined,
  defaults: StepCallOptions = {},
): object {
  const receiver = receiverOf(client(target, transport as Transport)) as Message['receiver']
  const server = transport ? undefined : serverOf(target, receiver)

  async function send(
    message: Message,
    options: StepCallOptions,
    step: Step,
    more?: Metadata,
  ): Promise<unknown> {
    const metadata = more || options.metadata ? { ...options.metadata, ...more } : undefined
    const way = server ? inProcess(server, run.call, step) : (transport as Transport)
    if (server && !options.use) {
      const result = await way.send({ ...message, identifier: step.key, metadata })
      if (result?.exception) throw toThrown(result.exception)
      return result?.result
    }
    const identified: Middleware = (passed, next) => next(Object.assign(passed, { identifier: step.key }))
    const use = [identified, options.use ?? []].flat()
    const limits = server ? {} : { signal: step.signal, timeout: options.timeout }
    return callOn(
      client(target, way, {
        ...limits,
        metadata,
        use,
      }),
      message,
    )
  }

  return standIn(receiver, defaults, (message, options) => {
    checkOptions('flow.client', options, STEP_OPTIONS)
    const terms = stepTerms(options)
    const begin = (task: Task): void =>
      beginStep(run.tasks, task, (step, metadata) => send(message, options, step, metadata), terms)
    return ask('step', callName(message), begin, argumentDigest(message.arguments))
  })
}

export function childClient(
  run: Run,
  ask: Ask,
  target: object,
  transport: { readonly queue: BasicJobQueue; readonly address?: string } | undefined,
  defaults: ChildOptions = {},
): object {
  const queue = transport === undefined ? run.journal.queue : transport?.queue
  if (!queue)
    throw new AsirError('invalid', `flow.child takes the transport of a queue, not ${quote(transport)}`)
  const address = queue === run.journal.queue ? undefined : [transport?.address, queue.name].join(' ').trim()
  const receiver = receiverOf(client(target, NO_TRANSPORT)) as Message['receiver']

  /** A real client checks the options and makes the message, which then goes with the parent's entry. */
  async function toMessage(call: Message, options: ChildOptions): Promise<Message> {
    let made: Message | undefined
    const keep = async (message: Message): Promise<undefined> => {
      made = message
    }
    const way = { ...NO_TRANSPORT, oneWay: true, queue, send: keep }
    const jobs = client(target, way) as JobClient<object>
    await callOn(jobs.$job(options), call)
    if (made) return made
    throw new AsirError('invalid', `middleware did not pass the child ${callName(call)} on`)
  }

  return standIn(receiver, defaults, (message, options) => {
    const refused = NOT_FOR_CHILDREN.find((name) => name in options)
    if (refused) throw new AsirError('invalid', `a child cannot have the option ${refused}`)
    const begin = (task: Task): void =>
      run.children.begin(task, {
        queue,
        address,
        id: options.id,
        toMessage: (id, more) =>
          toMessage(message, {
            ...options,
            id,
            metadata: { ...options.metadata, ...more, [PARENT]: run.call.job.id },
          }),
      })
    return ask('child', callName(message), begin, argumentDigest(message.arguments))
  })
}
