import type { Request, RequestHandler, Response } from 'express';

/** The most that all bodies which are still arriving may hold in memory. */
const MOST_BYTES = 80_000_000;
/** A body of which nothing has arrived for this long is given up. */
const STALLED_MS = 15_000;

/** Reads requests' bodies. One that stalls keeps nobody else waiting: it holds only the bytes that it has sent. */
export class ArrivingBodies {
  /** Oldest first. */
  private readonly bytes = new Map<Request, number>();
  private total = 0;

  async read(request: Request, response: Response, parse: RequestHandler): Promise<void> {
    const stalled = setTimeout(() => request.destroy(), STALLED_MS);
    const count = ({ length }: Buffer): void => {
      stalled.refresh();
      this.bytes.set(request, (this.bytes.get(request) ?? 0) + length);
      this.total += length;
      this.makeRoom();
    };
    try {
      await new Promise<void>((resolve, reject) => {
        void parse(request, response, (error?: unknown) => (error ? reject(error) : resolve()));
        request.on('data', count);
      });
    } finally {
      clearTimeout(stalled);
      request.off('data', count);
      this.forget(request);
    }
  }

  private makeRoom(): void {
    for (const request of this.bytes.keys()) {
      if (this.total <= MOST_BYTES) return;
      this.forget(request);
      request.destroy();
    }
  }

  private forget(request: Request): void {
    this.total -= this.bytes.get(request) ?? 0;
    this.bytes.delete(request);
  }
}
