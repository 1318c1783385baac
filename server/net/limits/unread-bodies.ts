import { Decoder, Encoder } from 'socket.io-parser';
import { ShortlistError } from '../../../shared/errors.ts';
import { SMALL_BODY } from './declaration.ts';

/** A socket request's body as it arrived. Parsing megabytes holds up every room, so that waits until it has been admitted. */
export class UnreadBody {
  /** `text` is the JSON of the request's name and its body. */
  constructor(readonly text: string) {}

  read(): unknown {
    try {
      return JSON.parse(this.text)[1];
    } catch {
      throw new ShortlistError('invalid', 'The request is not JSON.');
    }
  }
}

/** The start of an event's packet: its type, perhaps the namespace, the number of its acknowledgement, and its name. */
const EVENT = /^(2(?:\/,)?\d{0,15})\[\s{0,9}("[\w:-]{1,50}")/;

/** socket.io's own decoder, except that it leaves a long request's body unread. */
class SparingDecoder extends Decoder {
  private unread: UnreadBody | null = null;

  constructor() {
    super();
    this.on('decoded', ({ data }) => this.unread && data.push(this.unread));
  }

  override add(packet: unknown): void {
    if (typeof packet !== 'string' || packet.length <= SMALL_BODY) {
      super.add(packet);
      return;
    }
    const start = EVENT.exec(packet);
    // The connection is closed, as for any other packet that cannot be read.
    if (!start) throw new Error('A long packet is no request');
    this.unread = new UnreadBody(packet.slice(start[1].length));
    try {
      super.add(`${start[1]}[${start[2]}]`);
    } finally {
      this.unread = null;
    }
  }
}

export const SPARING_PARSER = { Encoder, Decoder: SparingDecoder };
