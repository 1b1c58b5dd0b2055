// Decides which files around a log are its unread rotations.
import { basename } from 'node:path'
import { AsirError, describeError, type ErrorListener } from '@asir/core'
import { statIfPresent } from '../paths.js'
import type { QueueFiles } from '../queue/queue-files.js'
import { duplicateResolver } from './duplicates.js'
import { type Contents, contentsOf, type Found, finder } from './finder.js'
import type { History, LogRecord, Place, Progress } from './history.js'
import { shapeOf } from './names.js'
import { readRotationList } from './rotation-list.js'
import { markAt, markIn, type Source } from './source.js'
import { stampName } from './stamp.js'

/** Gives the unread rotations, oldest first. `live` is the file at the log's path, or the last that was. */
export type Scan = (live: Source | undefined) => Promise<Found[]>

interface Snapshot {
  /** Each head's position in the rotation list. */
  readonly listed: Map<string, number>
  readonly found: Found[]
  readonly live: (Contents & { source: Source }) | undefined
  /** `live` was not rotated meanwhile. */
  readonly isCurrent: boolean
  readonly unreadable: Map<string, string>
}

const MOST_SNAPSHOTS = 6
const ADVICE = 'if it is, run it with replay, and otherwise move it away'

/** Whether the record belongs to this very file, and not to another with the same head. */
async function isReadUnder(record: LogRecord | undefined, source: Source): Promise<boolean> {
  if (record?.state !== 'open' || record.offset === 0 || record.inode !== String(source.stats.ino))
    return false
  return (await markAt(source, record.offset)) === record.mark
}

export function rotationScanner(
  files: QueueFiles,
  progress: Progress,
  fileHistory: History,
  onError: ErrorListener,
): Scan {
  const { log, codec } = files
  const find = finder(files)
  const resolveDuplicates = duplicateResolver()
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
    fileHistory.note(file.head, state)
    if (doubt) reportDoubt(file, doubt)
  }

  function absent({ listed, found, live }: Snapshot): string[] {
    const present = new Set([live?.head, ...found.map(({ head }) => head)])
    const open = fileHistory.all().flatMap(({ head, state }) => (state === 'open' ? [head] : []))
    return [...open, ...[...listed.keys()].filter((head) => !fileHistory.get(head))].filter(
      (head) => !present.has(head),
    )
  }

  async function takeSnapshot(source: Source | undefined, widely: boolean): Promise<Snapshot> {
    // The rotation list is read first, so that each file that it names already exists when the folder is listed.
    const heads = await readRotationList(log).catch((cause) => {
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
  async function stableSnapshot(
    source: Source | undefined,
  ): Promise<{ snapshot: Snapshot; isSure: boolean }> {
    const summary = ({ listed, found }: Snapshot): string =>
      [listed.size, ...found.map(({ path, head }) => path + head)].join()
    const isUnknown = ({ head, claimed, nameMatch }: Found): boolean =>
      !claimed && nameMatch !== 'none' && !fileHistory.get(head) && !snapshot.listed.has(head)
    let snapshot = await takeSnapshot(source, inherited !== undefined)
    let isSure =
      absent(snapshot).length === 0 && snapshot.unreadable.size === 0 && !snapshot.found.some(isUnknown)
    for (let snapshots = 1; !isSure && snapshots < MOST_SNAPSHOTS; snapshots++) {
      const before = summary(snapshot)
      snapshot = await takeSnapshot(
        source,
        inherited !== undefined || absent(snapshot).length > 0 || snapshots > 1,
      )
      isSure = summary(snapshot) === before && (absent(snapshot).length === 0 || snapshots > 1)
    }
    return { snapshot, isSure }
  }

  async function locate(place: Place, { found, live }: Snapshot): Promise<Found | 'live' | undefined> {
    const isSame = (file: Found): boolean => file.inode === place.inode
    const near = found.filter((file) => file.nameMatch !== 'none' && !file.claimed)
    if (place.offset === 0) return near.find(isSame)
    if (live && (await markAt(live.source, place.offset)) === place.mark) return 'live'
    for (const file of [...found.filter(isSame), ...near])
      if ((await markIn(file.path, place.offset)) === place.mark) return file
    return undefined
  }

  /** Builds a history from a checkpoint that has only a position. Everything before that position counts as read. */
  async function inherit(place: Place, snapshot: Snapshot): Promise<void> {
    const { listed, found, live } = snapshot
    const located = await locate(place, snapshot)
    const file = located === 'live' ? undefined : located
    const head = located === 'live' ? live?.head : file?.head
    const position = listed.get(head ?? '') ?? (located === 'live' ? listed.size : undefined)
    if (head) fileHistory.set({ ...place, head, state: 'open' })
    else if (place.offset > 0) reportLost(place.offset)
    for (const [earlier, index] of listed) if (index < (position ?? 0)) fileHistory.note(earlier, 'passed')
    for (const other of found) {
      if (fileHistory.get(other.head) || (position !== undefined && listed.has(other.head))) continue
      if (!listed.has(other.head) && (other.claimed || other.nameMatch === 'none')) continue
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
  async function copiesLive(file: Found, { live, isCurrent }: Snapshot): Promise<boolean> {
    if (!isCurrent || file.head !== live?.head || file.inode === fileHistory.get(file.head)?.inode)
      return false
    if (file.compressed && file.stamp) return true
    return (await markIn(file.path, file.size)) === (await markAt(live.source, file.size))
  }

  /**
   * Why a file that is not in the rotation list may not be a rotation, or undefined if it is one. The first release and
   * Ruby list no files.
   */
  function doubtAbout(
    file: Found,
    { listed, found, live, isCurrent }: Snapshot,
    hasRotated: boolean,
  ): string | undefined {
    if (file.stamp && file.stamp.name !== stampName(log)) return `it was begun as ${file.stamp.name}`
    if (file.inode === empty) return undefined
    if (!hasRotated) return 'it appeared although the log was not rotated'
    if (isCurrent && Number(file.sent) > Number(live?.sent)) return 'it begins later than the log does'
    const isOwn = ({ head, inode }: Found): boolean =>
      listed.has(head) || inode === empty || ['open', 'read'].includes(fileHistory.get(head)?.state ?? '')
    const shape = shapeOf(basename(file.path))
    if (
      file.nameMatch === 'likely' ||
      found.some((own) => isOwn(own) && shapeOf(basename(own.path)) === shape)
    )
      return undefined
    return 'another queue or a backup could have that name'
  }

  function isUnread(file: Found, snapshot: Snapshot, hasRotated: boolean): boolean {
    const record = fileHistory.get(file.head)
    if (record?.state === 'passed') return false
    // A writer lists a file only after its first write.
    if (record?.state === 'doubted') return snapshot.listed.has(file.head)
    if (record?.state === 'read') {
      const size = record.size ?? 0
      if (file.anonymous && file.inode !== record.inode && file.modified > (record.modified ?? 0) + 1) {
        if (file.nameMatch === 'likely') reportDoubt(file, 'it begins as one that was read')
        return false
      }
      return file.compressed ? file.size !== size % 2 ** 32 : file.size > size
    }
    if (record || snapshot.listed.has(file.head)) return true
    if (file.claimed || file.nameMatch === 'none') return false
    const doubt = doubtAbout(file, snapshot, hasRotated)
    if (doubt) pass(file, doubt, 'doubted')
    return doubt === undefined
  }

  /** Leaves out copies, and files that have a log's head but other contents. */
  async function originals(snapshot: Snapshot, isSure: boolean): Promise<Found[]> {
    const byHead = new Map<string, Found[]>()
    for (const file of snapshot.found)
      if (!(await copiesLive(file, snapshot))) byHead.set(file.head, [...(byHead.get(file.head) ?? []), file])
    const files: Found[] = []
    for (const [head, duplicates] of byHead) {
      const record = fileHistory.get(head)
      const isOurs = record ? record.state !== 'passed' : snapshot.listed.has(head)
      const live = snapshot.isCurrent && head === snapshot.live?.head ? snapshot.live : undefined
      const { kept, doubted } =
        live && !live.stamp && (await isReadUnder(record, live.source))
          ? { kept: [], doubted: duplicates }
          : await resolveDuplicates(duplicates, record, live !== undefined)
      files.push(...kept)
      for (const file of doubted)
        if (isSure && !file.claimed && (isOurs || (!record && file.nameMatch !== 'none')))
          reportDoubt(file, 'it begins as another log does, or was edited')
    }
    return files
  }

  function reportAbsent(snapshot: Snapshot): void {
    let unread = 0
    for (const head of absent(snapshot)) {
      const record = fileHistory.get(head)
      if (record) {
        fileHistory.set({ ...record, state: 'missing' })
        reportLost(record.offset)
      } else {
        fileHistory.note(head, 'missing')
        unread++
      }
    }
    if (unread === 0) return
    const text = `cannot find ${unread} of the rotated logs of ${log}, whose jobs have not run unless a log was only edited; put them back beside it, or name their folder in rotatedDir`
    onError(new AsirError('decode', text))
  }

  function oldestFirst(unread: Found[], { listed }: Snapshot): Found[] {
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
    const { snapshot, isSure } = await stableSnapshot(source)
    for (const [path, reason] of isSure ? snapshot.unreadable : [])
      report(`cannot read ${path}, which may hold jobs of ${log}: ${reason}`)
    if (inherited) await inherit(inherited, snapshot)
    inherited = undefined
    const hasRotated = !snapshot.isCurrent || fileHistory.get(snapshot.live?.head ?? '')?.state !== 'open'
    const unread = (await originals(snapshot, isSure)).filter((file) => isUnread(file, snapshot, hasRotated))
    const isGone = empty !== undefined && empty !== String(source?.stats.ino)
    if (
      isGone &&
      snapshot.listed.size === 0 &&
      unread.length === 0 &&
      !snapshot.found.some(({ inode }) => inode === empty)
    )
      reportLost(0)
    empty = undefined
    // After a rotation, the file that seems to be absent may be the new live log.
    if (isSure && snapshot.isCurrent) reportAbsent(snapshot)
    return oldestFirst(unread, snapshot)
  }
}
