// Flags that say what to run, or that would clash between two processes.
const NOT_INHERITED =
  /^(-e|-p|-pe|-i|--(eval|print|input-type|interactive|inspect.*|debug-port|test.*|watch.*))$/
// A thread refuses most others.
const LOADING =
  /^(-r|-C|--(no-)?(require|import|loader|conditions|enable-source-maps|strip-types|experimental-.*))$/

/** This process's Node flags that a worker needs to load modules the same way. */
export function inheritedFlags(worker: 'process' | 'thread'): string[] {
  let keeps = false
  return process.execArgv.filter((argument) => {
    // Anything else is the value of the flag before it.
    const flag = /^-[\w-]+/.exec(argument)?.[0]
    if (flag) keeps = worker === 'thread' ? LOADING.test(flag) : !NOT_INHERITED.test(flag)
    return keeps
  })
}

/** How this process's flags name tsx, if it is their loader. */
export function tsxLoader(): string | undefined {
  const words = [...process.execArgv, ...(process.env.NODE_OPTIONS ?? '').split(' ')]
  return words
    .map((word) => word.replace(/^--import=/, ''))
    .find((word) => /^tsx(\/esm)?$|^file:.*\/tsx\/dist\//.test(word))
}
