const scenes = require('./scenes.cjs')

// Before anything loads, as `fakeTimers: { enableGlobally: true }` has it. Jest fakes ticks and microtasks too.
jest.useFakeTimers()

for (const [name, scene] of Object.entries(scenes))
  test(name, () => scene(require, (ms) => jest.advanceTimersByTime(ms)), 10_000)
