import { MessageChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';

/** One end of a channel. `signal` counts the messages sent to the end that waits. */
export interface PortEnd {
  port: MessagePort;
  signal: Int32Array;
}

export function blockingChannel(): [PortEnd, PortEnd] {
  const { port1, port2 } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  return [
    { port: port1, signal },
    { port: port2, signal },
  ];
}

export function sendAndWake({ port, signal }: PortEnd, message: unknown): void {
  port.postMessage(message);
  Atomics.add(signal, 0, 1);
  Atomics.notify(signal, 0);
}

/** Waits for the next message without running the thread's event loop. */
export function receiveBlocking<Message>({ port, signal }: PortEnd): Message {
  for (;;) {
    const sent = Atomics.load(signal, 0);
    const received = receiveMessageOnPort(port);
    if (received) return received.message;
    Atomics.wait(signal, 0, sent);
  }
}
