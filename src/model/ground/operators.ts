import type { Draft, Operator } from '../../filter/index.js'
import { type Field, keyOf, operatorOfName } from '../../schema/index.js'
import { type Context, cited } from './context.js'
import { isNegation, tellsOfLack, withCues } from './cues.js'
import type { Placed, PlacedTree } from './placed.js'
import type { Wording } from './wording.js'

// A model's operator, held against the words beside its value.

/** The operator that the query surely means, where a model's `eq` or `in` says something else. */
export function meantOperator({ op, value }: Draft, field: Field, wording: Wording): Operator | 'between' | undefined {
  if (op === 'in' && isRange(value, field, wording)) return 'between'
  if ((op !== 'eq' && op !== 'in') || field.type !== 'string') return undefined
  const values = [value].flat()
  // In "red, but not red wine" the value is both wanted and denied.
  const standsOnce = (item: unknown) => keyOf(wording.text).split(keyOf(String(item))).length === 2
  if (values.length === 0 || !values.every((item) => wording.denies(item, values) && standsOnce(item))) return undefined
  // "Nothing except red" and "why not red" ask for it.
  const turns = wording.tokens.filter((token) => (isNegation(token) && token.norm !== 'nor') || token.norm === 'why')
  if (turns.length > 1 || tellsOfLack(`${field.name} ${field.description ?? ''}`)) return undefined
  return op === 'eq' ? 'neq' : 'nin'
}

/** `in [50, 100]` for "50 to 100". "2-3 bedrooms" are rightly just those two. */
function isRange(value: unknown, { type, values }: Field, { quantities, tokens }: Wording): boolean {
  const [low, high, third] = Array.isArray(value) ? value : []
  if (typeof low !== 'number' || typeof high !== 'number' || third !== undefined || values) return false
  if (type === 'integer' ? high - low <= 1 : type !== 'number' || high <= low) return false
  const second = quantities.find((quantity) => quantity.value === high)
  const first = quantities.find(({ end }) => end + 1 === second?.start)
  const link = first && tokens[first.end]?.norm
  return link === '-' || link === 'to' || (link === 'and' && tokens[(first?.start ?? 0) - 1]?.norm === 'between')
}

/**
 * Warns of each bound that runs against the query's own "under" or "over". It is not mended, since it may be right:
 * "for kids under 10" can be a `max_age` of at least 10.
 */
export function doubtBounds(tree: PlacedTree, context: Context): void {
  if (tree.kind === 'not' || context.wording.tokens.some(isNegation)) return
  if (tree.kind !== 'condition') {
    for (const child of tree.children) doubtBounds(child, context)
    return
  }
  const words = contraryWords(tree, context.wording)
  if (words === undefined) return
  const { field, op, value } = tree
  const message = `The model read ${cited(words)} as ${op} ${cited(value)} for ${cited(field)}, which may be wrong.`
  context.warnings.push({ code: 'operator_doubted', message, field })
}

function contraryWords({ field, op, value, places }: Placed, wording: Wording): string | undefined {
  const [place, other] = places
  const quantity = wording.quantities.find(({ start }) => place && start >= place.start && start < place.end)
  if (!quantity || other || quantity.value !== value || operatorOfName(field) !== 'eq') return undefined
  // A number that the query has twice may have been placed at the wrong one.
  if (wording.quantities.some((twin) => twin !== quantity && twin.value === value)) return undefined
  const { cue, ...cued } = withCues(wording.tokens, quantity)
  // "From 2020" and "within 5 miles" are often exact, where "under" and "over" never are.
  if (cue !== 'lt' && cue !== 'gt') return undefined
  return op.startsWith(cue) ? undefined : wording.textAt(cued)
}
