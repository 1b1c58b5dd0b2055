import { type EncapsulatedException, encapsulate, type MethodDeclaration } from '@asir/core'
import { toPlainJson, toProblem } from '@asir/core/plain'
import type { PlainAnswer } from '../server/plain-json.js'
import { type ServerExchange, withType } from '../server/ports.js'

const PROBLEM = 'application/problem+json'

export function problemAnswer(
  exception: EncapsulatedException,
  declared?: MethodDeclaration['errors'],
  status?: number,
): PlainAnswer & { type: string } {
  const problem = { ...toProblem(exception, declared), ...(status && { status }) }
  try {
    return { status: problem.status, type: PROBLEM, body: `${toPlainJson(problem)}\n` }
  } catch (unwritable) {
    return problemAnswer(encapsulate(unwritable))
  }
}

export function sendProblem(
  { request, response, cors }: ServerExchange,
  exception: EncapsulatedException,
  status?: number,
  declared?: MethodDeclaration['errors'],
): void {
  const answer = problemAnswer(exception, declared, status)
  // A cache may keep a 404 without being told to.
  const headers = { ...withType(cors, PROBLEM), 'cache-control': 'no-store' }
  response.send(answer.status, headers, request.method === 'HEAD' ? '' : answer.body)
}
