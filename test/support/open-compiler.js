// Tests call the tools in this process, which the command line does only with a compiler open.
import { afterEach } from 'vitest'
import { ts } from '../../lib/tools/compiler/index.ts'
import { openCompilerFor } from '../../lib/tools/project/compiler.ts'
import { consumer } from './consumer.js'

if (!ts.version) await openCompilerFor(consumer('local').dir)
// TypeScript 7 starts a process for each project.
afterEach(() => ts.close())
