/** A path as one word of a command line. Double quotes serve every shell, unless the path has what sh expands in them. */
export function shellWord(path: string): string {
  if (/^[\w./:-]+$/.test(path)) return path;
  const isExpanded = /["$`!]/.test(path) || (path.includes("\\") && process.platform !== "win32");
  return isExpanded ? `'${path.replaceAll("'", "'\\''")}'` : `"${path}"`;
}
