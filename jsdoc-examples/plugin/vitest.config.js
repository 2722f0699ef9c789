import { matchwright } from 'matchwright/plugin'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [matchwright()],
  test: { setupFiles: ['./vitest.setup.js'] },
})
