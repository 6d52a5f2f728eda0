import { documents } from "../data.js";
import { asWorks, loadEsToolkit, loadLodash, loadOurs, loadRemeda } from "../libraries.js";

const shout = (key) => key.toUpperCase();

/** No peer renames keys deeply by a block, so this is the recursion that their users write. */
function renaming(mapKeys, mapValues, isPlainObject) {
  const rename = (value) =>
    Array.isArray(value) ? value.map(rename) : isPlainObject(value) ? mapKeys(mapValues(value, rename)) : value;
  return ({ settings }) => rename(settings);
}

export default {
  title: "ActiveSupport's methods",
  sizes: [8, 300, 10_000],
  inputs: (_kind, size) => documents(size),
  contenders: {
    async lodash() {
      const _ = await loadLodash();
      return asWorks({
        indexBy: ({ rows }) => _.keyBy(rows, (row) => row.name),
        deepMerge: ({ settings, changes }) => _.merge({}, settings, changes),
        deepDup: ({ settings }) => _.cloneDeep(settings),
        deepTransformKeys: renaming((hash) => _.mapKeys(hash, (__, key) => shout(key)), _.mapValues, _.isPlainObject),
      });
    },
    async "es-toolkit"() {
      const _ = await loadEsToolkit();
      return asWorks({
        indexBy: ({ rows }) => _.keyBy(rows, (row) => row.name),
        deepMerge: ({ settings, changes }) => _.toMerged(settings, changes),
        deepDup: ({ settings }) => _.cloneDeep(settings),
        deepTransformKeys: renaming((hash) => _.mapKeys(hash, (__, key) => shout(key)), _.mapValues, _.isPlainObject),
      });
    },
    async remeda() {
      const R = await loadRemeda();
      return asWorks({
        indexBy: ({ rows }) => R.indexBy(rows, (row) => row.name),
        deepMerge: ({ settings, changes }) => R.mergeDeep(settings, changes),
        deepDup: ({ settings }) => R.clone(settings),
        deepTransformKeys: renaming((hash) => R.mapKeys(hash, shout), R.mapValues, R.isPlainObject),
      });
    },
    async ours() {
      const { A, H, deepDup } = await loadOurs();
      return asWorks({
        indexBy: ({ rows }) => A.indexBy(rows, (row) => row.name),
        deepMerge: ({ settings, changes }) => H.deepMerge(settings, changes),
        deepDup: ({ settings }) => deepDup(settings),
        deepTransformKeys: ({ settings }) => H.deepTransformKeys(settings, shout),
      });
    },
  },
};
