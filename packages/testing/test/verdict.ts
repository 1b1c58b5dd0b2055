import { plan } from '../src/transport/plan.js'
import { Rig } from '../src/transport/rig.js'

// A fault that shows as a wait in vain costs this much. The steps before it must fit, even on a busy machine.
const WAIT_TIMEOUT = 8000

/** Runs the one check whose title has `words`. Gives `passes`, or the message that it failed with. */
export async function verdict(subject, words) {
  const [check, ...others] = plan(subject).checks.filter(({ title }) => title.includes(words))
  if (!check || others.length > 0) throw new Error(`"${words}" must name one of this subject's checks`)
  const rig = new Rig(subject, WAIT_TIMEOUT)
  const outcome = await check.run(rig).then(
    () => 'passes',
    (error) => error.message,
  )
  // A broken transport may fail to close, too.
  await rig.close().catch((error) => outcome !== 'passes' || Promise.reject(error))
  return outcome
}
