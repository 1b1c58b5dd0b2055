export const DAY = 86_400_000

/** For a worker that must keep its claims: short, yet a busy machine still renews it in time. */
export const LEASE = 1000

/** For a worker that is about to die, so that its jobs come back soon. */
export const DYING_LEASE = 500

export const SILENCE = 500

/** How long a check watches for what must not happen. A slow machine can hide a fault then, but not invent one. */
export const WATCH = 300
