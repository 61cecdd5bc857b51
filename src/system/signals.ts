import { IS_WINDOWS } from './paths.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', IS_WINDOWS ? 'SIGBREAK' : 'SIGQUIT'] as const;

function listen(handle: (signal: NodeJS.Signals) => void): () => void {
  for (const signal of SIGNALS) process.on(signal, handle);
  return () => {
    for (const signal of SIGNALS) process.off(signal, handle);
  };
}

/**
 * Runs `cleanUp` and lets the signal end the process, if one comes before the returned function is called. Under
 * `onStopRequest` it exits normally instead.
 */
export function onInterrupt(cleanUp: () => void): () => void {
  const release = listen((signal) => {
    cleanUp();
    release();
    if (process.listenerCount(signal) > 0) process.exit(0);
    // Windows cannot raise SIGHUP.
    process.kill(process.pid, IS_WINDOWS ? 'SIGTERM' : signal);
  });
  return release;
}

/** For commands that run until they are told to stop, by a signal or by the end of the process that forked them. */
export function onStopRequest(stop: () => void): () => void {
  const release = listen(stop);
  if (process.send) process.on('disconnect', stop);
  return () => {
    release();
    process.off('disconnect', stop);
  };
}
