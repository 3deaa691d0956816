import { type Scalar, valuesOf } from '../../filter/index.js'
import {
  backslashed,
  byteLength,
  COMPARISONS,
  depthOf,
  distinctBy,
  everyNumber,
  everyText,
  isOrderedAsStored,
  isPlainNumber,
  printInfix,
  signOf,
} from '../print/index.js'
import type { Target, Term } from '../target.js'

const KEYWORD = /^(AND|OR|IN|NOT|TO|EXISTS|IS|NULL|EMPTY|CONTAINS|STARTS|WITH)$/
const INDEXED_BYTES = 468
/** The parser stops at 150 levels, of which a pair of parentheses takes up to five. */
const DEEPEST = 24

const normalized = (text: string) => text.trim().normalize('NFKD').toLowerCase()
const quoted = (text: string) => `"${backslashed(/["\\]/g)(text)}"`
const literal = (value: Scalar) => (typeof value === 'string' ? quoted(value) : String(value))

const isWritable = (text: string) =>
  text.trim() !== '' && !/\p{Cc}/u.test(text) && byteLength(normalized(text)) < INDEXED_BYTES
const hasField = ({ field }: { field: string }) => isWritable(field) && !/^_(geo|vectors)/.test(field)

function expressionOf(term: Term): string {
  const name = /^[\w.-]+$/.test(term.field) && !KEYWORD.test(term.field) ? term.field : quoted(term.field)
  if (term.op === 'exists') {
    // EXISTS is true of null and of an empty list.
    const present = `(${name} EXISTS AND ${name} IS NOT NULL${term.list ? ` AND ${name} IS NOT EMPTY` : ''})`
    return term.value ? present : `NOT ${present}`
  }
  const values = valuesOf(term).map(literal).join(', ')
  if (typeof term.value === 'object') return `${name} ${term.op === 'nin' ? 'NOT IN' : 'IN'} [${values}]`
  return `${name} ${term.op === 'prefix' ? 'STARTS WITH' : signOf(term)} ${values}`
}

export const meilisearch: Target<string, string[]> = {
  name: 'meilisearch',
  // CONTAINS is behind an experimental switch.
  operators: [...COMPARISONS, 'exists', 'prefix'],
  groups: ['or', 'not'],
  accepts(term) {
    if (!hasField(term) || !everyText(term, isWritable) || !everyNumber(term, isPlainNumber)) return false
    // Trimmed and decomposed, " éclair" starts with "e".
    return term.op !== 'prefix' || 'wider'
  },
  tellsApart: distinctBy(normalized),
  print: (tree) =>
    depthOf(tree) > DEEPEST
      ? undefined
      : printInfix(tree, { and: 'AND', or: 'OR', term: expressionOf, not: (text) => `NOT (${text})` }),
  printSort: (keys) =>
    keys.every(hasField) && keys.every(isOrderedAsStored)
      ? keys.map(({ field, order }) => `${field}:${order}`)
      : undefined,
}
