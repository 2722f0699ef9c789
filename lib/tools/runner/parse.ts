export { parseFile } from '../project/parse.js'
