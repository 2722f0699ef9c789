import { testAgainstOracle } from './oracle.js'
import { testUnorderedAgainstOracle } from './unordered-oracle.js'

testAgainstOracle()
testUnorderedAgainstOracle()
