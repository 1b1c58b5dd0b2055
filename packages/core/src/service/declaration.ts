import type { Message } from '../message/message.js'
import { isGeneratorMethod } from '../streams/source.js'
import type { MethodDeclaration } from '../transport/served-method.js'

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
