import './editor.css';
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { ScenarioFile } from '../../../shared/model/scenario-file.ts';
import type { PageProps } from '../../lib/address.ts';
import { rewriteAddress } from '../../lib/address.ts';
import { explain } from '../../lib/errors.ts';
import { useLoaded, useTitle } from '../../lib/hooks.ts';
import { fileOf, readScenarioHash } from '../../lib/scenario-link.ts';
import { editor } from '../../messages/editor.ts';
import { Button } from '../../ui/button.tsx';
import { Banner, ErrorNotice, Loading, Notice } from '../../ui/states.tsx';
import { Candidates } from './candidates.tsx';
import { useDraft } from './draft.ts';
import { Curve, Earnings, Ticker } from './outlook.tsx';
import { Rules } from './rules.tsx';
import { Share } from './share.tsx';
import { ImportDialog, StartDialog } from './sources.tsx';
import { Story } from './story.tsx';
import { useOutlook } from './use-outlook.ts';

export default function EditorPage({ hash }: PageProps): JSX.Element {
  useTitle(editor.title);
  const draft = useDraft();
  const { file, scenario, edit, undo, redo } = draft;
  const outlook = useOutlook(scenario.spec);
  const [dialog, setDialog] = useState<'start' | 'import' | null>(null);
  const link = useLoaded(() => readScenarioHash(hash), [hash]);

  useLayoutEffect(() => {
    if (!link.value) return;
    const linked = fileOf(link.value);
    // From here on the draft is the truth, and a reload must not open the link again.
    rewriteAddress('editor');
    if (JSON.stringify(linked) === JSON.stringify(file)) return;
    draft.openLinked(linked);
  }, [link.value]);

  if (hash && link.value === undefined && !link.error) return <Loading heading="h1" />;

  const closeDialog = (chosen: ScenarioFile | null): void => {
    setDialog(null);
    if (chosen) edit(chosen);
  };

  return (
    <div class="stack editor">
      <header class="editor-head">
        <div class="stack tight">
          <h1>{editor.title}</h1>
          <p class="muted">{editor.lead}</p>
        </div>
        <Share file={file} />
      </header>
      {link.error ? (
        <Notice tone="bad">
          {explain(link.error)} {editor.notOpened}
        </Notice>
      ) : null}
      {draft.putAside && (
        <Notice>
          <div class="row">
            <p>{editor.opened}</p>
            <Button size="small" onClick={draft.putAside.restore}>
              {editor.backToOwn}
            </Button>
            <Button size="small" onClick={draft.putAside.discard}>
              {editor.keepLinked}
            </Button>
          </div>
        </Notice>
      )}
      <div class="editor-desk">
        <div class="stack editor-inputs">
          <Candidates draft={draft}>
            {' '}
            <div class="row editor-tools">
              <Button size="small" onClick={() => setDialog('start')}>
                {editor.startFrom}
              </Button>
              <Button size="small" onClick={() => setDialog('import')}>
                {editor.importTable}
              </Button>
              <Button size="small" inactive={!undo} onClick={() => undo?.()}>
                {editor.undo}
              </Button>
              <Button size="small" inactive={!redo} onClick={() => redo?.()}>
                {editor.redo}
              </Button>
            </div>
          </Candidates>
          <Rules draft={draft} />
          <Story draft={draft} />
          <Ticker scenario={scenario} outlook={outlook} />
        </div>
        <div class="stack editor-outlook">
          <Earnings scenario={scenario} outlook={outlook} />
          <Curve scenario={scenario} outlook={outlook} />
        </div>
      </div>
      <Banner>
        <ErrorNotice error={draft.refusal} />
      </Banner>
      {dialog === 'start' && <StartDialog onClose={closeDialog} />}
      {dialog === 'import' && <ImportDialog file={file} onClose={closeDialog} />}
    </div>
  );
}
