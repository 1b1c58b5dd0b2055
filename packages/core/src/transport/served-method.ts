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
  readonly route?: { readonly verb: RouteVerb; readonly path: string; readonly cacheControl?: string }
  readonly tool: boolean
  /** Its body is an async generator. */
  readonly streams: boolean
}

/** A method that callers can reach. */
export interface ServedMethod {
  readonly service: string
  readonly name: string
  /** Undefined for a plain method. */
  readonly declaration: MethodDeclaration | undefined
}
