import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { SCENARIO_LIMITS } from '../../../shared/limits.ts';
import type { Belief } from '../../../shared/model/belief.ts';
import { familyValues, type WeightedValues } from '../../../shared/model/families.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import type { CandidateFile, FamilyCandidate } from '../../../shared/model/scenario-file.ts';
import { axisOf } from '../../board/axis.ts';
import { Histogram } from '../../board/histogram.tsx';
import { editor } from '../../messages/editor.ts';
import { Button } from '../../ui/button.tsx';
import { Segments, TextField } from '../../ui/fields.tsx';
import { Columns } from './columns.tsx';
import type { Edit } from './draft.ts';
import { type Bounds, NumberField } from './number-field.tsx';
import { type Family, MERGED_COLUMNS, mergedColumns, reshape, type Shape } from './shapes.ts';
import { ValuesTable } from './values-table.tsx';

type Parameter = keyof typeof editor.parameters;

const MOST_DRAGGED = 60;
const POSITIVE: Bounds = { min: 0.000001 };

const PARAMETERS: Record<Family, Partial<Record<Parameter, Bounds>>> = {
  uniform: { min: {}, max: {} },
  normal: { mean: {}, sd: POSITIVE },
  exponential: { mean: POSITIVE },
  'log-normal': { mu: { min: -15, max: 15 }, sigma: { ...POSITIVE, max: 4 } },
  pareto: { scale: POSITIVE, shape: { min: 1.01, max: 100 } },
};

interface FormProps<Candidate> {
  candidate: Candidate;
  prior: Belief;
  edit: Edit<CandidateFile>;
}

export function CandidateForm({ candidate, prior, edit }: FormProps<CandidateFile>): JSX.Element {
  return (
    <>
      <div class="editor-person">
        <TextField
          label={editor.name}
          value={candidate.name ?? ''}
          input={{ maxLength: SCENARIO_LIMITS.nameLength }}
          onChange={(name) => edit({ ...candidate, name: name || undefined }, 'name')}
        />
        <NumberField
          whole
          label={editor.count}
          min={1}
          max={SCENARIO_LIMITS.candidates}
          value={candidate.count ?? 1}
          onChange={(count) => edit({ ...candidate, count: count > 1 ? count : undefined }, 'count')}
        />
      </div>
      <TextField
        label={editor.cv}
        value={candidate.cv ?? ''}
        input={{ maxLength: SCENARIO_LIMITS.textLength }}
        onChange={(cv) => edit({ ...candidate, cv: cv || undefined }, 'cv')}
      />
      <Segments<Shape>
        label={editor.shape}
        value={candidate.family ?? 'bars'}
        options={Object.entries(editor.shapes) as [Shape, string][]}
        onChange={(shape) => edit(reshape(candidate, prior.distribution, shape))}
      />
      {candidate.family ? (
        <FamilyForm candidate={candidate} edit={edit} />
      ) : (
        <OwnColumns candidate={candidate} prior={prior} edit={edit} />
      )}
    </>
  );
}

function OwnColumns({ candidate, prior, edit }: FormProps<Exclude<CandidateFile, FamilyCandidate>>): JSX.Element {
  const { values, weights = values.map(() => 1) } = candidate;
  const editColumns: Edit<WeightedValues> = (columns, topic) => edit({ ...candidate, ...columns }, topic);
  if (values.length > MOST_DRAGGED) {
    return (
      <>
        <Picture candidate={candidate} />
        <div class="row spread">
          <p class="small muted">{editor.manyBars(values.length)}</p>
          <Button size="small" onClick={() => editColumns(mergedColumns(prior.distribution, MERGED_COLUMNS))}>
            {editor.mergeBars(MERGED_COLUMNS)}
          </Button>
        </div>
      </>
    );
  }
  return (
    <div>
      <Columns values={values} weights={weights} onChange={(next) => editColumns({ values, weights: next }, 'bars')} />
      <ValuesTable values={values} weights={weights} edit={editColumns} />
    </div>
  );
}

function FamilyForm({ candidate, edit }: Omit<FormProps<FamilyCandidate>, 'prior'>): JSX.Element {
  const numbers = {
    ...candidate,
    points: candidate.points ?? familyValues(candidate).values.length,
  } as unknown as Record<Parameter, number>;
  const fields: Partial<Record<Parameter, Bounds>> = {
    ...PARAMETERS[candidate.family],
    points: { min: 2, max: 1000, whole: true },
  };
  // Raising the lowest value pushes the highest along, so that either can be typed first.
  const change = (key: Parameter, value: number): string | null =>
    edit({ ...candidate, [key]: value, ...(key === 'min' && { max: Math.max(value, numbers.max) }) }, key);
  return (
    <>
      <Picture candidate={candidate} />
      <div class="columns editor-parameters">
        {(Object.keys(fields) as Parameter[]).map((key) => (
          <NumberField
            key={`${candidate.family} ${key}`}
            {...(key === 'max' ? { min: numbers.min } : fields[key])}
            label={editor.parameters[key]}
            value={numbers[key]}
            onChange={(value) => change(key, value)}
          />
        ))}
      </div>
      <p class="small muted">{editor.familyHint}</p>
    </>
  );
}

/** The candidate alone, on an axis of their own. */
function Picture({ candidate }: { candidate: CandidateFile }): JSX.Element {
  const alone = useMemo(() => buildScenario({ tests: 0, candidates: [{ ...candidate, count: 1 }] }), [candidate]);
  return (
    <div class="editor-picture">
      <Histogram belief={alone.candidates[0].prior} axis={axisOf(alone)} />
    </div>
  );
}
