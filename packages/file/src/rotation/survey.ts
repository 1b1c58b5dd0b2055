// Decides which files around a log are its unread rotations.
import { basename } from 'node:path'
import { AsirError, describeError, type ErrorListener } from '@asir/core'
import { statIfPresent } from '../paths.js'
import type { QueueFiles } from '../queue/queue-files.js'
import { type Contents, contentsOf, type Found, finder } from './finder.js'
import type { History, LogRecord, Place, Progress } from './history.js'
import { readLedger } from './ledger.js'
import { shapeOf } from './names.js'
import { markAt, markIn, type Source } from './source.js'
import { stampName } from './stamp.js'
import { twinJudge } from './twins.js'

/** Gives the unread rotations, oldest first. `live` is the file at the log's path, or the last that was. */
export type Survey = (live: Source | undefined) => Promise<Found[]>

interface Scene {
  /** Each head's position in the rotation list. */
  readonly listed: Map<string, number>
  readonly found: Found[]
  readonly live: (Contents & { source: Source }) | undefined
  /** `live` was not rotated meanwhile. */
  readonly isCurrent: boolean
  readonly unreadable: Map<string, string>
}

const MOST_LOOKS = 6
const ADVICE = 'if it is, run it with replay, and otherwise move it away'

/** Whether the record belongs to this very file, and not to another with the same head. */
async function isReadUnder(record: LogRecord | undefined, source: Source): Promise<boolean> {
  if (record?.state !== 'open' || record.offset === 0 || record.inode !== String(source.stats.ino))
    return false
  return (await markAt(source, record.offset)) === record.mark
}

export function surveyor(
  files: QueueFiles,
  progress: Progress,
  past: History,
  onError: ErrorListener,
): Survey {
  const { log, codec } = files
  const find = finder(files)
  const judge = twinJudge()
  const reported = new Set<string>()
  let inherited = progress.tracked ? undefined : progress.place
  // An empty log has no head, so only its inode can identify it after a rotation.
  let empty = progress.place?.offset === 0 ? progress.place.inode : undefined

  function report(text: string): void {
    if (!reported.has(text)) onError(new AsirError('decode', text))
    reported.add(text)
  }

  function reportLost(offset: number): void {
    report(
      `${log} was replaced or edited before offset ${offset}, and no rotated copy is beside it; jobs that followed there have not run. If rotated logs go to another folder, name it in rotatedDir`,
    )
  }

  function reportDoubt(file: Found, doubt: string): void {
    report(`cannot tell whether ${file.path} is an unread rotation of ${log}: ${doubt}; ${ADVICE}`)
  }

  function pass(file: Found, doubt?: string, state: 'passed' | 'doubted' = 'passed'): void {
    past.note(file.head, state)
    if (doubt) reportDoubt(file, doubt)
  }

  function absent({ listed, found, live }: Scene): string[] {
    const present = new Set([live?.head, ...found.map(({ head }) => head)])
    const open = past.all().flatMap(({ head, state }) => (state === 'open' ? [head] : []))
    return [...open, ...[...listed.keys()].filter((head) => !past.get(head))].filter(
      (head) => !present.has(head),
    )
  }

  async function look(source: Source | undefined, widely: boolean): Promise<Scene> {
    // The rotation list is read first, so that each file that it names already exists when the folder is listed.
    const heads = await readLedger(log).catch((cause) => {
      report(`cannot read the list of the rotations of ${log}: ${describeError(cause)}`)
      return []
    })
    const listed = new Map([...heads].map((head, index) => [head, index]))
    const contents = source && (await contentsOf(source, codec))
    const { found, unreadable } = await find(widely)
    const inode = source?.stats.ino
    const isCurrent =
      (await statIfPresent(log))?.ino === inode &&
      (source && (await contentsOf(source, codec)))?.head === contents?.head
    return {
      listed,
      unreadable,
      isCurrent,
      live: source && contents && { ...contents, source },
      found: isCurrent ? found.filter((file) => file.inode !== String(inode)) : found,
    }
  }

  /**
   * A listing that is made during a rotation can miss a file, so anything unexpected must show in two snapshots in a
   * row.
   */
  async function lookUntilSure(source: Source | undefined): Promise<{ scene: Scene; isSure: boolean }> {
    const summary = ({ listed, found }: Scene): string =>
      [listed.size, ...found.map(({ path, head }) => path + head)].join()
    const isUnknown = ({ head, claimed, likeness }: Found): boolean =>
      !claimed && likeness !== 'none' && !past.get(head) && !scene.listed.has(head)
    let scene = await look(source, inherited !== undefined)
    let isSure = absent(scene).length === 0 && scene.unreadable.size === 0 && !scene.found.some(isUnknown)
    for (let looks = 1; !isSure && looks < MOST_LOOKS; looks++) {
      const before = summary(scene)
      scene = await look(source, inherited !== undefined || absent(scene).length > 0 || looks > 1)
      isSure = summary(scene) === before && (absent(scene).length === 0 || looks > 1)
    }
    return { scene, isSure }
  }

  async function locate(place: Place, { found, live }: Scene): Promise<Found | 'live' | undefined> {
    const isSame = (file: Found): boolean => file.inode === place.inode
    const near = found.filter((file) => file.likeness !== 'none' && !file.claimed)
    if (place.offset === 0) return near.find(isSame)
    if (live && (await markAt(live.source, place.offset)) === place.mark) return 'live'
    for (const file of [...found.filter(isSame), ...near])
      if ((await markIn(file.path, place.offset)) === place.mark) return file
    return undefined
  }

  /** Builds a history from a checkpoint that has only a position. Everything before that position counts as read. */
  async function inherit(place: Place, scene: Scene): Promise<void> {
    const { listed, found, live } = scene
    const located = await locate(place, scene)
    const file = located === 'live' ? undefined : located
    const head = located === 'live' ? live?.head : file?.head
    const position = listed.get(head ?? '') ?? (located === 'live' ? listed.size : undefined)
    if (head) past.set({ ...place, head, state: 'open' })
    else if (place.offset > 0) reportLost(place.offset)
    for (const [earlier, index] of listed) if (index < (position ?? 0)) past.note(earlier, 'passed')
    for (const other of found) {
      if (past.get(other.head) || (position !== undefined && listed.has(other.head))) continue
      if (!listed.has(other.head) && (other.claimed || other.likeness === 'none')) continue
      const sent = (other.sent ?? Number.NaN) - (file?.sent ?? progress.savedAt)
      const isNewer = other.modified >= (file?.modified ?? progress.savedAt)
      if (located === 'live') pass(other)
      else if (sent > 0 || (isNewer && !(file && sent < 0))) continue
      else if (file)
        pass(other, other.modified > file.modified ? 'it was changed after a later log' : undefined)
      else pass(other, place.offset > 0 ? 'the log that the checkpoint points to is gone' : undefined)
    }
  }

  /** A backup of the live log, or the copy that is made just before truncating it. */
  async function copiesLive(file: Found, { live, isCurrent }: Scene): Promise<boolean> {
    if (!isCurrent || file.head !== live?.head || file.inode === past.get(file.head)?.inode) return false
    if (file.compressed && file.stamp) return true
    return (await markIn(file.path, file.size)) === (await markAt(live.source, file.size))
  }

  /**
   * Why a file that is not in the rotation list may not be a rotation, or undefined if it is one. The first release and
   * Ruby list no files.
   */
  function doubtAbout(
    file: Found,
    { listed, found, live, isCurrent }: Scene,
    hasRotated: boolean,
  ): string | undefined {
    if (file.stamp && file.stamp.name !== stampName(log)) return `it was begun as ${file.stamp.name}`
    if (file.inode === empty) return undefined
    if (!hasRotated) return 'it appeared although the log was not rotated'
    if (isCurrent && Number(file.sent) > Number(live?.sent)) return 'it begins later than the log does'
    const isOwn = ({ head, inode }: Found): boolean =>
      listed.has(head) || inode === empty || ['open', 'read'].includes(past.get(head)?.state ?? '')
    const shape = shapeOf(basename(file.path))
    if (
      file.likeness === 'likely' ||
      found.some((own) => isOwn(own) && shapeOf(basename(own.path)) === shape)
    )
      return undefined
    return 'another queue or a backup could have that name'
  }

  function isUnread(file: Found, scene: Scene, hasRotated: boolean): boolean {
    const record = past.get(file.head)
    if (record?.state === 'passed') return false
    // A writer lists a file only after its first write.
    if (record?.state === 'doubted') return scene.listed.has(file.head)
    if (record?.state === 'read') {
      const size = record.size ?? 0
      if (file.anonymous && file.inode !== record.inode && file.modified > (record.modified ?? 0) + 1) {
        if (file.likeness === 'likely') reportDoubt(file, 'it begins as one that was read')
        return false
      }
      return file.compressed ? file.size !== size % 2 ** 32 : file.size > size
    }
    if (record || scene.listed.has(file.head)) return true
    if (file.claimed || file.likeness === 'none') return false
    const doubt = doubtAbout(file, scene, hasRotated)
    if (doubt) pass(file, doubt, 'doubted')
    return doubt === undefined
  }

  /** Leaves out copies, and files that have a log's head but other contents. */
  async function originals(scene: Scene, isSure: boolean): Promise<Found[]> {
    const byHead = new Map<string, Found[]>()
    for (const file of scene.found)
      if (!(await copiesLive(file, scene))) byHead.set(file.head, [...(byHead.get(file.head) ?? []), file])
    const files: Found[] = []
    for (const [head, twins] of byHead) {
      const record = past.get(head)
      const isOurs = record ? record.state !== 'passed' : scene.listed.has(head)
      const live = scene.isCurrent && head === scene.live?.head ? scene.live : undefined
      const { kept, doubted } =
        live && !live.stamp && (await isReadUnder(record, live.source))
          ? { kept: [], doubted: twins }
          : await judge(twins, record, live !== undefined)
      files.push(...kept)
      for (const file of doubted)
        if (isSure && !file.claimed && (isOurs || (!record && file.likeness !== 'none')))
          reportDoubt(file, 'it begins as another log does, or was edited')
    }
    return files
  }

  function reportAbsent(scene: Scene): void {
    let unread = 0
    for (const head of absent(scene)) {
      const record = past.get(head)
      if (record) {
        past.set({ ...record, state: 'missing' })
        reportLost(record.offset)
      } else {
        past.note(head, 'missing')
        unread++
      }
    }
    if (unread === 0) return
    const text = `cannot find ${unread} of the rotated logs of ${log}, whose jobs have not run unless a log was only edited; put them back beside it, or name their folder in rotatedDir`
    onError(new AsirError('decode', text))
  }

  function oldestFirst(unread: Found[], { listed }: Scene): Found[] {
    const byAge = (a: Found, b: Found): number =>
      Number(a.sent) - Number(b.sent) ||
      a.modified - b.modified ||
      // As logrotate numbers them.
      b.path.localeCompare(a.path, 'en', { numeric: true })
    const position = (file: Found): number => listed.get(file.head) ?? Number.NaN
    // Of two copies the longer comes first, since the shorter may end inside a frame.
    return unread.sort((a, b) =>
      a.head === b.head ? b.size - a.size : position(a) - position(b) || byAge(a, b),
    )
  }

  return async (source) => {
    const { scene, isSure } = await lookUntilSure(source)
    for (const [path, reason] of isSure ? scene.unreadable : [])
      report(`cannot read ${path}, which may hold jobs of ${log}: ${reason}`)
    if (inherited) await inherit(inherited, scene)
    inherited = undefined
    const hasRotated = !scene.isCurrent || past.get(scene.live?.head ?? '')?.state !== 'open'
    const unread = (await originals(scene, isSure)).filter((file) => isUnread(file, scene, hasRotated))
    const isGone = empty !== undefined && empty !== String(source?.stats.ino)
    if (
      isGone &&
      scene.listed.size === 0 &&
      unread.length === 0 &&
      !scene.found.some(({ inode }) => inode === empty)
    )
      reportLost(0)
    empty = undefined
    // After a rotation, the file that seems to be absent may be the new live log.
    if (isSure && scene.isCurrent) reportAbsent(scene)
    return oldestFirst(unread, scene)
  }
}
