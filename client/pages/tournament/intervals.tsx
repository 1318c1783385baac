import type { JSX } from 'preact';
import { resultAxis } from '../../../shared/tournament/report/axis.ts';
import { figuresOf, rankOf, yardsticksLine } from '../../../shared/tournament/report/wording.ts';
import { ranked, type TournamentResult } from '../../../shared/tournament/result.ts';
import { tournament as text } from '../../messages/tournament.ts';

/** The ranking, with each mean on its interval. Plain elements, so that they glide as the rounds come in. */
export function Intervals({ result }: { result: TournamentResult }): JSX.Element {
  const axis = resultAxis(result, 4);
  const figure = figuresOf(result);
  const at = (value: number): string => `${100 * axis.at(value)}%`;
  return (
    <div class="intervals">
      <ol class="plain-list">
        {ranked(result).map((bot) => {
          const [low, high] = bot.interval ?? [bot.mean, bot.mean];
          return (
            <li key={bot.id} class={bot.bot ? 'interval' : 'interval own'}>
              <span class="interval-name">
                <span class="interval-rank">
                  <span class="visually-hidden">{text.rank} </span>
                  {rankOf(bot)}
                </span>
                <bdi>{bot.name}</bdi>
              </span>
              <span class="interval-track" aria-hidden="true">
                {axis.ticks.map(({ value }) => (
                  <i key={value} class="interval-grid" style={{ left: at(value) }} />
                ))}
                {result.optimal !== null && <i class="interval-optimum" style={{ left: at(result.optimal) }} />}
                <i class="interval-band" style={{ left: at(low), right: `calc(100% - ${at(high)})` }} />
                <i class="interval-mean" style={{ left: at(bot.mean) }} />
              </span>
              <span class="interval-figure">
                <strong>{figure(bot.mean)}</strong>
                {bot.interval && <span class="muted"> ± {figure(high - bot.mean)}</span>}
              </span>
            </li>
          );
        })}
      </ol>
      <div class="interval" aria-hidden="true">
        <span class="interval-track interval-ticks">
          {axis.ticks.map(({ value, label }) => (
            <span key={value} style={{ left: at(value) }}>
              {label}
            </span>
          ))}
        </span>
      </div>
      <p class="small muted">
        {text.key} {result.optimal !== null && text.keyOptimum} {yardsticksLine(result)}
      </p>
    </div>
  );
}
