import fc from 'fast-check';
import { vi } from 'vitest';

fc.configureGlobal({ seed: Number(process.env.PROPERTY_SEED ?? 2021) });

// Test files share a process, so that Node and the libraries are loaded once. Our own modules start afresh for each file.
vi.resetModules();
vi.unstubAllGlobals();
