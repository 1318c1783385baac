import type { AnsweredMove, Move } from '../../../shared/model/move.ts';
import { Position } from '../../../shared/model/position.ts';
import type { Scenario } from '../../../shared/model/scenario.ts';
import {
  type BotView,
  moveOf,
  type ScenarioView,
  scenarioView,
  viewOf,
} from '../../../shared/tournament/bot-script.ts';
import type { StreamState } from '../../../shared/tournament/tracked-bot.ts';
import { packagePath } from '../../paths.ts';
import { findPython } from './find-python.ts';
import { printTraceback } from './output.ts';
import type { Command } from './process-channel.ts';
import { type Message, ProgramBot } from './program-bot.ts';

/**
 * A Python module, run by `runner.py`. One exchange between processes costs many times a move, so in a solo tournament
 * the runner plays a whole block ahead and sends its moves. It knows no rules: it asks here what a move leads to, and
 * remembers the answer. The moves then go through the real rules like any other bot's.
 */
export class PythonBot extends ProgramBot {
  /** The runner's reports that have not been read yet. */
  private reports: Message[] = [];
  private read = 0;
  /** The scenario of the block that the runner is playing ahead, or null if it waits to be asked for each move. */
  private ahead: Scenario | null = null;
  private rules: { scenario: Scenario; view: ScenarioView } | null = null;

  playAhead(scenario: Scenario, draws: number[][], random: StreamState): void {
    if (this.rules?.scenario !== scenario) this.rules = { scenario, view: scenarioView(scenario) };
    this.useScenario(this.rules.view);
    this.ahead = scenario;
    // Bytes are several times quicker to write and to parse than decimal numbers.
    const quantiles = Buffer.from(Float64Array.from(draws.flat()).buffer).toString('base64');
    this.send({ type: 'block', quantiles, random, start: this.describe(new Position(scenario)) });
  }

  override stop(): void {
    super.stop();
    this.reports = [];
    this.read = 0;
    this.ahead = null;
  }

  protected override command(): Command {
    const args = ['-B', packagePath('server/tournament/bots/runner.py'), this.path];
    // A fixed hash seed keeps the order of sets the same in every run.
    return { program: findPython(), args, env: { PYTHONHASHSEED: '0', PYTHONUTF8: '1' } };
  }

  protected override awaitStart(): void {
    this.receive();
  }

  protected override move({ scenario, random, ...view }: BotView): unknown {
    if (!this.ahead) {
      this.useScenario(scenario);
      this.send({ type: 'move', view });
    }
    for (;;) {
      const report = this.receive();
      if (report.random) this.send(random());
      else if (report.line) this.send(this.outcomeOf(report.line as [unknown, boolean | null][]));
      else {
        if (report.last) this.ahead = null;
        return this.unlessError(report).move;
      }
    }
  }

  protected override receive(): Message {
    for (;;) {
      if (this.read === this.reports.length) [this.reports, this.read] = [super.receive().reports as Message[], 0];
      const report = this.reports[this.read++];
      if (report.traceback) printTraceback(String(report.traceback));
      if (report.print === undefined) return report;
      process.stderr.write(String(report.print));
    }
  }

  /** What the last move of a line leads to: the positions after a fail and a pass, or null if it ends the round. */
  private outcomeOf(line: [unknown, boolean | null][]): Message | null {
    const scenario = this.ahead as Scenario;
    const earlier = line.slice(0, -1).map(([answer, passed]): AnsweredMove => ({ ...moveOf(answer), passed }));
    const position = Position.after(scenario, earlier);
    let move: Move;
    try {
      move = moveOf(line[line.length - 1][0]);
    } catch {
      // The answer is no move. It is reported as the bot's move next, and forfeits the round then.
      return null;
    }
    if (position.refusal(move) || (move.kind === 'hire' && position.hiresLeft === 1)) return null;
    const after = (passed: boolean): unknown =>
      this.describe(Position.after(scenario, [...earlier, { ...move, passed }]));
    const cut = move.kind === 'test' ? position.beliefs[move.candidate].cutFor(move.atLeast) : 0;
    return { candidate: move.candidate, cut, positions: [after(false), after(true)] };
  }

  private describe(position: Position): unknown {
    const { testsLeft, hiresLeft, candidates } = viewOf(position, this.rules?.view as ScenarioView, Math.random);
    return [testsLeft, hiresLeft, candidates];
  }
}
