import releaseBuild from '@jitl/quickjs-wasmfile-release-sync';
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
  type QuickJSSyncVariant,
  type QuickJSWASMModule,
} from 'quickjs-emscripten-core';
import { ShortlistError } from '../errors.ts';
import { type BotMove, type BotScript, type BotView, checkScript, ReportedFault, withHint } from './bot-script.ts';
import { ADD_GLOBALS } from './sandbox-globals.ts';
import { CycleCollector } from './sandbox-memory.ts';
import { BotStoppedError } from './tracked-bot.ts';

/** A step is a call or a turn of a loop. Steps are counted for each move, and for loading. */
export const SANDBOX_LIMITS = { steps: 10_000_000, megabytes: 64 } as const;

/** QuickJS calls the interrupt handler once in this many steps. */
const STEPS_PER_CHECK = 10_000;
const STACK_BYTES = 128 * 1024;
const PAGES_PER_MEGABYTE = 16;
const FILE = 'bot';
/** The globals of Node and browsers that bots reach for, and that the sandbox does not have. */
const LEFT_OUT =
  /^(process|Buffer|global|window|self|document|localStorage|fetch|crypto|Intl|URL|Worker|WebAssembly|Text(En|De)coder|atob|btoa|queueMicrotask|(set|clear)(Timeout|Interval|Immediate))$/;

/** The types of the server's build do not include this global, which every supported runtime has. */
declare const WebAssembly: { Memory: new (size: { initial: number; maximum: number }) => never };

/** Runs in the sandbox before the bot. Only text and numbers cross between the two sides. */
const BRIDGE = `(random, print) => {
  (${ADD_GLOBALS})(print);
  const { parse, stringify } = JSON;
  const freeze = (_, value) => Object.freeze(value);
  let script, scenario;
  return {
    describe(module) {
      script = module.default;
      return stringify({ name: typeof script?.name === 'string' ? script.name : '', moves: typeof script?.move === 'function' });
    },
    setScenario(text) {
      scenario = parse(text, freeze);
      return '{}';
    },
    move(text) {
      const view = parse(text);
      view.scenario = scenario;
      view.random = random;
      const move = script.move(view);
      if (move instanceof Promise) throw new TypeError('move must not be async');
      return stringify({ move });
    },
  };
}`;

/**
 * One bot in a QuickJS engine of its own, which has no files, network, timers or imports. The engine's memory is a
 * WebAssembly memory of fixed greatest size, so the limit holds whatever QuickJS itself counts.
 */
export class Sandbox {
  private checks = 0;
  private random: () => number = Math.random;
  private scenario: BotView['scenario'] | null = null;
  private readonly bridge: QuickJSHandle;
  private readonly context: QuickJSContext;
  private readonly collector: CycleCollector;

  private constructor(engine: QuickJSWASMModule, print: (line: string) => void) {
    const context = engine.newContext();
    this.context = context;
    this.collector = new CycleCollector(engine, context, SANDBOX_LIMITS.megabytes << 20);
    context.runtime.setMaxStackSize(STACK_BYTES);
    context.runtime.setInterruptHandler(() => ++this.checks * STEPS_PER_CHECK > SANDBOX_LIMITS.steps);
    const random = context.newFunction('random', () => context.newNumber(this.random()));
    const log = context.newFunction('print', (line) => void print(context.getString(line)));
    const create = context.unwrapResult(context.evalCode(BRIDGE, 'bridge'));
    this.bridge = context.unwrapResult(context.callFunction(create, context.undefined, random, log));
  }

  static async create(print: (line: string) => void): Promise<Sandbox> {
    const maximum = SANDBOX_LIMITS.megabytes * PAGES_PER_MEGABYTE;
    const wasmMemory = new WebAssembly.Memory({ initial: 16 * PAGES_PER_MEGABYTE, maximum });
    const variant = newVariant(releaseBuild as unknown as QuickJSSyncVariant, { wasmMemory });
    return new Sandbox(await newQuickJSWASMModuleFromVariant(variant), print);
  }

  /** Runs the text of a JavaScript module, and gives its bot. */
  load(source: string, fallbackName: string): Required<BotScript> {
    const { context } = this;
    const module = this.run(() => {
      const evaluated = this.unwrap(context.evalCode(source, FILE, { type: 'module' }));
      context.runtime.executePendingJobs();
      const state = context.getPromiseState(evaluated);
      if (state.type === 'pending') throw new ReportedFault('it waits for a promise that never settles');
      return this.unwrap(state.type === 'fulfilled' ? { value: state.value } : { error: state.error });
    });
    const { name, moves } = this.call('describe', () => module);
    return checkScript(moves && { name, move: (view: BotView) => this.move(view) }, fallbackName);
  }

  private move({ scenario, random, ...rest }: BotView): BotMove {
    const { context } = this;
    this.run(() => this.collector.collectIfDue());
    if (scenario !== this.scenario) this.call('setScenario', () => context.newString(JSON.stringify(scenario)));
    this.scenario = scenario;
    this.random = random;
    return this.call('move', () => context.newString(JSON.stringify(rest))).move as BotMove;
  }

  private call(method: string, argument: () => QuickJSHandle): Record<string, unknown> {
    const { context } = this;
    return this.run(() => {
      const reply = argument().consume((handle) => this.unwrap(context.callMethod(this.bridge, method, [handle])));
      return Object(JSON.parse(reply.consume(context.getString.bind(context))));
    });
  }

  /** An error that QuickJS did not catch, such as the host's stack running out, leaves the engine unusable. */
  private run<Result>(work: () => Result): Result {
    this.checks = 0;
    try {
      return work();
    } catch (error) {
      if (error instanceof ShortlistError || error instanceof ReportedFault) throw error;
      throw new BotStoppedError('It ran out of stack or memory in the sandbox.');
    }
  }

  private unwrap({ value, error }: { value?: QuickJSHandle; error?: QuickJSHandle }): QuickJSHandle {
    if (!error) return value as QuickJSHandle;
    const { steps, megabytes } = SANDBOX_LIMITS;
    if (this.checks * STEPS_PER_CHECK > steps) {
      throw new BotStoppedError(`It took more than ${steps.toLocaleString('en-US')} steps in the sandbox.`);
    }
    const thrown = this.context.dump(error);
    if (error.alive) error.dispose();
    // QuickJS throws null, or nothing that can be read, when it has no memory left to make the error.
    if (thrown === null || thrown === '' || thrown?.message === 'out of memory') {
      throw new BotStoppedError(`It needed more than the sandbox’s ${megabytes} MB of memory.`);
    }
    const text = thrown?.message === undefined ? JSON.stringify(thrown) : `${thrown.name}: ${thrown.message}`;
    const line = String(thrown?.stack).match(/\bbot:(\d+)/)?.[1];
    throw new ReportedFault(withHint(String(text), line) + limitBehind(String(text)));
  }
}

/** A sentence on the limit of the sandbox that has caused an error, if one has. */
function limitBehind(error: string): string {
  if (error.includes('stack overflow')) return '. The sandbox allows about 650 calls inside each other';
  const name = /^ReferenceError: '?(\w+)'? is not defined/.exec(error)?.[1] ?? '';
  return LEFT_OUT.test(name) ? `. The sandbox has no ${name}` : '';
}
