import { AsirError, type JobQueue, quote } from '@asir/core'

declare const valueType: unique symbol

/** An event's name, with the type of its value. */
export interface EventType<Value = true> {
  readonly name: string
  readonly [valueType]?: (value: Value) => Value
}

/** Declares an event, for `flow.wait` and `send`: `event<{ by: string }>('packed')`. */
export function event<Value = true>(name: string): EventType<Value> {
  return Object.freeze({ name: nameOf({ name }) })
}

export function nameOf(type: Pick<EventType, 'name'>): string {
  if (typeof type?.name === 'string' && type.name !== '') return type.name
  throw new AsirError('invalid', `an event needs a name, as in event('packed'), not ${quote(type)}`)
}

/**
 * Sends an event to a run, which keeps it until it waits for it. Rejects with `not_found` if the run is unknown or has
 * ended. An event without a value arrives as `true`, so that it differs from a timeout.
 */
export async function send<Value>(
  transport: { readonly queue: Pick<JobQueue, 'send'> },
  id: string | number,
  type: EventType<Value>,
  ...[value]: true extends Value ? [value?: NoInfer<Value>] : [value: NoInfer<Value>]
): Promise<void> {
  if (typeof transport?.queue?.send !== 'function')
    throw new AsirError('invalid', `send takes the transport of a run's queue, not ${quote(transport)}`)
  await transport.queue.send(id, nameOf(type), value)
}
