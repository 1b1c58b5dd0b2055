'use client'
import { type ResumeState, resume } from '@asir/core'
import { useQueryClient, useSuspenseInfiniteQuery } from '@tanstack/react-query'
import { useEffect, useState } from 'react'
import type { Issue } from '../server/database'
import { api } from './api'
import { pages, showIssue } from './issue-cache'
import { IssueRow } from './issue-row'

const WORDS: Record<ResumeState, string> = {
  connecting: 'Connecting',
  open: 'Live',
  reconnecting: 'Reconnecting',
  ended: 'Reload the page for updates',
}

/** Keeps the list up to date. After a lost connection it asks for what it has missed. */
function useChanges(): ResumeState {
  const queryClient = useQueryClient()
  const [state, setState] = useState<ResumeState>('connecting')
  useEffect(() => {
    const stop = new AbortController()
    const since = queryClient.getQueryData(pages.queryKey)?.pages[0]?.revision ?? 0
    const changes = resume((last?: Issue) => api.Issues.changes({ after: last?.revision ?? since }), {
      signal: stop.signal,
      onState: (next) => stop.signal.aborted || setState(next),
    })
    async function follow(): Promise<void> {
      for await (const issue of changes) showIssue(queryClient, issue)
    }
    follow().catch((error) => stop.signal.aborted || console.error(error))
    return () => stop.abort()
  }, [queryClient])
  return state
}

export function IssueList() {
  const { data, hasNextPage, fetchNextPage, isFetchingNextPage } = useSuspenseInfiniteQuery(pages)
  const state = useChanges()
  return (
    <section className="card">
      <div className="heading">
        <h2>Issues</h2>
        <output className={`connection ${state}`}>{WORDS[state]}</output>
      </div>
      <ul>
        {data.pages.flatMap(({ issues }) => issues.map((issue) => <IssueRow key={issue.id} issue={issue} />))}
      </ul>
      {hasNextPage && (
        <button className="more" type="button" disabled={isFetchingNextPage} onClick={() => fetchNextPage()}>
          Show older issues
        </button>
      )}
    </section>
  )
}
