import { Redis } from 'ioredis';

const RESUBSCRIBE_MS = 2_000;

const watched = new WeakSet<object>();

/**
 * A client for the socket.io adapter, which never looks at the result of a command. An error reply such as BUSY or NOPERM
 * would be an unhandled rejection, and end the process. Here it becomes an `error` event.
 */
export class AdapterRedis extends Redis {
  constructor(url: string) {
    super(url, { lazyConnect: true, maxRetriesPerRequest: null });
  }

  override sendCommand(...sent: Parameters<Redis['sendCommand']>): unknown {
    const [command] = sent;
    // ioredis sends a command again after a reconnect, and one handler for each is enough.
    if (!watched.has(command)) {
      watched.add(command);
      command.promise.catch((error) => this.onRefused(command.name, command.args as string[], error));
    }
    return super.sendCommand(...sent);
  }

  private onRefused(name: string, args: string[], error: unknown): void {
    // ioredis handles the failures of its own commands, such as those that open a connection.
    if (name !== 'publish' && !name.endsWith('subscribe')) return;
    this.emit('error', error);
    // A lost message only delays news. A lost subscription would hide the other servers' players for good.
    const isSubscription = name === 'subscribe' || name === 'psubscribe';
    if (isSubscription && this.status !== 'end') setTimeout(() => this[name](...args), RESUBSCRIBE_MS).unref();
  }
}
