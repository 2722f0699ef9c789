import { testAgainstOracle } from './oracle.js'

testAgainstOracle()
