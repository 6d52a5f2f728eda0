import { asWorks, loadLodash, loadOurs } from "../libraries.js";

const scrambled = (i, limit) => (Math.imul(i + 1, 2654435761) >>> 8) % limit;

export default {
  title: "Sorts on two keys, one descending",
  sizes: [8, 300, 10_000],
  inputs: (_kind, size) => ({
    rows: Array.from({ length: size }, (_, i) => ({ team: `team ${scrambled(i, 13)}`, total: scrambled(i, 1009) })),
  }),
  contenders: {
    async lodash() {
      const _ = await loadLodash();
      return asWorks({
        number: ({ rows }) => _.orderBy(rows, ["team", "total"], ["asc", "desc"]),
        text: ({ rows }) => _.orderBy(rows, ["team", "total"], ["desc", "asc"]),
      });
    },
    async ours() {
      const { A } = await loadOurs();
      return asWorks({
        number: ({ rows }) => A.sortBy(rows, (row) => [row.team, A.desc(row.total)]),
        text: ({ rows }) => A.sortBy(rows, (row) => [A.desc(row.team), row.total]),
      });
    },
  },
};
