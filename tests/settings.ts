/** Set by `npm run test:thorough`, which adds the older compilers, more random cases, and the slowest receivers. */
export const THOROUGH = !!process.env.THOROUGH;

/** Set by `.ci/run`, unless it is given `--all`. CONTRIBUTING.md lists what it leaves out. */
export const SKIP_SLOWEST = !!process.env.SKIP_SLOWEST;

export const SEED = Number(process.env.SEED ?? 1);

/** How many random cases to draw. A cheap test takes a multiple of this. */
export const RUNS = Number(process.env.RUNS ?? (THOROUGH ? 60 : 8));
