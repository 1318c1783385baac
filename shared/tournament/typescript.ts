import { transform } from 'sucrase';

/** Removes the types and keeps every line where it was, so that errors name the right line. */
export function stripTypes(source: string): string {
  try {
    const { code } = transform(source, { transforms: ['typescript'], disableESTransforms: true });
    return code.replace(/^(#!.*\n)?/, (start) => start + standInsForNamespaces(source, code));
  } catch (error) {
    throw new SyntaxError((error as Error).message.replace(/\((\d+):\d+\)$/, '(line $1)'));
  }
}

/**
 * Sucrase drops a namespace with all the code in it. Each gets a stand-in that says so when it is used, so one that holds
 * only types still does no harm.
 */
function standInsForNamespaces(source: string, code: string): string {
  const found = [...source.matchAll(/^[ \t]*(export )?(?:namespace|module) (\w+)[\w.]*\s*\{/gm)];
  return [...new Map(found.map(([, exported = '', name]) => [name, exported]))]
    .filter(([name]) => !new RegExp(`\\b(class|function|const|let|var|import) ${name}\\b`).test(code))
    .map(([name, exported]) => {
      const refusal = `The namespace ${name} cannot hold code in a bot. Use an object or a module`;
      return `${exported}var ${name} = new Proxy({}, { get() { throw new SyntaxError('${refusal}'); } });`;
    })
    .join('');
}
