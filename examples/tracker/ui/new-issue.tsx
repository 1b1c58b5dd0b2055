'use client'
import { useMutation, useQueryClient } from '@tanstack/react-query'
import { q } from './api'
import { complaint, Field, submitted } from './field'
import { showIssue } from './issue-cache'

export function NewIssue() {
  const queryClient = useQueryClient()
  const { mutate, error, isPending } = useMutation(
    q.Issues.create.mutationOptions({ onSuccess: (issue) => showIssue(queryClient, issue) }),
  )
  return (
    <form
      className="card new-issue"
      onSubmit={(event) => {
        const form = event.currentTarget
        mutate({ title: submitted(event)('title') }, { onSuccess: () => form.reset() })
      }}
    >
      <Field
        label="New issue"
        name="title"
        placeholder="What is wrong with the teapot?"
        autoComplete="off"
        problem={complaint(error, 'title')}
      />
      <button className="primary" type="submit" disabled={isPending}>
        Add
      </button>
    </form>
  )
}
