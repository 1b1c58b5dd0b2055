'use client'
import { skipToken, useMutation, useQuery } from '@tanstack/react-query'
import { q } from './api'

function saveFile(file: File): void {
  const href = URL.createObjectURL(file)
  Object.assign(document.createElement('a'), { href, download: file.name }).click()
  URL.revokeObjectURL(href)
}

export function ExportButton() {
  const start = useMutation(q.Exports.start.mutationOptions())
  const id = start.data
  const { data: job, error } = useQuery(q.Exports.follow.liveOptions(id ? { id } : skipToken))
  const download = useMutation(
    q.Exports.download.mutationOptions({ onSuccess: saveFile, onSettled: () => start.reset() }),
  )
  const hasFailed = start.error || error || job?.state === 'failed' || job?.state === 'cancelled'

  if (!id || hasFailed)
    return (
      <button type="button" disabled={start.isPending} onClick={() => start.mutate()}>
        {hasFailed ? 'The export failed. Try again' : 'Export'}
      </button>
    )
  if (job?.state !== 'done') return <progress aria-label="Export" value={job?.progress ?? 0} />
  return (
    <button className="primary" type="button" onClick={() => download.mutate({ id })}>
      Download issues.csv
    </button>
  )
}
