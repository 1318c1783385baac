import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';

/** Only one request in this many is timed, because adding to a histogram costs about as much as applying a move. */
const TIMED_EVERY = 16;

/** Prometheus metrics. They hold counts and times, and nothing about any one room. */
export class Metrics {
  readonly registry = new Registry();
  private readonly counts = new Map<string, Map<string, number>>();
  private readonly seconds: Histogram;
  private seen = 0;

  constructor(gauges: { sockets(): number; rooms(): number }) {
    const registers = [this.registry];
    const { counts } = this;
    collectDefaultMetrics({ register: this.registry });
    new Counter({
      name: 'shortlist_requests_total',
      help: 'Socket requests, by name and by outcome: ok or an error code',
      labelNames: ['request', 'outcome'],
      registers,
      collect() {
        for (const [request, outcomes] of counts)
          for (const [outcome, count] of outcomes) this.inc({ request, outcome }, count);
        counts.clear();
      },
    });
    this.seconds = new Histogram({
      name: 'shortlist_request_seconds',
      help: `Time from a request to its answer, for one request in ${TIMED_EVERY}`,
      buckets: [0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1, 3],
      registers,
    });
    for (const [name, help, read] of [
      ['shortlist_sockets', 'Open sockets', gauges.sockets],
      ['shortlist_rooms_in_memory', 'Rooms held in memory', gauges.rooms],
    ] as const) {
      new Gauge({
        name,
        help,
        registers,
        collect() {
          this.set(read());
        },
      });
    }
  }

  countRequest(request: string, outcome: string, ms: number): void {
    const outcomes = this.counts.get(request) ?? new Map<string, number>();
    this.counts.set(request, outcomes.set(outcome, (outcomes.get(outcome) ?? 0) + 1));
    if (this.seen++ % TIMED_EVERY === 0) this.seconds.observe(ms / 1000);
  }
}
