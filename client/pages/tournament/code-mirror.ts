import { javascript } from '@codemirror/lang-javascript';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { Prec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { basicSetup } from 'codemirror';

/** The page's own colours, so that the editor follows light and dark. */
const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--accent)', fontWeight: '600' },
  { tag: [tags.string, tags.number, tags.bool], color: 'var(--good)' },
  { tag: tags.comment, color: 'var(--muted)', fontStyle: 'italic' },
]);

const THEME = EditorView.theme({
  '.cm-scroller': { font: 'var(--text-s) / 1.6 var(--font-code)' },
  '.cm-content': { minHeight: '20rem' },
  '.cm-cursor': { borderColor: 'var(--ink)' },
  '.cm-gutters, .cm-tooltip, .cm-panels': {
    background: 'var(--card)',
    color: 'var(--muted)',
    borderColor: 'var(--line)',
  },
  '.cm-activeLine, .cm-activeLineGutter': { background: 'none' },
  '.cm-selectionBackground': { background: 'var(--accent-soft) !important' },
  '&.cm-focused': { outline: '2px solid var(--accent)' },
});

export interface EditorSettings {
  doc: string;
  label: string;
  onChange(text: string): void;
  onRun(): void;
}

export function createEditor(parent: Element, { doc, label, onChange, onRun }: EditorSettings): EditorView {
  const run = (): boolean => {
    onRun();
    return true;
  };
  return new EditorView({
    parent,
    doc,
    extensions: [
      Prec.highest(keymap.of(['Mod-Enter', 'Ctrl-Enter'].map((key) => ({ key, run })))),
      basicSetup,
      javascript(),
      syntaxHighlighting(COLOURS),
      THEME,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': label }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && onChange(state.doc.toString())),
    ],
  });
}
