import { nodeProcess } from './node-process.js'

export interface AsyncStorage<Store> {
  run<Value>(store: Store, work: () => Value): Value
  getStore(): Store | undefined
  disable(): void
}

/** An async context that was captured, with the stores of the program's own AsyncLocalStorage. */
export interface AsyncScope {
  runInAsyncScope<Value>(work: () => Value): Value
}

interface AsyncHooks {
  readonly AsyncLocalStorage: new <Store>() => AsyncStorage<Store>
  readonly AsyncResource: new (type: string) => AsyncScope
}

/** Node's module, where the runtime has it. Asked for this way, it stays out of a browser's bundle. */
export function asyncHooks(): AsyncHooks | undefined {
  return nodeProcess?.getBuiltinModule?.('node:async_hooks')
}

const Resource = /* @__PURE__ */ (() => asyncHooks()?.AsyncResource)()
const NO_SCOPE: AsyncScope = { runInAsyncScope: (work) => work() }

/** A copy of the present async context. What `enterWith` sets inside it stays inside. */
export function currentScope(): AsyncScope {
  return Resource ? new Resource('ASIR') : NO_SCOPE
}

function emptyScope(): AsyncScope {
  const scope = currentScope()
  // A framework may load this module during its first request. Node has no public way to leave that request's context,
  // and keeps it under the first of these names up to version 22, and under the second since.
  for (const key of Object.getOwnPropertySymbols(scope))
    if (key.description === 'kResourceStore' || key.description === 'context_frame')
      Reflect.deleteProperty(scope, key)
  return scope
}

/** The async context of no call. */
export const EMPTY_SCOPE: AsyncScope = /* @__PURE__ */ emptyScope()
