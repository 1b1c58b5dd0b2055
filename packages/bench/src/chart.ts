import type { Entrant, Race } from './figures.js'
import { figure } from './report.js'

const [WIDTH, LABELS, BARS, LINE] = [720, 190, 440, 20]

const text = (x: number, y: number, words: string, more = ''): string =>
  `<text x="${x}" y="${y + 14}"${more}>${words.replace(/[<&]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</text>`

/** An SVG with a group of bars for each kind of work, scaled to its fastest. */
export function chart(races: readonly Race[]): string {
  const groups = new Map<string, Set<Entrant>>()
  for (const { work, unit, entrants } of races) {
    const title = `${work} (${unit})`
    groups.set(title, new Set([...(groups.get(title) ?? []), ...entrants]))
  }
  const shapes: string[] = []
  let y = LINE / 2
  for (const [title, entrants] of groups) {
    const fastest = Math.max(...[...entrants].map(({ rate }) => rate))
    shapes.push(text(10, y, title, ' font-weight="bold"'))
    for (const { name, rate } of entrants) {
      y += LINE
      const length = Math.max(1, Math.round((BARS * rate) / fastest))
      const bar = `<rect x="${LABELS}" y="${y + 2}" width="${length}" height="${LINE - 4}" fill="${name === 'ASIR' ? '#0b6bcb' : '#9aa5b1'}"/>`
      shapes.push(
        text(LABELS - 8, y, name, ' text-anchor="end"'),
        bar,
        text(LABELS + length + 6, y, figure(rate)),
      )
    }
    y += 1.5 * LINE
  }
  const open = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y}" font-family="sans-serif" font-size="12">`
  return [
    open,
    '<title>ASIR beside its peers</title>',
    '<rect width="100%" height="100%" fill="white"/>',
    ...shapes,
    '</svg>\n',
  ].join('\n')
}
