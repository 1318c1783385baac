import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { messageOf } from '../../../shared/errors.ts';
import { SERVER_LIMITS } from '../../../shared/limits.ts';
import { parseScenario } from '../../../shared/model/parse-scenario.ts';
import type { ScenarioFile } from '../../../shared/model/scenario-file.ts';
import { absoluteUrl } from '../../lib/address.ts';
import { download } from '../../lib/download.ts';
import { pack } from '../../lib/packed-json.ts';
import { packedHash } from '../../lib/scenario-link.ts';
import { editor } from '../../messages/editor.ts';
import { Button } from '../../ui/button.tsx';
import { CopyButton } from '../../ui/copy.tsx';
import { Icon } from '../../ui/icon.tsx';
import { Notice } from '../../ui/states.tsx';

const LONG_LINK = 4000;

function save(file: ScenarioFile): void {
  const json = JSON.stringify({ version: 1, ...file }, null, 2);
  // A list of numbers reads better on one line.
  const compact = json.replace(/\[\n[\d\s.,e+-]+\]/g, (list) => list.replace(/\s+/g, '').replaceAll(',', ', '));
  const stem =
    file.name
      ?.toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-') ?? 'scenario';
  download(`${stem}.json`, `${compact}\n`, 'application/json');
}

/** Why no room would take the scenario, or null. */
function objection(file: ScenarioFile): string | null {
  try {
    parseScenario(file, editor.forRoom, SERVER_LIMITS);
    return null;
  } catch (error) {
    return editor.tooLarge(messageOf(error));
  }
}

/** Everything that can be done with the scenario as it stands. */
export function Share({ file }: { file: ScenarioFile }): JSX.Element {
  const tooLarge = useMemo(() => objection(file), [file]);
  // It is packed while rendering, so that no link can lead to the scenario as it was before the last edit.
  const hash = useMemo(() => (tooLarge ? '' : packedHash(pack(file))), [file]);
  return (
    <section class="stack tight" aria-label={editor.use}>
      <div class="row">
        {!tooLarge && (
          <>
            <a class="button primary small" href={`./${hash}`}>
              <Icon name="play" />
              {editor.play}
            </a>
            <a class="button small" href={`teach${hash}`}>
              {editor.teach}
            </a>
            <a class="button small" href={`tournament${hash}`}>
              {editor.tournament}
            </a>
            <a class="button small" href={`algorithms${hash}`}>
              {editor.algorithms}
            </a>
            <CopyButton size="small" label={editor.copyLink} text={absoluteUrl(`editor${hash}`)} />
          </>
        )}
        <Button size="small" icon="download" onClick={() => save(file)}>
          {editor.download}
        </Button>
      </div>
      {tooLarge && <Notice tone="warning">{tooLarge}</Notice>}
      {hash.length > LONG_LINK && <p class="small muted">{editor.longLink}</p>}
    </section>
  );
}
