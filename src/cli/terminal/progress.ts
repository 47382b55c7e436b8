import { SingleBar } from 'cli-progress';
import { isQuiet, note } from './messages.ts';

export interface Progress {
  update(done: number): void;
  stop(): void;
}

const millisecondsBetweenLines = 10_000;

/** Words for the time that the rest will take at the pace so far. */
type TimeLeft = (done: number) => string;

function timeLeftOf(total: number): TimeLeft {
  const start = performance.now();
  return (done) => {
    if (done === 0) return '';
    const seconds = Math.ceil((((performance.now() - start) / done) * (total - done)) / 1000);
    if (seconds < 90) return `, ${seconds} s left`;
    const minutes = Math.round(seconds / 60);
    return minutes < 90 ? `, ${minutes} min left` : `, ${(minutes / 60).toFixed(1)} h left`;
  };
}

/** Leaves nothing behind. */
function bar(label: string, total: number, timeLeft: TimeLeft): Progress {
  const shown = new SingleBar({
    format: `${label} {bar} {percentage}%{left}`,
    clearOnComplete: true,
    barsize: 30,
    // Otherwise it turns the terminal's wrapping off, and Ctrl-C would leave it so.
    linewrap: true,
  });
  shown.start(total, 0, { left: '' });
  return {
    update(done) {
      shown.update(done, { left: timeLeft(done) });
    },
    stop() {
      shown.stop();
    },
  };
}

/** For a log, such as a CI job's. Short work prints none. */
function lines(label: string, total: number, timeLeft: TimeLeft): Progress {
  let last = performance.now();
  return {
    update(done) {
      if (performance.now() - last < millisecondsBetweenLines) return;
      last = performance.now();
      note(`${label} ${Math.floor((100 * done) / total)}%${timeLeft(done)}`);
    },
    stop: () => undefined,
  };
}

export function startProgress(label: string, total: number, { timeLeft = false } = {}): Progress {
  const show = process.stderr.isTTY && !isQuiet() ? bar : lines;
  return show(label, total, timeLeft ? timeLeftOf(total) : () => '');
}
