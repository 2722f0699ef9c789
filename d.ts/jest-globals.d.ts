// Its `expect` is typed by the interfaces of the `expect` package.
import '@jest/globals'
import './expect.js'
