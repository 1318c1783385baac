import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/surfaces.css';
import { render } from 'preact';
import { App } from './app/app.tsx';

// zod, where a page loads it, would otherwise try `eval`, which the content security policy forbids.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });

render(<App />, document.getElementById('app') as HTMLElement);
