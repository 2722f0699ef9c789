// Preloaded into a measured process.
process.on('exit', () => console.error(`peak memory: ${process.resourceUsage().maxRSS} kB`))
