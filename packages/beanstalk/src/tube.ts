import { AsirError, joinPayloads, type Payload, quote } from '@asir/core'
import { toBuffer } from '@asir/core/node'

export const REPLY_TUBES = 'asir.reply.'
export const LARGEST_NUMBER = 2 ** 32 - 1

const REPLY_LINE = '# asir_reply: '

export function checkTubeName(name: string): string {
  if (typeof name === 'string' && /^(?!-)[\w+/;.$()-]{1,200}$/.test(name) && !name.startsWith(REPLY_TUBES))
    return name
  const rule = `1 to 200 of A-Z a-z 0-9 - + / ; . $ _ ( ), not beginning with - or ${REPLY_TUBES}`
  throw new AsirError('invalid', `The tube name ${quote(name)} must be ${rule}`)
}

/** beanstalkd counts whole seconds, and rounding down would fire early. */
export function toSeconds(ms: number): number {
  return Math.min(Math.ceil(ms / 1000), LARGEST_NUMBER)
}

/** A job is its payload, after one line that says where to reply if a caller waits. */
export function writeBody(payload: Payload, replyTo: string | undefined): Buffer {
  return toBuffer(replyTo ? joinPayloads([`${REPLY_LINE}${replyTo}\n`, payload]) : payload)
}

export function readBody(body: Buffer): { payload: Buffer; replyTo?: string } {
  if (body[0] !== REPLY_LINE.charCodeAt(0) || body.toString('latin1', 0, REPLY_LINE.length) !== REPLY_LINE)
    return { payload: body }
  const lineEnd = body.indexOf('\n')
  const replyTo = body.toString('latin1', REPLY_LINE.length, lineEnd)
  return { payload: body.subarray(lineEnd + 1), replyTo }
}

/** Why beanstalkd did not take a job. */
export function putFailure(word: string, size: number): AsirError {
  if (word !== 'JOB_TOO_BIG') return new AsirError('unavailable', `beanstalkd refused the job: ${word}`)
  const fix = 'start beanstalkd with a larger -z (the default is 65535), or compress with zlib()'
  return new AsirError('too_large', `a job of ${size} bytes is more than beanstalkd takes; ${fix}`)
}
