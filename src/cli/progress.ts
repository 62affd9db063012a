/** One line on a terminal that is rewritten every tenth of a second. Elsewhere it shows nothing. */
export async function showingProgress<T>(
  describe: () => string,
  work: () => Promise<T>,
): Promise<T> {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return work();
  const start = performance.now();
  const rewrite = (text: string): void => {
    stderr.cursorTo(0);
    stderr.write(text.slice(0, (stderr.columns || 80) - 1));
    stderr.clearLine(1);
  };
  const timer = setInterval(() => {
    rewrite(`${((performance.now() - start) / 1000).toFixed(1)} s  ${describe()}`);
  }, 100);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    rewrite('');
  }
}
