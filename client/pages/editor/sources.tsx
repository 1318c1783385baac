import type { JSX } from 'preact';
import type { ScenarioReading } from '../../../shared/classroom/reading.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import type { ScenarioFile } from '../../../shared/model/scenario-file.ts';
import { SCENARIO_FILES } from '../../../shared/scenarios/index.ts';
import { editor } from '../../messages/editor.ts';
import { rounded } from '../../messages/format.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { FileSource } from '../../ui/file-source.tsx';
import { Table } from '../../ui/table.tsx';
import { newCandidate, withoutRepeats } from './shapes.ts';

const PREVIEWED = 20;

const BLANK: ScenarioFile = {
  tests: 2,
  candidates: [1, 2].map((place) => newCandidate(editor.candidateName(place), 0, 100)),
};

interface SourceProps {
  file: ScenarioFile;
  /** Null leaves the draft as it is. */
  onClose(file: ScenarioFile | null): void;
}

export function StartDialog({ onClose }: Pick<SourceProps, 'onClose'>): JSX.Element {
  return (
    <Dialog wide title={editor.startFrom} onClose={() => onClose(null)}>
      <div class="tiles">
        {[BLANK, ...Object.values(SCENARIO_FILES)].map((file, i) => (
          <Button key={i} class="file-option" onClick={() => onClose(file)}>
            {file.name ?? editor.blank}
            <small>{file.story ?? editor.blankHint}</small>
          </Button>
        ))}
      </div>
    </Dialog>
  );
}

export function ImportDialog({ file, onClose }: SourceProps): JSX.Element {
  return (
    <Dialog wide title={editor.importTitle} onClose={() => onClose(null)}>
      <p class="muted">{editor.importHint}</p>
      <FileSource<ScenarioReading> kind="scenario" pasteLabel={editor.paste} placeholder={editor.pasteExample}>
        {(reading) => <Preview reading={reading} file={file} onClose={onClose} />}
      </FileSource>
    </Dialog>
  );
}

/** A sample's title, story and words are about its own candidates. Whatever the user has written in their place stays. */
function withoutSampleTexts(file: ScenarioFile): ScenarioFile {
  const samples: ScenarioFile[] = Object.values(SCENARIO_FILES);
  const kept = { ...file };
  for (const key of ['name', 'story', 'lesson', 'words'] as const)
    if (samples.some((sample) => JSON.stringify(sample[key]) === JSON.stringify(file[key]))) delete kept[key];
  return kept;
}

function Preview({ reading, file, onClose }: SourceProps & { reading: ScenarioReading }): JSX.Element {
  const { candidates } = buildScenario(reading.scenario);
  const read = reading.file.candidates.map(withoutRepeats);
  const whole = reading.from === 'json';
  return (
    <>
      <Table
        caption={editor.whatWasRead}
        rows={candidates.slice(0, PREVIEWED)}
        columns={[
          { heading: editor.candidate, cell: ({ name }) => name },
          { heading: editor.values, cell: ({ distribution }) => distribution.values.length, numeric: true },
          {
            heading: editor.range,
            cell: ({ prior }) => editor.rangeOf(rounded(prior.min, 4), rounded(prior.max, 4)),
            numeric: true,
          },
          { heading: editor.mean, cell: ({ prior }) => rounded(prior.mean, 2), numeric: true },
        ]}
      />
      {candidates.length > PREVIEWED && <p class="small muted">{editor.andMore(candidates.length - PREVIEWED)}</p>}
      <div class="row">
        <Button
          kind="primary"
          onClick={() => onClose({ ...(whole ? reading.file : withoutSampleTexts(file)), candidates: read })}
        >
          {whole ? editor.open : editor.replace}
        </Button>
        <Button onClick={() => onClose({ ...file, candidates: [...file.candidates, ...read] })}>{editor.append}</Button>
      </div>
    </>
  );
}
