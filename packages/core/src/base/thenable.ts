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
