const { reporters } = require('mocha')

/** Mocha takes one reporter, and we want both what a user reads and a file. */
module.exports = function SpecAndJson(runner, options) {
  new reporters.Spec(runner, options)
  new reporters.JSON(runner, { reporterOption: { output: 'report.json' } })
}
