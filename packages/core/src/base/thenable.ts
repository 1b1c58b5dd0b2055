export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
}

/** Runs a driver's function, which may fail by throwing or by rejecting. Gives what it returned. */
export function guarded(step: () => unknown, onFailure: (cause: unknown) => void): unknown {
  try {
    const outcome = step()
    if (isThenable(outcome)) outcome.then(undefined, onFailure)
    return outcome
  } catch (cause) {
    onFailure(cause)
    return undefined
  }
}

/** Goes on at once unless the value is a promise, so that work which need not wait makes none. */
export function andThen<Value, Next>(
  given: Value | PromiseLike<Value>,
  next: (value: Value) => Next | PromiseLike<Next>,
): Next | PromiseLike<Next> {
  return isThenable(given) ? Promise.resolve(given as PromiseLike<Value>).then(next) : next(given)
}
