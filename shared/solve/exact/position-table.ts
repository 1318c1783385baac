import type { Meter } from '../budget.ts';

const BYTES_PER_SLOT = 16;
const FIRST_SLOTS = 64;
const FULLEST = 0.7;

/** The values of positions by a 64-bit key, in one flat array. A value must be above zero, which marks a free slot. */
export class PositionTable {
  private keys: Int32Array;
  private values: Float64Array;
  private mask = FIRST_SLOTS - 1;
  private size = 0;

  constructor(private readonly meter: Meter) {
    meter.hold(FIRST_SLOTS * BYTES_PER_SLOT);
    this.values = new Float64Array(2 * FIRST_SLOTS);
    this.keys = new Int32Array(this.values.buffer);
  }

  /** Zero if the position is not there. */
  get(high: number, low: number): number {
    return this.values[2 * this.slotOf(high, low) + 1];
  }

  set(high: number, low: number, value: number): void {
    if (this.size > FULLEST * this.mask) this.grow();
    this.size++;
    this.put(high, low, value);
  }

  private put(high: number, low: number, value: number): void {
    const slot = this.slotOf(high, low);
    this.keys[4 * slot] = high;
    this.keys[4 * slot + 1] = low;
    this.values[2 * slot + 1] = value;
  }

  private slotOf(high: number, low: number): number {
    const { keys, values, mask } = this;
    let slot = (high >>> 4) & mask;
    while (values[2 * slot + 1] !== 0 && (keys[4 * slot] !== high || keys[4 * slot + 1] !== low)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private grow(): void {
    const { keys, values, meter } = this;
    meter.hold(2 * values.byteLength);
    this.values = new Float64Array(2 * values.length);
    this.keys = new Int32Array(this.values.buffer);
    this.mask = 2 * this.mask + 1;
    for (let slot = 0; 2 * slot < values.length; slot++) {
      if (values[2 * slot + 1] !== 0) this.put(keys[4 * slot], keys[4 * slot + 1], values[2 * slot + 1]);
    }
    meter.hold(-values.byteLength);
  }
}

/** Scatters the bits of a 32-bit number, one to one. */
export function scatter(input: number): number {
  let bits = Math.imul(input ^ (input >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}
