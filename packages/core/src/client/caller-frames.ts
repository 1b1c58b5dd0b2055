const stamped = new WeakSet<Error>()

/** The engine rebuilds the chain of awaiting callers on demand, so a call that succeeds pays nothing for this. */
export function withCallerFrames(thrown: unknown): unknown {
  if (!(thrown instanceof Error) || stamped.has(thrown)) return thrown
  stamped.add(thrown)
  // The first three lines are the heading, this function and `call`.
  const frames = (new Error().stack ?? '').split('\n').slice(3)
  if (frames.length > 0)
    Reflect.set(thrown, 'stack', [thrown.stack, '    --- called from ---', ...frames].join('\n'))
  return thrown
}
