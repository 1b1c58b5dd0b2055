/** What a method's type holds for the compiler. */
export interface MethodTypes<
  Arguments extends unknown[] = unknown[],
  Value = unknown,
  Errors = unknown,
  Progress = unknown,
> {
  readonly arguments: Arguments
  readonly value: Value
  readonly errors: Errors
  readonly progress: Progress
}

/** A function that `method` made, or its stand-in on a client. */
export interface Method<Arguments extends unknown[], Value, Errors = never, Progress = unknown> {
  (...args: Arguments): Promise<Value>
  /** For the compiler only. */
  readonly '~types'?: MethodTypes<Arguments, Value, Errors, Progress>
}

/** Undefined for a plain function. */
export type TypesOf<Given> = unknown extends Given
  ? undefined
  : '~types' extends keyof Given
    ? NonNullable<Given['~types']>
    : undefined

/** The union of the classes in a method's `errors`: `ErrorOf<typeof api.Issues.get>`. */
export type ErrorOf<Given> = TypesOf<Given> extends { errors: infer Errors } ? Errors : never

/** The type that a method's `progress` link gave. */
export type ProgressOf<Given> = TypesOf<Given> extends { progress: infer Progress } ? Progress : unknown
