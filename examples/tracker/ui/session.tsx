'use client'
import { AsirError } from '@asir/core'
import { useMutation } from '@tanstack/react-query'
import { q } from './api'
import { complaint, Field, submitted } from './field'

// A fresh page has nothing of the last user's in its cache.
const reload = { onSuccess: () => location.reload() }

export function LogIn() {
  const { mutate, error, isPending } = useMutation(q.Session.logIn.mutationOptions(reload))
  return (
    <form
      className="card log-in"
      method="post"
      onSubmit={(event) => {
        const field = submitted(event)
        mutate({ name: field('name'), password: field('password') })
      }}
    >
      <h1>Teapot issues</h1>
      <p>Log in as maintainer or reporter, with the password sesame.</p>
      <Field
        label="Name"
        name="name"
        autoComplete="username"
        problem={error instanceof AsirError && error.issues ? complaint(error, 'name') : undefined}
      />
      <Field label="Password" name="password" type="password" problem={complaint(error, 'password')} />
      <button className="primary" type="submit" disabled={isPending}>
        Log in
      </button>
    </form>
  )
}

export function LogOut({ user }: { user: string }) {
  const { mutate } = useMutation(q.Session.logOut.mutationOptions(reload))
  return (
    <button type="button" onClick={() => mutate()}>
      Log out {user}
    </button>
  )
}
