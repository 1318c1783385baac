// Preloaded into a server under test. Each SIGUSR2 puts its wall clock forward by a day.
const now = Date.now;
let ahead = 0;

Date.now = () => now() + ahead;
process.on('SIGUSR2', () => {
  ahead += 86_400_000;
});
