import { useMutation, useQueryClient } from '@tanstack/react-query'
import { useState } from 'react'
import { Conflict } from '../errors'
import type { Issue } from '../server/database'
import { q } from './api'
import { complaint } from './field'
import { showIssue } from './issue-cache'

// The server renders this too, and must write what the browser will.
const DAY = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' })

export function IssueRow({ issue: saved }: { issue: Issue }) {
  const queryClient = useQueryClient()
  const onSuccess = (issue: Issue): void => showIssue(queryClient, issue)
  const edit = useMutation(q.Issues.edit.mutationOptions({ onSuccess }))
  const [sent, setSent] = useState(0)
  const uploading = q.Issues.$with({
    timeout: 600_000,
    onUploadProgress: ({ loaded, total = 1 }) => setSent(loaded / total),
  })
  const attach = useMutation(uploading.attach.mutationOptions({ onSuccess }))
  const [draft, setDraft] = useState<string>()

  // An edit shows at once. If it fails, the row is as the cache still has it.
  const issue = edit.isPending ? { ...saved, ...edit.variables } : saved
  const { id, title, state } = issue
  const problem =
    edit.error instanceof Conflict ? `Not saved. ${edit.error.message}` : complaint(edit.error, 'title')

  function finishDraft(): void {
    if (draft !== undefined && draft !== title) edit.mutate({ id, title: draft })
    setDraft(undefined)
  }

  return (
    <li className={state} aria-busy={edit.isPending}>
      <input
        type="checkbox"
        aria-label={`Issue ${id} is closed`}
        checked={state === 'closed'}
        onChange={({ target }) => edit.mutate({ id, state: target.checked ? 'closed' : 'open' })}
      />
      <div>
        <input
          className="title"
          aria-label={`Title of issue ${id}`}
          value={draft ?? title}
          onChange={({ target }) => setDraft(target.value)}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
          onBlur={finishDraft}
        />
        <p>
          #{id} · {issue.author} · {DAY.format(issue.createdAt)}
          {[...issue.files].map(([name, size]) => (
            <span className="file" key={name}>
              {name}, {Math.ceil(size / 1000).toLocaleString('en')} kB
            </span>
          ))}
        </p>
        <small role="alert">{problem ?? attach.error?.message}</small>
      </div>
      {attach.isPending ? (
        <progress aria-label="Upload" value={sent} />
      ) : (
        <label className="attach">
          Attach
          <input
            type="file"
            aria-label={`Attach to issue ${id}`}
            onChange={({ target }) => target.files?.[0] && attach.mutate({ id, file: target.files[0] })}
          />
        </label>
      )}
    </li>
  )
}
