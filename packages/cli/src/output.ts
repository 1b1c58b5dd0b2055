import { once } from 'node:events'
import { inspect } from 'node:util'
import { callName, json, type Message, printable } from '@asir/core'
import { oneLine } from './errors.js'

type Cell = string | number | undefined

const coder = json()

/** Waits when the reader is behind, so that a long log needs no memory. */
export async function print(line: string): Promise<void> {
  // JSON leaves C1 controls, line separators and bidi marks as they are. Their escapes are JSON too.
  const safe = line.replace(/[^\n\t]+/g, printable)
  if (!process.stdout.write(`${safe}\n`)) await once(process.stdout, 'drain')
}

const quit = (): void => process.exit()

/** As when the output goes to `head`. */
export function endWithReader(): void {
  process.stdout.on('error', quit)
}

/** Ctrl-C also ends the `tee` that reads the output, and running calls must still get their grace. */
export function outliveReader(): void {
  for (const stream of [process.stdout, process.stderr]) stream.off('error', quit).on('error', () => {})
}

/** JSON, with the tags of `json()` for what it lacks. Fields that are undefined are left out. */
export function toJson(fields: object): string {
  return coder.encode(Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)))
}

export function showCall(message: Message, longest = Number.POSITIVE_INFINITY): string {
  const options = { breakLength: Number.POSITIVE_INFINITY, depth: 8, compact: true }
  const text = `${callName(message)}(${message.arguments.map((value) => inspect(value, options)).join(', ')})`
  return oneLine(text.length > longest ? `${text.slice(0, longest - 1)}…` : text)
}

export function printTable(heads: readonly string[], rows: readonly (readonly Cell[])[]): Promise<void> {
  const lines = [heads, ...rows].map((row) => row.map((cell) => oneLine(String(cell ?? '-'))))
  const widths = heads.map((_, column) =>
    lines.reduce((most, line) => Math.max(most, line[column]?.length ?? 0), 0),
  )
  return print(
    lines
      .map((line) =>
        line
          .map((cell, column) => cell.padEnd(widths[column] ?? 0))
          .join('  ')
          .trimEnd(),
      )
      .join('\n'),
  )
}

/** A bar on standard error, if that is a terminal. */
export function progressBar(total: number): { show(done: number): void; clear(): void } {
  const { stderr } = process
  let shownAt = Number.NEGATIVE_INFINITY
  return {
    show(done) {
      if (!stderr.isTTY || performance.now() - shownAt < 100) return
      shownAt = performance.now()
      const share = Math.min(1, done / (total || 1))
      stderr.write(`\r[${'#'.repeat(Math.round(30 * share)).padEnd(30)}] ${Math.floor(100 * share)}%`)
    },
    clear: () => void (stderr.isTTY && stderr.write('\r\x1b[K')),
  }
}
