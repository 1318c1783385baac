/** The words with which the user started this program, for a command that they are to paste. */
export function ownCommand(): string[] {
  const { npm_command, npm_lifecycle_script = '' } = process.env;
  return npm_command === 'exec' && /^['"]?shortlist\b/.test(npm_lifecycle_script)
    ? ['npx', 'shortlist']
    : ['shortlist'];
}
