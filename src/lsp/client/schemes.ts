/** The schemes under which editors show a file's past. The protocol has no word for a text that cannot be edited. */
const historyScheme =
  /^(?:git|git-\w+|gitlens(?:-\w+)?|gitsigns|fugitive|diffview|review|pr|svn|hg|perforce|vscode-local-history):/i;

export function isHistory(uri: string): boolean {
  return historyScheme.test(uri);
}
