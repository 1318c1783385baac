import { MessageChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';

/** One end of a channel. `signal` counts the messages sent to the end that waits, and those that it has read. */
export interface PortEnd {
  port: MessagePort;
  signal: Int32Array;
}

const SENT = 0;
const READ = 1;

export function blockingChannel(): [PortEnd, PortEnd] {
  const { port1, port2 } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
  return [
    { port: port1, signal },
    { port: port2, signal },
  ];
}

export function sendAndWake({ port, signal }: PortEnd, message: unknown): void {
  port.postMessage(message);
  Atomics.add(signal, SENT, 1);
  Atomics.notify(signal, SENT);
}

export function isAllRead({ signal }: PortEnd): boolean {
  return Atomics.load(signal, READ) === Atomics.load(signal, SENT);
}

/** Waits for the next message without running the thread's event loop. */
export function receiveBlocking<Message>({ port, signal }: PortEnd): Message {
  for (;;) {
    const sent = Atomics.load(signal, SENT);
    const received = receiveMessageOnPort(port);
    if (received) {
      Atomics.add(signal, READ, 1);
      return received.message;
    }
    Atomics.wait(signal, SENT, sent);
  }
}
