import { transform } from 'sucrase';

/** Removes the types and keeps every line where it was, so that errors name the right line. */
export function stripTypes(source: string): string {
  try {
    return transform(source, { transforms: ['typescript'], disableESTransforms: true }).code;
  } catch (error) {
    throw new SyntaxError((error as Error).message.replace(/\((\d+):\d+\)$/, '(line $1)'));
  }
}
