/** A package's `repository` and `homepage`, from the workflow that releases it. Anywhere else, it gets neither. */
export function addresses({ GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name, SITE_URL: site }, directory) {
  if (!server || !name) return {};
  return {
    repository: { type: "git", url: `git+${server}/${name}.git`, ...(directory !== "." && { directory }) },
    homepage: site || `${server}/${name}#readme`,
  };
}
