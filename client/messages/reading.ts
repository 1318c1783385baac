export const reading = {
  drop: 'or drop it here',
  pasted: 'Pasted text',
  readPasted: 'Read the pasted text',
  busy: (name: string): string => `Reading ${name}…`,
  tooLarge: (megabytes: string): string => `That file is larger than ${megabytes} MB, the most that the server reads.`,
  emptyExample: '(empty)',
};
