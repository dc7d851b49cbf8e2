/** Before `after`, in milliseconds, a run is not long. A log gets a line now and then; a terminal's is rewritten. */
const TERMINAL = { after: 700, every: 200 };
const LOG = { after: 10_000, every: 10_000 };

/** The state of a long run, on standard error. */
export class Progress {
  private readonly pace: typeof LOG;
  private due: number;
  private showing = false;

  constructor(
    private readonly stream = process.stderr,
    terminal = process.env.TERM,
  ) {
    this.pace = stream.isTTY && terminal !== "dumb" ? TERMINAL : LOG;
    this.due = Date.now() + this.pace.after;
  }

  /** `describe` is called only when its text is to be shown. */
  update(describe: () => string): void {
    if (Date.now() < this.due) return;
    this.due = Date.now() + this.pace.every;
    this.clear();
    this.showing = this.pace === TERMINAL;
    this.stream.write(
      this.showing ? describe().slice(0, (this.stream.columns || 80) - 1) : `${describe()}\n`,
    );
  }

  /** To be called before anything else is printed. */
  clear(): void {
    if (this.showing) this.stream.write("\r\u001b[K");
    this.showing = false;
  }
}
