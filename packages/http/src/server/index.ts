// What serves on any runtime.

export type { ComingResponse } from './coming-response.js'
export {
  type AnyRequest,
  type AnyResponse,
  type CookieOptions,
  getCookie,
  getHeader,
  setCookie,
} from './cookies.js'
export type { HandlerOptions, MakeContext } from './endpoint-options.js'
export { type FetchHandler, fetchHandler } from './fetch-handler.js'
