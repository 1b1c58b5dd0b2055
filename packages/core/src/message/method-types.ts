/** A function that `method` made, or its stand-in on a client. */
export interface Method<Arguments extends unknown[], Value, Errors = never, Progress = unknown> {
  (...args: Arguments): Promise<Value>
  /** For the compiler only. */
  readonly '~types'?: { readonly errors: Errors; readonly progress: Progress }
}

type TypesOf<Given> = '~types' extends keyof Given
  ? NonNullable<Given['~types']>
  : { errors: never; progress: unknown }

/** The union of the classes in a method's `errors`: `ErrorOf<typeof api.Issues.get>`. */
export type ErrorOf<Given> = TypesOf<Given> extends { errors: infer Errors } ? Errors : never

/** The type that a method's `progress` link gave. */
export type ProgressOf<Given> = TypesOf<Given> extends { progress: infer Progress } ? Progress : unknown
