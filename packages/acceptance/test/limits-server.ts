// Serves every coder in a process of its own, and prints the addresses.
import { serve, service } from '@asir/core'
import { http } from '@asir/http'
import { tcp } from '@asir/tcp'
import { zmq } from '@asir/zmq'
import { CODERS } from './coders.js'

let held = 0
const Work = service('Work', {
  echo: (value) => value,
  hold: () => new Promise(() => held++),
  held: () => held,
  peakMegabytes: () => process.resourceUsage().maxRSS / 1024,
})
const transports = {
  ...Object.fromEntries(
    Object.entries(CODERS).map(([name, coder]) => [name, tcp('tcp://127.0.0.1:0', { coder })]),
  ),
  impatient: tcp('tcp://127.0.0.1:0', { frameTimeout: 300 }),
  http: http('http://127.0.0.1:0', { frameTimeout: 300 }),
  zmq: zmq('tcp://127.0.0.1:0'),
}
const urls = {}
for (const [name, transport] of Object.entries(transports))
  urls[name] = (await serve(transport, [Work], { onError() {} })).url
console.log(JSON.stringify(urls))
