import { randomBytes, randomUUID, scrypt, timingSafeEqual } from 'node:crypto'
import { promisify } from 'node:util'

export interface User {
  email: string
  isAdmin: boolean
}

// A real application keeps these in its database, with a salt for each account and sessions that expire.
const salt = randomBytes(16)
const hash = (password: string): Promise<Buffer> => promisify(scrypt)(password, salt, 32) as Promise<Buffer>
const accounts = [
  { user: { email: 'customer@example.com', isAdmin: false }, key: await hash('sesame') },
  { user: { email: 'admin@example.com', isAdmin: true }, key: await hash('sesame') },
]
const sessions = new Map<string, User>()

/** Gives a new session's id, if the password is right. */
export async function startSession(email: string, password: string): Promise<string | undefined> {
  const key = await hash(password)
  const account = accounts.find(({ user }) => user.email === email)
  if (!account || !timingSafeEqual(account.key, key)) return undefined
  const id = randomUUID()
  sessions.set(id, account.user)
  return id
}

export const userOf = (session = ''): User | undefined => sessions.get(session)
export const endSession = (session = ''): boolean => sessions.delete(session)
