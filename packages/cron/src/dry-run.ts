import { AsirError, client, describeError, isRemote, type Message, quote, type Transport } from '@asir/core'
import { jobIdOf } from './due.js'
import type { Checked } from './schedule.js'

/**
 * Makes the call with a transport that only records it, so that a mistake shows at start-up and not at the first tick.
 */
export async function dryRun(
  { name, service, method, arguments: args, job }: Checked,
  real: Transport,
): Promise<Message> {
  let sample: Message | undefined
  const send = async (message: Message): Promise<undefined> => {
    sample = message
  }
  try {
    const jobs = client(service, { ...real, send }) as unknown as {
      $job(options: object): Record<string, (...args: unknown[]) => unknown>
    }
    await jobs.$job({ ...job, use: undefined, id: jobIdOf(name, 0) })[method]?.(...args)
    if (
      !sample ||
      method.startsWith('_') ||
      (!isRemote(service) && typeof Reflect.get(service, method) !== 'function')
    )
      throw new AsirError('invalid', `its service has no method ${quote(method)}`)
    return sample
  } catch (cause) {
    throw new AsirError('invalid', `The schedule ${quote(name)} cannot run: ${describeError(cause)}`, {
      cause,
    })
  }
}
