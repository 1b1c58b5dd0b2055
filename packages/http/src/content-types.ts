/** A body of frames, each way. */
export const FRAMES = 'application/x-asir-frames'
/** Follows the type of a response whose server sends heartbeats during a long call. */
export const BEATING = '; beats=1'
/** Follows that where the server can abort one call of a shared request. */
export const ABORTS = '; aborts=1'
/** Follows the type of a request whose caller reads tables. */
export const TABLES = '; tables=1'
/** Follows the type of a request whose caller reads frames under any status. */
export const STATUSES = '; statuses=1'
/** Follows the type of a request whose caller reads streams. */
export const STREAMS = '; streams=1'
/** Follows that where the request holds several calls, whose streams therefore need credit. */
export const SHARED = '; shared=1'
/** Follows that, with the caller's own name for the request, where its calls can be aborted one by one. */
export const HANDLE = '; handle='
/** Follows that where the body goes on after its one call, with that call's Blobs and streams. */
export const UPLOAD = '; upload=1'
/**
 * Marks a control request, which the wire calls `steering`. Its body is lines: the handle of a shared request, and then
 * aborts, or credits and stops for its streams.
 */
export const CONTROL = '; steering=1'
/** A whole request was refused, and the body says why. */
export const REFUSAL = 'application/x-asir-refusal'
/** One bare message or Result, as the Ruby original sends it. */
export const RECORD = 'application/binary'

/** A request's frames may add this much to `maxPayload`. */
export const REQUEST_OVERHEAD = 512 * 1024

/** Proxies cut a response that sends nothing for a while, so a long one is never quiet for more than this many ms. */
export const LONGEST_QUIET = 1000
