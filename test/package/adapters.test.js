import { expect, test } from 'vitest'
import { HOSTS } from '../../lib/hosts/detect.ts'
import { HOST_LIST } from '../../lib/hosts/list.ts'

const modules = import.meta.glob('../../lib/hosts/**/*.ts', { eager: true })
const exported = Object.assign({}, ...Object.values(modules))

test('each family of hosts has an adapter, which is asked', () => {
  const linesToAdd = [...new Set(HOST_LIST.map(({ family }) => family))].flatMap((family) => {
    if (!exported[family]) return `lib/hosts/${family}.ts: export const ${family}: Host = { … }`
    return HOSTS.includes(exported[family]) ? [] : `lib/hosts/detect.ts, in HOSTS: ${family},`
  })
  expect(linesToAdd).toEqual([])
})
