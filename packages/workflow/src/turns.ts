import { nextTurn, oncePerTick, watchCalls } from '@asir/core'

// So that a long replay does not keep the worker from renewing its claims.
const OUTCOMES_PER_TURN = 500

/** One run's code, as its turn sees it. */
export interface Turn {
  readonly onCall: Parameters<typeof watchCalls>[0]
  /** Gives the code one thing to react to, and tells whether there was one. */
  giveOne(): boolean
  /** With `isQuiet`, it has reacted to all that it can be given. */
  onEnd(isQuiet: boolean): void
}

let asked: Turn[] = []
let playing: Turn[] = []
let quiet: boolean[] = []
let given = 0

const playSoon = oncePerTick(play)

function play(): void {
  for (let turn = playing[quiet.length]; turn; turn = playing[quiet.length]) {
    watchCalls(turn.onCall)
    if (given < OUTCOMES_PER_TURN && turn.giveOne()) {
      given++
      playSoon()
      return
    }
    quiet.push(given < OUTCOMES_PER_TURN)
    given = 0
  }
  watchCalls(undefined)
  // They all go on in one tick, so that their writes and settlements are sent together.
  for (const [index, turn] of playing.splice(0).entries()) turn.onEnd(quiet[index] === true)
}

/** The runs play one by one at the start of a turn of the event loop, so that every promise callback is the playing one's. */
export function takeTurn(turn: Turn): void {
  if (asked.push(turn) > 1) return
  void nextTurn().then(() => {
    playing = asked
    asked = []
    quiet = []
    play()
  })
}
