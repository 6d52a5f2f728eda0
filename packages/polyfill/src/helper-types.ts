// So that a user's declaration file can name our results, where pnpm lets it see only this package.
export type * from "@ruby-collections/range";
