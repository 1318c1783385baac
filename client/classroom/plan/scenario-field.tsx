import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { ScenarioReading } from '../../../shared/classroom/reading.ts';
import { LEVELS } from '../../../shared/deals/levels.ts';
import { buildScenario, type ScenarioSpec } from '../../../shared/model/scenario.ts';
import { Board } from '../../board/board.tsx';
import { summaryOf } from '../../board/rule-texts.ts';
import type { ScenarioChoice } from '../../lib/scenario-link.ts';
import { teach as t } from '../../messages/teach.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { SelectField } from '../../ui/fields.tsx';
import { FileSource } from '../../ui/file-source.tsx';
import { ScenarioPicker } from '../../ui/pickers.tsx';

const PREVIEWED = 24;

function Preview({ spec, onUse }: { spec: ScenarioSpec; onUse(): void }): JSX.Element {
  const kinds = useMemo(
    () =>
      buildScenario({
        ...spec,
        hires: 1,
        candidates: spec.candidates.slice(0, PREVIEWED).map((entry) => ({ ...entry, count: 1 })),
      }),
    [spec],
  );
  const count = spec.candidates.reduce((sum, entry) => sum + entry.count, 0);
  return (
    <>
      <div class="row spread">
        <p>
          <strong>{spec.name}</strong> · {summaryOf(count, spec)}
        </p>
        <Button kind="primary" onClick={onUse}>
          {t.useScenario}
        </Button>
      </div>
      <Board scenario={kinds} />
    </>
  );
}

/** A built-in scenario, or one from a file. */
function ScenarioField(props: { value: ScenarioChoice; onChange(choice: ScenarioChoice): void }): JSX.Element {
  const [uploading, setUploading] = useState(false);
  return (
    <div class="scenario-field">
      <ScenarioPicker compact {...props} />
      <Button kind="quiet" size="small" onClick={() => setUploading(true)}>
        {t.upload}
      </Button>
      {uploading && (
        <Dialog wide title={t.upload} onClose={() => setUploading(false)}>
          <p class="muted">{t.scenarioFormats}</p>
          <FileSource<ScenarioReading> kind="scenario" pasteLabel={t.pasteScenario} placeholder={t.scenarioExample}>
            {({ file, scenario }) => (
              <Preview
                spec={scenario}
                onUse={() => {
                  props.onChange(file);
                  setUploading(false);
                }}
              />
            )}
          </FileSource>
        </Dialog>
      )}
    </div>
  );
}

interface Candidates {
  scenario: ScenarioChoice;
  level?: number;
}

/** Where a round's candidates come from: a level of deals, or one scenario for everyone. */
export function CandidatesField(props: {
  value: Candidates;
  onChange(changes: Partial<Candidates>): void;
}): JSX.Element {
  const { value, onChange } = props;
  return (
    <>
      <SelectField<number | undefined>
        label={t.source}
        value={value.level}
        options={[[undefined, t.fixedScenario], ...LEVELS.map(({ level }) => [level, t.dealsOf(level)] as const)]}
        onChange={(level) => onChange({ level })}
      />
      {!value.level && <ScenarioField value={value.scenario} onChange={(scenario) => onChange({ scenario })} />}
    </>
  );
}
