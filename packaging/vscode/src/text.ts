// Text of the workspace's that the editor is to show.

/** A notification turns `[label](command:...)` into a link that runs the command. */
export function withoutLinks(text: string): string {
  return text.replaceAll("](", "] (");
}
