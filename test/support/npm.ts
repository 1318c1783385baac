/** The environment without what `npm run` tells its scripts, which would steer an inner npm back to this checkout. */
export const ENV_OUTSIDE_NPM = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cafile))/.test(name)),
);
