import { callName, type Message } from '@asir/core'

const MOST_WARNINGS = 100
const warned = new Set<string>()

export function warnOfPlainCall(workflow: Message, call: Message): void {
  const text = `The workflow ${callName(workflow)} calls ${callName(call)} through a plain client, so each replay repeats the call. Use flow.client, or make it inside flow.step`
  if (warned.has(text) || warned.size >= MOST_WARNINGS) return
  warned.add(text)
  console.warn(`asir: ${text}`)
}
