import { isRangeOperator, valuesOf } from '../../filter/index.js'
import { valueIndexOf } from '../../schema/index.js'
import { isFiller, looksForeign, root, type Token, tokenize, wordSet, wordsOfName } from '../../text/index.js'
import type { Context } from './context.js'
import { asksForOrder, isNegation } from './cues.js'
import type { Placed } from './placed.js'

/** The parts of an answer that take words from the query. */
export interface Taken {
  readonly conditions: readonly Placed[]
  readonly sort: readonly { field: string }[]
  readonly limit: number | null
}

/**
 * Of the words that a model left out of its text, those that its answer does not explain. A condition whose value is not
 * in the query explains one run of words: "slopes", where it says skiing.
 */
export function unexplained(omitted: readonly Token[], taken: Taken, context: Context): Token[] {
  const { tokens } = context.wording
  // In another language, only the model can tell a content word from a small one.
  if (taken.conditions.length > 0 && looksForeign(tokens, valueIndexOf(context.question.schema).words)) return []
  const related = relatedRoots(taken, context)
  const rest = omitted.filter((token) => !related.has(root(token.stem)) && !isScaffolding(token, taken, tokens))
  const runs = rest.filter((token, index) => index === 0 || tokens[tokens.indexOf(token) - 1] !== rest[index - 1])

  const unplaced = new Set(taken.conditions.map(({ field }) => field))
  for (const { field, span } of taken.conditions) if (span) unplaced.delete(field)
  const isSortUnplaced = taken.sort.length > 0 && !asksForOrder(tokens)
  return runs.length <= unplaced.size + Number(isSortUnplaced) ? [] : rest
}

/** The roots of all the words in which the schema speaks of the answer's fields and values. */
function relatedRoots({ conditions, sort }: Taken, { question: { schema } }: Context): Set<string> {
  const names = [...conditions, ...sort].flatMap(({ field: name }) => {
    const { aliases = [], unit = '', description = '' } = schema.fields.get(name) ?? {}
    const representations = schema.representations?.filter(({ field }) => field === name) ?? []
    return [name, unit, description, ...aliases, ...representations.map((representation) => representation.name)]
  })
  const values = conditions.flatMap((condition) => valuesOf(condition).filter((value) => typeof value === 'string'))
  return new Set(tokenize([...names, ...values].flatMap(wordsOfName).join(' ')).map(({ stem }) => root(stem)))
}

const LINKS = wordSet(`
  w located based priced costing cost costs called named titled made built written contains containing includes starts
  starting begins ends ending near per old required needed allowed out besides outside anyone
`)
const COMPARING = wordSet('between within exactly more less fewer most least through till onwards')
const RANKING = wordSet('low high recent recently expensive')

/** Whether a word only leads up to a condition or a sort, or tells what a number counts. */
function isScaffolding(token: Token, { conditions, sort }: Taken, tokens: readonly Token[]): boolean {
  const { norm } = token
  const at = tokens.indexOf(token)
  if (sort.length > 0 && (RANKING.has(norm) || /^(most|least)$/.test(tokens[at - 1]?.norm ?? ''))) return true
  if (conditions.length > 0 && LINKS.has(norm)) return true
  if (isNegation(token)) return conditions.some(({ op, value }) => value === false || (op !== 'eq' && op !== 'in'))

  const figures = conditions.filter(({ op, value }) => isRangeOperator(op) || /^[\d.-]+$/.test(String(value)))
  const places = figures.flatMap((condition) => condition.places)
  if (places.length > 0 && (COMPARING.has(norm) || tokens[at + 1]?.norm === 'than')) return true
  // "Departing on 3 May", but not "for running under $50".
  const isVerb = /(ed|ing)$/.test(norm) && tokens[at - 1]?.norm !== 'for'
  const leadsUp = ({ start }: { start: number }) =>
    start > at && tokens.slice(at + 1, start).every((between) => isFiller(between.norm))
  const isUnit = token.glued && tokens[at - 1]?.kind === 'number' && places.some(({ end }) => end === at)
  return isUnit || (isVerb && places.some(leadsUp))
}
