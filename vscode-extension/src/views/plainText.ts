/** A notification would make a live link, even to a command, of `[label](target)` in a name. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}
