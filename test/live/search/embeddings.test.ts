// The built service with real embeddings, on pgvector (PGlite, over the wire protocol) and on Qdrant Edge.
import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { startNode } from '../../http/harness/node.js'
import { BOATS, idsOf, SOURCE } from '../../search/shop.js'
import { freePort, npmPackages, once, pythonPackages, run } from '../install.js'
import { clientOf, scratchFolder, serve } from '../targets/processes.js'

const MODEL = 'Xenova/all-MiniLM-L6-v2'
const PYTHON = ['onnxruntime==1.31.1', 'tokenizers==0.23.3', 'qdrant-edge-py==0.9.0']
const PGLITE = [
  '@electric-sql/pglite@0.5.14',
  '@electric-sql/pglite-pgvector@0.0.15',
  '@electric-sql/pglite-socket@0.2.17',
]
const DOWNLOAD = `from huggingface_hub import hf_hub_download
for name in ["tokenizer.json", "onnx/model.onnx"]: hf_hub_download("${MODEL}", name, local_dir=".")`

const stops: (() => unknown)[] = []
let service: Awaited<ReturnType<typeof startNode>>
let absence = ''

async function startPostgres(rows: object[]): Promise<string> {
  const require = createRequire(join(npmPackages('pglite-socket', PGLITE), 'index.js'))
  const { vector } = require('@electric-sql/pglite-pgvector')
  const db = await require('@electric-sql/pglite').PGlite.create({ extensions: { vector } })
  await db.exec(`CREATE EXTENSION vector;
    CREATE TABLE boats (id int, name text, color text, price numeric, uses text[], added date, embedding vector(384))`)
  await db.query('INSERT INTO boats SELECT * FROM jsonb_populate_recordset(NULL::boats, $1::text::jsonb)', [
    JSON.stringify(rows),
  ])
  const port = await freePort()
  const server = new (require('@electric-sql/pglite-socket').PGLiteSocketServer)({ db, port, host: '127.0.0.1' })
  await server.start()
  stops.push(
    () => db.close(),
    () => server.stop(),
  )
  return `postgres://postgres@127.0.0.1:${port}/postgres?max=1`
}

beforeAll(async () => {
  const python = join(pythonPackages('embeddings', PYTHON), 'bin/python')
  let weights: string
  try {
    weights = once('minilm', MODEL, (cwd) => run(python, ['-c', DOWNLOAD], { cwd }))
  } catch (error) {
    absence = `${MODEL} cannot be downloaded: ${String(error).slice(-200)}`
    return
  }
  const port = await freePort()
  const url = `http://127.0.0.1:${port}`
  const send = clientOf(port)
  const embed = async (input: string) => (await send('POST', '/v1/embeddings', { input })).data[0].embedding
  stops.push(
    await serve(python, [fileURLToPath(new URL('serve.py', import.meta.url)), String(port), weights], () =>
      embed('up'),
    ),
  )

  const vectors = await Promise.all(BOATS.map(({ name, about }) => embed(`${name}. ${about}`)))
  await send('POST', '/collections/boats/points', {
    points: BOATS.map((boat, at) => ({ id: boat.id, vector: vectors[at], payload: boat })),
  })
  const database = await startPostgres(BOATS.map((boat, at) => ({ ...boat, embedding: JSON.stringify(vectors[at]) })))

  const schemas = scratchFolder()
  stops.push(schemas.remove)
  for (const id of ['postgres', 'qdrant']) writeFileSync(join(schemas.path, `${id}.json`), JSON.stringify(SOURCE))
  const bound = { fields: ['name'], embeddings: { url, model: MODEL }, timeoutMs: 60_000 }
  const backends = [
    { ...bound, schema: 'postgres', type: 'postgres', url: database, table: 'boats' },
    { ...bound, schema: 'qdrant', type: 'qdrant', url, collection: 'boats' },
  ]
  service = await startNode({
    args: ['--schemas', schemas.path],
    env: { QUERYSIEVE_BACKENDS: JSON.stringify(backends) },
  })
  stops.push(service.stop)
})

afterAll(async () => {
  for (const stop of stops.reverse()) await stop()
})

describe.each(['postgres', 'qdrant'])('%s', (schema) => {
  // The first two share no word with what they find.
  test.for<[string, number[], number]>([
    ['yacht driven by wind', [5], 6],
    ['fits in luggage', [4], 6],
    ['blue kayak', [3, 5], 2],
    ['sea or river, not red', [3, 5], 2],
    ['red or green under $500', [1, 4, 6], 3],
    ['most expensive', [3, 2, 1, 6, 4, 5], 6],
    ['red raft under $50', [4, 1], 2],
  ])('%s', async ([query, ids, total], { skip }) => {
    skip(absence !== '', absence)
    const { body } = await service.post('/v1/search', { schema, query, limit: ids.length })
    expect(body, JSON.stringify(service.logs().at(-1))).toMatchObject({ total })
    expect(idsOf(body)).toEqual(ids)
  })
})
