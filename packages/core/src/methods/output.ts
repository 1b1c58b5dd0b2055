import { andThen } from '../base/thenable.js'
import { callName } from '../message/identity.js'
import { InvalidOutput } from '../message/invalid-output.js'
import { located, summary } from '../middleware/schemas.js'
import { isGenerator, isStreamable, sourceOf } from '../streams/source.js'
import type { Checked, StandardSchema } from '../values/standard-schema.js'
import { catchEarlyError } from '../values/web-values.js'
import type { DeclaredCall } from './declared-call.js'

function parse(call: DeclaredCall, schema: StandardSchema, value: unknown, root: string): unknown {
  return andThen(
    call.enter(() => schema['~standard'].validate(value)),
    (checked: Checked) => {
      if (!checked.issues) return checked.value
      throw new InvalidOutput(
        `${callName(call.message)} gave what its output refuses: ${summary(located(checked, root))}`,
      )
    },
  )
}

/** Not itself a generator, whose `return` would wait for the next item before it stopped the source. */
function checkedStream(
  call: DeclaredCall,
  schema: StandardSchema | undefined,
  items: AsyncIterable<unknown>,
): object {
  catchEarlyError(items)
  const source = sourceOf(items)
  const stream = {
    async next(sent?: unknown): Promise<IteratorResult<unknown>> {
      const step = await call.enter(() => source.next(sent))
      if (!schema) return step as IteratorResult<unknown>
      if (step.done) return { done: true, value: undefined }
      try {
        return { done: false, value: await parse(call, schema, step.value, 'item') }
      } catch (failure) {
        await stream.return()
        throw failure
      }
    },
    async return(value?: unknown): Promise<IteratorResult<unknown>> {
      await call.enter(() => source.stop())
      return { done: true, value }
    },
    async throw(error: unknown): Promise<never> {
      await stream.return()
      throw error
    },
    [Symbol.asyncIterator]: () => stream,
    // A server treats it as the generator that it stands for.
    [Symbol.toStringTag]: 'AsyncGenerator',
  }
  return stream
}

/** What a body gave, as its caller is to get it. A generator goes on in its own call, with or without a schema. */
export function checkedOutput(
  call: DeclaredCall,
  schema: StandardSchema | undefined,
  value: unknown,
): unknown {
  if (!schema) return isStreamable(value) && isGenerator(value) ? checkedStream(call, schema, value) : value
  return andThen(value, (given) =>
    isStreamable(given) ? checkedStream(call, schema, given) : parse(call, schema, given, 'result'),
  )
}
