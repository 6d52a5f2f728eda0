// A signature comes first, since the member itself may have inherited the comment of an interface's field.
export const commentOf = (member) =>
  [...(member.signatures ?? []), member, member.getSignature].find((each) => each?.comment?.summary.length)?.comment;

export const textOf = (parts = []) => parts.map(({ text }) => text).join("");

export const descriptionOf = (member) => textOf(commentOf(member)?.summary);
