import type { Letter } from '../../transport/journal.js'
import { hasEnded, type JobFacts } from './job-facts.js'

export interface MailboxRules {
  /** A child's letter is also kept for a job that an operator may retry. Only a run that has opened it can answer a cancel. */
  takesLetter(job: JobFacts, kind: Letter['kind']): boolean
  /**
   * Makes a job ready if its unread letters wake it. Apply it after each letter, and after each settlement. A job that
   * waits for its delay or its backoff wakes only for a cancel.
   */
  wake(job: JobFacts, unread: readonly Pick<Letter, 'kind'>[]): Partial<JobFacts<never>> | undefined
}

export const hasCancel = (unread: readonly Pick<Letter, 'kind'>[]): boolean =>
  unread.some(({ kind }) => kind === 'cancel')

export const mailboxRules: MailboxRules = {
  takesLetter({ state, mailbox }, kind) {
    if (kind === 'event') return !hasEnded(state)
    return kind === 'cancel' ? !hasEnded(state) && mailbox !== undefined : state !== 'done'
  },
  wake({ state, mailbox }, unread) {
    const isWoken = mailbox === 'suspended' ? unread.length > 0 : hasCancel(unread)
    return state === 'delayed' && isWoken ? { state: 'ready', dueAt: undefined } : undefined
  },
}
