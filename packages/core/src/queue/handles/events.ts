import { AsirError } from '../../base/asir-error.js'
import { quote } from '../../base/options.js'
import type { Payload } from '../../base/payload.js'
import type { MessageCodec } from '../../encoding/message-codec.js'
import { checkName } from '../../message/job-terms.js'
import type { JobQueue } from '../../transport/jobs.js'
import { encodeValue } from './history.js'

/** A queue's `send`. `post` tells whether the job took the letter. */
export function eventSender(
  driver: { readonly address: string },
  codec: MessageCodec,
  post: (id: string, event: Payload) => Promise<boolean>,
): JobQueue['send'] {
  return async (given, name, value) => {
    const id = checkName('id', given)
    if (await post(id, encodeValue(codec, { name: checkName("an event's name", name), value }))) return
    throw new AsirError('not_found', `${driver.address}: the job ${quote(id)} has ended, or is not kept`)
  }
}
