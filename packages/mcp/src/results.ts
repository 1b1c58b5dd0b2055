import { base64, type EncapsulatedException, type ErrorListener } from '@asir/core'
import { toPlainJson, toProblem } from '@asir/core/plain'
import type { CallToolResult } from '@modelcontextprotocol/server'
import type { OfferedTool } from './tools.js'

const asText = (text: string): CallToolResult['content'] => [{ type: 'text', text }]

const inBase64 = async (file: Blob): Promise<string> =>
  String(base64().encode(new Uint8Array(await file.arrayBuffer())))

async function asFile(file: Blob): Promise<CallToolResult['content']> {
  const mimeType = file.type || 'application/octet-stream'
  const [type] = mimeType.split('/')
  if (type === 'image' || type === 'audio') return [{ type, data: await inBase64(file), mimeType }]
  const uri = `file:///${encodeURIComponent((file as File).name?.toWellFormed() ?? 'result')}`
  const body = type === 'text' ? { text: await file.text() } : { blob: await inBase64(file) }
  return [{ type: 'resource', resource: { uri, mimeType, ...body } }]
}

export async function toolResult(
  tool: OfferedTool,
  value: unknown,
  onError: ErrorListener,
): Promise<CallToolResult> {
  if (value instanceof Blob) return { content: await asFile(value) }
  if (typeof value === 'string') return { content: asText(value) }
  const text = toPlainJson(value ?? null, onError)
  return { content: asText(text), ...(tool.listing.outputSchema && { structuredContent: JSON.parse(text) }) }
}

/** A model reads this, and can then mend its call or tell its user. */
export function toolError(tool: OfferedTool, exception: EncapsulatedException): CallToolResult {
  const { type: _, title: __, ...problem } = toProblem(exception, tool.declaration.errors)
  return { isError: true, content: asText(toPlainJson(problem)) }
}
