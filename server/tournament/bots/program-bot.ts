import type { Strategy } from '../../../shared/bots/bot.ts';
import { SCENARIO_LIMITS } from '../../../shared/limits.ts';
import type { Scenario } from '../../../shared/model/scenario.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';
import {
  type BotMove,
  type BotView,
  oneLine,
  ReportedFault,
  type ScenarioView,
  scriptBot,
  withHint,
} from '../../../shared/tournament/bot-script.ts';
import { BotStoppedError, type OwnBot } from '../../../shared/tournament/tracked-bot.ts';
import { type PortEnd, receiveBlocking } from './blocking-port.ts';
import { defaultNameOf } from './bot-file.ts';
import type { Command, ProcessEvent, StartProcess } from './process-channel.ts';

export type Message = Record<string, unknown>;

/** A bot that is a program, which reads and writes lines of JSON. docs/bots.md lists the messages. */
export class ProgramBot implements OwnBot {
  readonly id: string;
  private channel: PortEnd | null = null;
  private scenario: ScenarioView | null = null;

  constructor(
    protected readonly path: string,
    private readonly startProcess: StartProcess,
  ) {
    this.id = defaultNameOf(path);
  }

  /** Starts the process, and gives the bot's name. */
  start(onOwnCode: () => void = () => {}): string {
    this.channel = this.startProcess(this.command());
    this.scenario = null;
    this.awaitStart();
    onOwnCode();
    this.send({ type: 'hello', protocol: 'shortlist-bot', version: 1 });
    const { name } = this.unlessError(this.receive());
    return (typeof name === 'string' && oneLine(name, SCENARIO_LIMITS.nameLength)) || this.id;
  }

  stop(): void {
    this.channel?.port.close();
    this.channel = null;
  }

  prepare(scenario: Scenario): Strategy {
    return scriptBot({ move: (view) => this.move(view) as BotMove }).prepare(scenario, DEFAULT_BUDGET);
  }

  protected command(): Command {
    return { program: this.path, args: [] };
  }

  /** Waits for whatever must run before the bot's own code. A program has nothing of the kind. */
  protected awaitStart(): void {}

  protected move({ scenario, random, ...view }: BotView): unknown {
    this.useScenario(scenario);
    this.send({ type: 'move', seed: Math.floor(random() * 2 ** 31), view });
    return this.unlessError(this.receive());
  }

  /** Sends the scenario if the process does not have it yet. A process that was stopped is started again first. */
  protected useScenario(scenario: ScenarioView): void {
    if (!this.channel) this.start();
    if (scenario !== this.scenario) this.send({ type: 'scenario', scenario });
    this.scenario = scenario;
  }

  protected send(message: unknown): void {
    this.channel?.port.postMessage(`${JSON.stringify(message)}\n`);
  }

  /** The next line that is a JSON object. Anything else that the process writes counts as printed. */
  protected receive(): Message {
    for (;;) {
      const event = receiveBlocking<ProcessEvent>(this.channel as PortEnd);
      if (event.kind === 'ended') {
        this.stop();
        throw new BotStoppedError(`Its process ended (${event.how}).`);
      }
      try {
        if (event.kind === 'line') return JSON.parse(event.text);
        process.stderr.write(event.text);
      } catch {
        process.stderr.write(`${event.text}\n`);
      }
    }
  }

  protected unlessError(reply: Message): Message {
    if (typeof reply.error === 'string') throw new ReportedFault(withHint(reply.error));
    return reply;
  }
}
