import { isRangeOperator, type Scalar, valuesOf } from '../../filter/index.js'
import {
  COMPARISONS,
  distinctBy,
  everyNumber,
  everyText,
  isNegative,
  isOrderedAsStored,
  isPlainNumber,
  printInfix,
  signOf,
} from '../print/index.js'
import type { Target, Term, TermTree } from '../target.js'

const hasField = ({ field }: { field: string }) => /^[A-Za-z_][\w-]*(\.[\w-]+)*$/.test(field)

/** Words in lower case, without accents or symbols, each cut at 100 bytes: 25 characters at the least. */
const tokensOf = (text: string) =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\s]/gu, '')
    .split(/\s+/)
    .map((word) => word.slice(0, /^\w*$/.test(word) ? 100 : 25))
    .filter(Boolean)
    .join(' ')

/** Nothing escapes a backtick. Even between them, a last star asks for a prefix and quotes for a phrase. */
const isWritable = (text: string) => !/[`\p{Cc}]|[*\\]\s*$|^\s*".*"\s*$/u.test(text) && tokensOf(text) !== ''

const literal = (value: Scalar) => (typeof value === 'string' ? `\`${value}\`` : String(value))

function clauseOf(term: Term): string {
  const values = valuesOf(term).map(literal).join(',')
  if (isRangeOperator(term.op)) return `${term.field}:${signOf(term)}${values}`
  return `${term.field}:${isNegative(term) ? '!=' : '='}${typeof term.value === 'object' ? `[${values}]` : values}`
}

/** The default of `filter-by-max-ops`. It counts each && and || too, and in older releases each parenthesis. */
const MOST_OPERATIONS = 100

const sizeOf = (tree: TermTree): number =>
  tree.kind === 'and' || tree.kind === 'or' ? tree.children.reduce((sum, child) => sum + sizeOf(child) + 1, 1) : 1

export const typesense: Target<string, string> = {
  name: 'typesense',
  // Its prefix test tries four words at most, and so loses hits.
  operators: COMPARISONS,
  groups: ['or'],
  accepts: (term) =>
    hasField(term) &&
    everyText(term, isWritable) &&
    everyNumber(term, isPlainNumber) &&
    (typeof term.value !== 'object' || term.type !== 'boolean'),
  tellsApart: distinctBy(tokensOf),
  print: (tree) =>
    sizeOf(tree) > MOST_OPERATIONS ? undefined : printInfix(tree, { and: '&&', or: '||', term: clauseOf }),
  maxSortKeys: 3,
  printSort: (keys) =>
    keys.every(hasField) && keys.every(isOrderedAsStored)
      ? keys.map(({ field, order }) => `${field}:${order}`).join(',')
      : undefined,
}
