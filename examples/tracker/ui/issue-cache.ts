import type { QueryClient } from '@tanstack/react-query'
import type { Issue } from '../server/database'
import { q } from './api'
import { issuePages } from './query-client'

export const pages = issuePages(q)

/** Puts an issue in its place in the list, unless the list has a later revision of it. */
export function showIssue(queryClient: QueryClient, issue: Issue): void {
  // A fetch of more pages ends by writing back those that it began with, so this is done again after it.
  const fetching = queryClient.getQueryCache().find({ queryKey: pages.queryKey, fetchStatus: 'fetching' })
  fetching?.promise?.then(
    () => setTimeout(showIssue, 0, queryClient, issue),
    () => {},
  )
  queryClient.setQueryData(pages.queryKey, (data) => {
    const shown = (old: Issue): Issue => (old.id === issue.id && old.revision <= issue.revision ? issue : old)
    const [first, ...rest] = data?.pages.map((page) => ({ ...page, issues: page.issues.map(shown) })) ?? []
    if (!data || !first) return data
    // An issue that is not here is new, or belongs to a page that has not been loaded.
    const isNew = issue.id > (first.next ?? 0) && !first.issues.some(({ id }) => id === issue.id)
    const issues = isNew ? [issue, ...first.issues].sort((a, b) => b.id - a.id) : first.issues
    return { ...data, pages: [{ ...first, issues }, ...rest] }
  })
}
