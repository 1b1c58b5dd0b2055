import type { Message } from '../message/message.js'
import { isGeneratorMethod } from '../streams/source.js'
import type { Class } from '../values/class-registry.js'
import type { StandardSchema } from '../values/standard-schema.js'

/** A method's own limits, in bytes. The transport's still hold, so these can only lower them. */
export interface MethodLimits {
  /** Its input without Blobs and Files, counted as about the size of its JSON. */
  readonly maxPayload?: number
  /** The Blobs and Files in its input, together. */
  readonly maxBlobBytes?: number
}

/** The verbs that a route may have. */
export type RouteVerb = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'

/** What the links of `method` have declared, as data. */
export interface MethodDeclaration {
  /** One for each `input`. Each checks the whole argument. Empty if the method takes none. */
  readonly inputs: readonly StandardSchema[]
  /** For the result, or for each item of a stream. */
  readonly output?: StandardSchema
  readonly errors: readonly Class<Error>[]
  readonly limits: MethodLimits
  readonly description?: string
  readonly route?: { readonly verb: RouteVerb; readonly path: string }
  readonly tool: boolean
  /** Its body is an async generator. */
  readonly streams: boolean
}

/** What a server needs to know of a function that `method` made. */
export interface Declared {
  readonly declaration: MethodDeclaration
  /** It can refuse a call without its input, so a server leaves that call's Blobs unread until then. */
  readonly checksFirst: boolean
  /** Where `service` first found it. This names a direct call in errors. */
  name?: Pick<Message, 'receiver' | 'selector'>
}

/** The key of a function's `Declared`. */
export const DECLARED = /* @__PURE__ */ Symbol.for('asir.declared')

/** The key that marks a builder of `method`. */
export const BUILDER = /* @__PURE__ */ Symbol.for('asir.builder')

export function declaredBy(method: unknown): Declared | undefined {
  return (method as { [DECLARED]?: Declared } | undefined)?.[DECLARED]
}

/** What a function that `method` made declares. Undefined for any other. */
export function declarationOf(method: unknown): MethodDeclaration | undefined {
  return declaredBy(method)?.declaration
}

/** The method is an async generator, or has one as its body. */
export function yields(method: unknown): boolean {
  return declarationOf(method)?.streams ?? isGeneratorMethod(method)
}
