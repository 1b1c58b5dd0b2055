import { execFile } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { promisify } from 'node:util'
import type { Sample } from './agent/speed-tasks.js'

/** A request, which is a GET if it has no body, and how its answer must begin. */
export interface Exchange {
  readonly body?: unknown
  readonly answer: unknown
}

const posting = (body: unknown): string => `
wrk.method = "POST"
wrk.headers["content-type"] = "application/json"
wrk.body = [==[${JSON.stringify(body)}]==]`

const script = ({ body, answer }: Exchange): string => `${body === undefined ? '' : posting(body)}
local answer = [==[${JSON.stringify(answer)}]==]

function response(status, headers, body)
  if status ~= 200 or body:sub(1, #answer) ~= answer then
    io.stderr:write("A call came back as ", status, " ", body, "\\n")
    os.exit(1)
  end
end
`

/** Gives a function that has wrk repeat an exchange, for at least a second. Its script is written to `path`. */
export function wrk(
  path: string,
  connections: number,
  exchange: Exchange,
): (url: string, seconds: number) => Promise<Sample> {
  writeFileSync(path, script(exchange))
  return async (url, seconds) => {
    const { stdout } = await promisify(execFile)('wrk', [
      '-t1',
      `-c${connections}`,
      `-d${seconds}`,
      '-s',
      path,
      url,
    ])
    if (stdout.includes('Socket errors')) throw new Error(stdout)
    return { rate: Number(/Requests\/sec:\s*(\S+)/.exec(stdout)?.[1]) }
  }
}
