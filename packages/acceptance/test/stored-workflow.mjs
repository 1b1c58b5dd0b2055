// The code of the runs in fixtures/workflows. It must go on matching their journals.
import { service } from '@asir/core'
import { event, workflow } from '@asir/workflow'

export function storedWorkflow(onStep) {
  const step = (flow, name) => flow.step(name, ({ key }) => onStep(name, key))
  const Stored = service('Stored', {
    echo: (value) => value,
    waits: workflow(async (flow, round) => {
      if (round === 1) return flow.restart(2)
      const first = await step(flow, 'first')
      const self = flow.child(Stored)
      return Promise.all([
        first,
        self.echo('ended'),
        self.$with({ id: 'child', delay: 2 ** 45 }).echo('delayed'),
        flow.wait(event('go')),
        step(flow, 'flaky'),
      ])
    }),
    undoes: workflow(async (flow) => {
      flow.undo(() => step(flow, 'undo'), { attempts: 2, backoff: { delay: 1 } })
      flow.undo(() => step(flow, 'done'))
      await flow.sleep(2 ** 45)
    }),
    takes: workflow((flow) => flow.wait(event('go'))),
  })
  return Stored
}
