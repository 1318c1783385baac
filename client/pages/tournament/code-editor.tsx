import type { EditorView } from '@codemirror/view';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { useLoaded } from '../../lib/hooks.ts';
import { tournament as text } from '../../messages/tournament.ts';
import { loadPart } from '../../ui/lazy.tsx';
import { Failure, Loading } from '../../ui/states.tsx';

interface EditorProps {
  value: string;
  onChange(value: string): void;
  onRun(): void;
}

/** CodeMirror, loaded on demand. Tab leaves it, as it does any other field. */
export function CodeEditor(props: EditorProps): JSX.Element {
  const { value: module, error, retry } = useLoaded(() => loadPart(() => import('./code-mirror.ts')), []);
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView | null>(null);
  const latest = useRef(props);
  latest.current = props;

  useEffect(() => {
    if (!module || !parent.current) return;
    editor.current = module.createEditor(parent.current, {
      doc: latest.current.value,
      label: text.code,
      onChange: (next) => latest.current.onChange(next),
      onRun: () => latest.current.onRun(),
    });
    return () => editor.current?.destroy();
  }, [module]);

  // A change from outside goes through the editor's history, so that it can be undone.
  useLayoutEffect(() => {
    const doc = editor.current?.state.doc;
    if (doc && doc.toString() !== props.value)
      editor.current?.dispatch({ changes: { from: 0, to: doc.length, insert: props.value } });
  }, [props.value]);

  return (
    <div class="stack tight">
      {!module && (error ? <Failure error={error} heading="h2" onRetry={retry} /> : <Loading />)}
      <div class="bot-code" ref={parent} />
      <p class="small muted">{text.codeHint}</p>
    </div>
  );
}
