// Lists the scenarios, or runs those whose names hold one of the given words.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const dir = join(import.meta.dirname, 'scenarios')
const words = process.argv.slice(2)
const names = readdirSync(dir).flatMap((file) => (file.endsWith('.ts') ? file.slice(0, -3) : []))
const chosen = names.filter((name) => words.some((word) => word === 'all' || name.includes(word)))
const pathOf = (name: string): string => join(dir, `${name}.ts`)
const summaryOf = (name: string): string | undefined =>
  /^\/\/ (.*)/.exec(readFileSync(pathOf(name), 'utf8'))?.[1]

if (chosen.length === 0) {
  for (const name of names) console.log(name.padEnd(30), summaryOf(name))
  console.log('\nRun some: npm run examples -- 11 pipe\nRun all:  npm run examples -- all')
  process.exitCode = Math.min(words.length, 1)
}
for (const name of chosen) {
  const child = spawn(process.execPath, [...process.execArgv, pathOf(name)], { stdio: 'inherit' })
  console.log(`\n${name}: ${summaryOf(name)}\nthe caller is process ${child.pid}`)
  if ((await once(child, 'exit'))[0] !== 0) process.exitCode = 1
}
