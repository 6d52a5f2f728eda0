export const commentOf = (member) =>
  [member, member.getSignature, ...(member.signatures ?? [])].find((each) => each?.comment?.summary.length)?.comment;

export const textOf = (parts = []) => parts.map(({ text }) => text).join("");

export const descriptionOf = (member) => textOf(commentOf(member)?.summary);
