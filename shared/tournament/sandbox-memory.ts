import type { QuickJSContext, QuickJSHandle, QuickJSWASMModule } from 'quickjs-emscripten-core';

/** The allocator of the engine's WebAssembly memory. It gives 0 if there is no room. */
interface Allocator {
  _malloc(bytes: number): number;
  _free(address: number): void;
}

const MEGABYTE = 1 << 20;
/** About this much garbage, or up to twice as much, may gather between two collections. */
const SLACK = 4 * MEGABYTE;

/** The engine offers no call to collect, so this makes small cycles until the first of them has been collected. */
const COLLECT = `((Ref) => () => {
  const makeCycle = () => {
    const cycle = {};
    return (cycle.self = cycle);
  };
  for (const first = new Ref(makeCycle()); first.deref(); ) makeCycle();
})(WeakRef)`;

/**
 * Frees a bot's cycles between its moves. In WebAssembly, QuickJS counts allocations and not their sizes, so by itself it
 * never collects a few large arrays that inner functions refer to, and a correct bot would run out of memory.
 */
export class CycleCollector {
  private readonly allocator: Allocator;
  private readonly collect: QuickJSHandle;
  /** A collection is due once no block of this size is free. */
  private expectedRoom: number;

  constructor(
    engine: QuickJSWASMModule,
    private readonly context: QuickJSContext,
    private readonly limitBytes: number,
  ) {
    this.allocator = (engine as unknown as { module: Allocator }).module;
    this.collect = context.unwrapResult(context.evalCode(COLLECT, 'collector'));
    this.expectedRoom = this.roomLessSlack();
  }

  collectIfDue(): void {
    if (this.hasRoom(this.expectedRoom)) return;
    // It fails only if memory is full of what the bot still uses, and the bot's next move then reports that.
    this.context.callFunction(this.collect, this.context.undefined).dispose();
    this.expectedRoom = this.roomLessSlack();
  }

  private roomLessSlack(): number {
    let room = this.limitBytes;
    while (room > SLACK && !this.hasRoom(room)) room -= SLACK;
    return Math.max(MEGABYTE, room - SLACK);
  }

  /** The block is never written to, so asking costs no real memory. */
  private hasRoom(bytes: number): boolean {
    const address = this.allocator._malloc(bytes);
    this.allocator._free(address);
    return address !== 0;
  }
}
