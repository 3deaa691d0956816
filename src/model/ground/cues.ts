import type { Operator } from '../../filter/index.js'
import { phraseList, type Token, tokenize, wordSet, wordsOfName } from '../../text/index.js'
import type { Place } from './wording.js'

// The words around a value that say how it is meant. They belong to its condition, and not to `text`.

type Cue = Operator | 'about'

export type CuedPlace = Place & { readonly cue?: Cue }

const phrases = (table: Partial<Record<Cue, string>>) =>
  Object.entries(table)
    .flatMap(([cue, list]) =>
      phraseList(list).map((text) => ({ cue: cue as Cue, words: tokenize(text).map(({ norm }) => norm) })),
    )
    .sort((a, b) => b.words.length - a.words.length)

const BEFORE = phrases({
  lt: 'under, below, before, less than, fewer than, cheaper than, lower than, smaller than, earlier than, <, &lt;',
  gt: 'over, above, after, more than, greater than, higher than, larger than, later than, >, &gt;',
  lte: 'up to, at most, max, maximum, within, until, no more than, not more than, not over, <=, ≤, &lt;=',
  gte: 'at least, from, since, min, minimum, between, no less than, not less than, not under, >=, ≥, &gt;=',
  neq: 'not, no, non-, non, neither, without, except, excluding, other than, not a, not in, not from, !=',
  eq: 'exactly, =',
  about: 'around, about, roughly, approximately, ~',
})

const AFTER = phrases({
  lte: 'or less, or fewer, or under, or below, or older, or earlier, and under, and below, max, tops',
  gte: 'or more, or above, or over, or newer, or later, or higher, or better, and up, and above, and over, +',
})

const standsAt = (tokens: readonly Token[], start: number, words: readonly string[]) =>
  words.every((word, offset) => tokens[start + offset]?.norm === word)

const isFigure = (token: Token | undefined) => /^[\d\p{Sc}]/u.test(token?.text ?? '')

/** A value's place with its cue words, and what they say. */
export function withCues(tokens: readonly Token[], { start, end }: Place): CuedPlace {
  // The "no" of "order no 12" is short for number.
  const isNumbered = tokens[start - 1]?.norm === 'no' && tokens[start]?.kind === 'number'
  const before = isNumbered ? undefined : BEFORE.find(({ words }) => standsAt(tokens, start - words.length, words))
  // The "or over" of "under 50 or over 100" leads up to the next number.
  const leadsOn = (at: number) => /^(under|below|over|above)$/.test(tokens[at]?.norm ?? '') && isFigure(tokens[at + 1])
  const afterAt = (at: number) => (leadsOn(at + 1) ? undefined : AFTER.find(({ words }) => standsAt(tokens, at, words)))
  // What is counted may stand between: "4 stars or more".
  const noun = !afterAt(end) && tokens[end - 1]?.kind === 'number' && tokens[end]?.kind === 'word' ? 1 : 0
  const after = afterAt(end + noun)
  return {
    start: start - (before?.words.length ?? 0),
    end: after ? end + noun + after.words.length : end,
    cue: (before ?? after)?.cue,
  }
}

const NEGATIONS = wordSet('not no non nothing none never neither nor without except exclude excluding avoid')

export const isNegation = ({ norm }: Token): boolean => NEGATIONS.has(norm) || norm.endsWith("n't")

/** Whether a name or a value itself tells of a lack: "no nuts" is rightly `free_from` nuts, or the diet Nut Free. */
export const tellsOfLack = (text: string): boolean =>
  /\b(free|no|not|non|without|except|exclu\w+|avoid|allerg\w+|restrict\w+)\b/.test(wordsOfName(text).join(' '))

const ORDERING = wordSet(
  'first last top sort sorted order ordered most least ascending descending asc desc best worst latest',
)

/** Whether some words only compare, negate or order. */
export const areCueWords = (tokens: readonly Token[]): boolean =>
  [...BEFORE, ...AFTER].some(({ words }) => words.length === tokens.length && standsAt(tokens, 0, words)) ||
  tokens.every(isOrderingWord)

/** Whether a word may be asking for a sort or a limit. */
export const isOrderingWord = ({ norm }: Token): boolean =>
  ORDERING.has(norm) || /^\w{3,}(?<!for|inter|harv|cont|requ)est$/.test(norm)

export const asksForOrder = (tokens: readonly Token[]): boolean => tokens.some(isOrderingWord)
