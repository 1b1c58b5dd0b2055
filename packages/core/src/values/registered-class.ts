import type { Fields } from './fields.js'

export interface RegisteredClass {
  readonly name: string
  readonly prototype: object
  readonly encode?: (instance: object) => unknown
  readonly decode?: (state: unknown) => object
  /** Why a copy of its fields would not work. Without an instance, it tells what the class alone shows. */
  readonly flaw?: (instance?: object) => string | undefined
  /** For an error: what its getters give, where they would not work on a copy. */
  readonly readGetters?: (error: object) => Fields | undefined
}
