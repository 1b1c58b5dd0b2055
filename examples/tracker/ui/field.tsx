import { AsirError } from '@asir/core'
import { type ComponentProps, type FormEvent, useId } from 'react'

/** What to say of an error. A schema's complaint is taken from the field that it names. */
export function complaint(error: Error | null, name?: string): string | undefined {
  if (!(error instanceof AsirError && error.issues)) return error?.message
  return error.issues.find(({ keys }) => keys?.[0] === name)?.message
}

export function Field({
  label,
  problem,
  ...input
}: ComponentProps<'input'> & { label: string; problem?: string }) {
  const id = useId()
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input id={id} aria-invalid={problem !== undefined} aria-describedby={`${id}-problem`} {...input} />
      <small id={`${id}-problem`} role="alert">
        {problem}
      </small>
    </div>
  )
}

/** Keeps a form from loading another page, and gives a reader of its fields. */
export function submitted(event: FormEvent<HTMLFormElement>): (name: string) => string {
  event.preventDefault()
  const fields = new FormData(event.currentTarget)
  return (name) => String(fields.get(name))
}
