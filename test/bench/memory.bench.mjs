// The server's memory over 100,000 finished rounds, in 50 rooms of one seat and one bot.
import { Players, rounded } from './network/players.mjs';
import { withServer } from './network/server.mjs';

await withServer(async ({ url, usage }) => {
  const players = new Players({ tests: 2 });
  await players.startRooms([url], 50, 1, { bots: ['sequential'] });
  const rows = {};
  for (let rounds = 20_000; rounds <= 100_000; rounds += 20_000) {
    await players.until(rounds);
    const { heapMb, rssMb } = await usage(true);
    const first = rows[20_000] ?? { heapMb, rssMb };
    rows[rounds] = rounded({ heapMb, rssMb, heapOfFirst: heapMb / first.heapMb, rssOfFirst: rssMb / first.rssMb });
  }
  await players.close();
  console.table(rows);
});
