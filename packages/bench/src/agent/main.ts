// A process that does what the benchmark asks. It uses plain IPC, to leave ASIR's code to the measured calls.
import * as growth from './growth-tasks.js'
import * as postgres from './postgres-tasks.js'
import * as speed from './speed-tasks.js'
import * as streams from './stream-tasks.js'

const tasks = { ...speed, ...growth, ...streams, ...postgres }

export type Tasks = typeof tasks

process.on('message', async ([name, ...args]: [keyof Tasks, ...never[]]) => {
  process.send?.({ value: await (tasks[name] as (...args: never[]) => unknown)(...args) })
})
process.on('disconnect', () => process.exit())
