import { isRangeOperator, isTextOperator, type RangeOperator, type Scalar } from '../../filter/index.js'
import { backslashed, depthOf, everyNumber, patternOf, printTree, RANGES, TEXT_TESTS } from '../print/index.js'
import type { Target, Term } from '../target.js'

type Bounds<Value> = Partial<Record<RangeOperator, Value>>
type Pattern = Record<string, { value: string; case_insensitive: true }>

/** As much of the query language as is used, so that the official clients take it without a cast. */
type Query =
  | { term: Record<string, Scalar> }
  | { terms: Record<string, Scalar[]> }
  | { range: Record<string, Bounds<number> | Bounds<string>> }
  | { exists: { field: string } }
  | { prefix: Pattern }
  | { wildcard: Pattern }
  | { bool: { filter?: Query[]; should?: Query[]; minimum_should_match?: 1; must_not?: Query[] } }
  | { match_none: Record<string, never> }

/** `indices.query.bool.max_nested_depth` is 30, and a negation takes one more level. */
const DEEPEST = 28

/** OpenSearch takes 1,024 clauses, and counts up to three for a negated number. */
const MOST_CONDITIONS = 300

/** A field of whole numbers answers a larger one with an error. */
const fitsLong = (number: number) => Math.abs(number) < 2 ** 63

/** `exists` reads a star in a name as a wildcard. */
const hasField = ({ field }: { field: string }) => !field.includes('*') && !field.split('.').includes('')

/** `case_insensitive` folds ASCII only, so a star has to stand for the other letters that have case. */
const UNFOLDED = /(?:(?!\p{ASCII})\p{Changes_When_Casemapped})+/gu

const wildcardOf = (term: Term) => patternOf(term, '*', (text) => backslashed(/[\\*?]/g)(text).replace(UNFOLDED, '*'))
const isFolded = ({ value }: Term) => String(value).search(UNFOLDED) === -1

function accepts(term: Term): boolean | 'wider' {
  if (!hasField(term) || !everyNumber(term, fitsLong)) return false
  if (isTextOperator(term.op)) return isFolded(term) || (/[^*]/.test(wildcardOf(term)) && 'wider')
  // `terms` has options of these names beside its field.
  return term.op !== 'in' || (term.value.length <= 65_536 && term.field !== 'boost' && term.field !== '_name')
}

const mustNot = (query: Query): Query => ({ bool: { must_not: [query] } })

function queryOf(term: Term): Query {
  const { field, op, value } = term
  if (op === 'exists') return value ? { exists: { field } } : mustNot({ exists: { field } })
  if (isRangeOperator(op)) return { range: { [field]: { [op]: value } } }
  if (op === 'prefix' && isFolded(term)) return { prefix: { [field]: { value, case_insensitive: true } } }
  if (isTextOperator(op)) return { wildcard: { [field]: { value: wildcardOf(term), case_insensitive: true } } }
  return typeof value === 'object' ? { terms: { [field]: [...value] } } : { term: { [field]: value } }
}

export const elasticsearch: Target<Query, Record<string, { order: 'asc' | 'desc'; missing: '_last' }>[]> = {
  name: 'elasticsearch',
  operators: ['eq', 'in', ...RANGES, 'exists', ...TEXT_TESTS],
  groups: ['or', 'not'],
  dates: true,
  maxConditions: MOST_CONDITIONS,
  accepts,
  print(tree) {
    if (depthOf(tree) > DEEPEST) return undefined
    return printTree<Query>(tree, {
      term: queryOf,
      and: (filter) => ({ bool: { filter } }),
      or: (should) => ({ bool: { should, minimum_should_match: 1 } }),
      not: mustNot,
    })
  },
  never: () => ({ match_none: {} }),
  printSort: (keys) =>
    keys.every(hasField) ? keys.map(({ field, order }) => ({ [field]: { order, missing: '_last' } })) : undefined,
}
