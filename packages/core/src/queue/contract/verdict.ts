import type { EncapsulatedException } from '../../message/message.js'

/** What is to become of a job after a run. */
export type Verdict =
  | { readonly kind: 'done' }
  /** Put it back for `wait` ms. With `failed`, count one more failure. */
  | { readonly kind: 'later'; readonly wait: number; readonly failed: boolean }
  /** Set it aside for an operator. */
  | { readonly kind: 'failed'; readonly exception: EncapsulatedException }
