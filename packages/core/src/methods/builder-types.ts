import type { client } from '../client/client.js'
import type { Method } from '../message/method-types.js'
import type { CallContext, CurrentCall } from '../service/current-call.js'
import type { CurrentJob } from '../transport/jobs.js'
import type { MethodLimits, RouteVerb } from '../transport/served-method.js'
import type { Class } from '../values/class-registry.js'

/** The call that a method's checks and body are given. Unlike `currentCall()`, it lasts through every `await`. */
export interface MethodCall<Context = CallContext, Progress = unknown>
  extends Omit<CurrentCall, 'context' | 'job'> {
  /** The server's context, joined with what the method's checks have given. */
  readonly context: Context
  readonly job: CurrentJob<Progress>
  /** Its calls have this one's deadline and signal. Without a transport they run in process, with this context. */
  readonly client: typeof client
}

// These types are made for each method of an application. To keep `tsc` quick, they read a schema by its keys and
// hold no tuples, since inferring through either costs several times as much.

/** A Standard Schema, as far as its types go. */
interface Schema {
  readonly '~standard': { readonly types?: { readonly input: unknown; readonly output: unknown } | undefined }
}

type Inferred<Given extends Schema> = NonNullable<Given['~standard']['types']>

/** What a builder's schema takes and gives. A library's own type for this could not be named in a user's declarations. */
export interface Sides<In = unknown, Out = unknown> {
  readonly input: In
  readonly output: Out
}

// biome-ignore lint/suspicious/noConfusingVoidType: a check that only throws returns nothing
type Nothing = undefined | void

/** What a check can give that lets a call through. A plain `{ name, message }` has an Error's shape, except for `stack`. */
type Passing<Given> = Given extends false | null | Response
  ? never
  : Given extends Error
    ? 'stack' extends keyof Given
      ? never
      : Given
    : Given

/** A check such as `context.user?.isAdmin`, or a search for a row, gives nothing for a stranger. */
type Unambiguous<Given> = object extends Given
  ? unknown
  : [Extract<Given, readonly unknown[]>] extends [never]
    ? undefined extends Given
      ? [Exclude<Passing<Given>, Nothing>] extends [never]
        ? unknown
        : {
            error: 'This check can give undefined, which lets the call through. Give false to refuse it, or true'
          }
      : unknown
    : { error: 'This check can give a list. Give true, false or an object such as { user }' }

type Join<Context, Passed, Added = Exclude<Passed, true | Nothing>> = [Added] extends [never]
  ? Context
  : [Passed] extends [Added]
    ? Omit<Context, keyof Added> & Added
    : Omit<Context, keyof Added> & {
        [Key in keyof Added]: Added[Key] | (Key extends keyof Context ? Context[Key] : undefined)
      }

type Joined<Context, Given> = unknown extends Given ? Context : Join<Context, Passing<Given>>

type ArgumentsOf<Input extends Sides | undefined> = Input extends Sides
  ? undefined extends Input['input']
    ? [input?: Input['input']]
    : [input: Input['input']]
  : []

type Parsed<Input extends Sides | undefined> = Input extends Sides ? Input['output'] : undefined

type Returnable<Output extends Sides | undefined> = Output extends Sides
  ? Output['input'] | AsyncIterable<Output['input']>
  : unknown

/** Named beside the body's own type, so that a generator's literals keep their narrow types. */
type Items<Output extends Sides | undefined> = Output extends Sides ? AsyncIterable<Output['input']> : never

type IsStream<Value> = unknown extends Value ? false : Value extends AsyncIterable<unknown> ? true : false

type Sent<Value, Output extends Sides | undefined> = Output extends Sides
  ? true extends IsStream<Value>
    ? AsyncIterable<Output['output']>
    : Output['output']
  : true extends IsStream<Value>
    ? Value extends AsyncGenerator<infer Item>
      ? AsyncIterable<Item>
      : Value
    : Value

/** Each link gives a new builder, so one that has checks can be the base of many methods. */
export interface MethodBuilder<
  Context = CallContext,
  Input extends Sides | undefined = undefined,
  Output extends Sides | undefined = undefined,
  Errors = never,
  Progress = unknown,
> {
  /**
   * Adds a check. It refuses by throwing, or by giving `false`, `null`, an Error or a Response. An object that it gives
   * joins the context. Before `input`, it runs before any upload is read; after it, it gets the input too.
   */
  use<Given extends object | boolean | null | Nothing>(
    check: ((call: MethodCall<Context, Progress>, input: Parsed<Input>) => Given | PromiseLike<Given>) &
      NoInfer<Unambiguous<Given>>,
  ): MethodBuilder<Joined<Context, Given>, Input, Output, Errors, Progress>
  /** The schema of the one argument. A second `input` adds fields to the first one's object. */
  input<Given extends Schema>(
    schema: Given,
  ): MethodBuilder<
    Context,
    Input extends Sides
      ? Sides<Input['input'] & Inferred<Given>['input'], Input['output'] & Inferred<Given>['output']>
      : Sides<Inferred<Given>['input'], Inferred<Given>['output']>,
    Output,
    Errors,
    Progress
  >
  /** Checks and strips the result, or each item of a stream. A failure is the server's fault, and is masked. */
  output<Given extends Schema>(
    schema: Given,
  ): MethodBuilder<
    Context,
    Input,
    Sides<Inferred<Given>['input'], Inferred<Given>['output']>,
    Errors,
    Progress
  >
  /** Errors of these classes reach this method's callers, also under `forwardable`. */
  errors<Classes extends Class<Error>[]>(
    ...classes: Classes
  ): MethodBuilder<Context, Input, Output, Errors | Classes[number]['prototype'], Progress>
  /** Types what the body gives to `job.progress`, and what a handle then shows: `progress<number>()`. */
  progress<Value>(): MethodBuilder<Context, Input, Output, Errors, Value>
  /** Lowers the size limits for this method. */
  limits(limits: MethodLimits): MethodBuilder<Context, Input, Output, Errors, Progress>
  /** Says what the method does, in an OpenAPI document and to an agent. */
  describe(description: string): MethodBuilder<Context, Input, Output, Errors, Progress>
  /** Offers the method over REST, at a route such as `GET /issues/{id}`. A GET may say how it is to be cached. */
  route(
    route: `${RouteVerb} /${string}`,
    options?: { cacheControl?: string },
  ): MethodBuilder<Context, Input, Output, Errors, Progress>
  /** Offers the method to agents, as a tool of `@asir/mcp`. */
  tool(): MethodBuilder<Context, Input, Output, Errors, Progress>
  /** Gives the method. It always returns a promise, and for an async generator that is a promise of its stream. */
  run<Value extends Returnable<Output>>(
    body: (
      input: Parsed<Input>,
      call: MethodCall<Context, Progress>,
    ) => Value | Promise<Value> | Items<Output>,
  ): Method<ArgumentsOf<Input>, Sent<Awaited<Value>, Output>, Errors, Progress>
}
