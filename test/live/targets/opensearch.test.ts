import { join } from 'node:path'
import { kindOf } from '../../targets/conformance/data.js'
import { conformance } from '../../targets/conformance/suite.js'
import { condaPackages, freePort, run } from '../install.js'
import { clientOf, scratchFolder, serve } from './processes.js'

const TYPES = { string: 'keyword', number: 'double', integer: 'long', boolean: 'boolean', date: 'date' }
const NOBODY = 65_534

/** It writes beside its own files and refuses to run as root, so it gets a copy, which root hands to nobody. */
async function startServer(installed, port, probe) {
  const copy = scratchFolder()
  run('cp', ['-a', `${installed}/.`, copy.path])
  const user = process.getuid?.() === 0 && { uid: NOBODY, gid: NOBODY }
  if (user) run('chown', ['-hR', `${NOBODY}:${NOBODY}`, copy.path])
  const settings = [
    ...['network.host=127.0.0.1', `http.port=${port}`, `transport.port=${await freePort()}`],
    ...['discovery.type=single-node', 'cluster.routing.allocation.disk.threshold_enabled=false'],
  ]
  const env = { OPENSEARCH_JAVA_HOME: join(copy.path, 'lib/jvm'), OPENSEARCH_TMPDIR: copy.path }
  const args = settings.map((setting) => `-E${setting}`)
  const stop = await serve(join(copy.path, 'bin/opensearch'), args, probe, { ...user, env, cwd: copy.path })
  return () => stop().then(copy.remove)
}

conformance({
  target: 'elasticsearch',
  on: 'OpenSearch 3.5',
  claims: true,
  sorts: true,
  exact: 0.9,
  install: () => condaPackages('opensearch', ['opensearch=3.5.0', 'openjdk=21']),
  async open(fields, records, installed) {
    const port = await freePort()
    const send = clientOf(port)
    const close = await startServer(installed, port, () => send('GET', '/_cluster/health'))
    const properties = Object.fromEntries(fields.map((field) => [field.name, { type: TYPES[kindOf(field)] }]))
    await send('PUT', '/records', { mappings: { properties } })
    for (const record of records) await send('PUT', `/records/_doc/${record.id}`, record)
    await send('POST', '/records/_refresh')
    return {
      async find({ filter, sort }) {
        const search = { query: filter ?? undefined, sort: sort ?? undefined, size: records.length, _source: false }
        return (await send('POST', '/records/_search', search)).hits.hits.map(({ _id }) => Number(_id))
      },
      close,
    }
  },
})
