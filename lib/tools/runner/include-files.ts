export { changesToInclude, type ListChange } from '../project/inclusion.js'
