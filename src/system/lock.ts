import fs from 'node:fs';
import path from 'node:path';
import type { ByteString } from '../tags/byte-string.js';
import { errorCode } from './errors.js';
import { native, statOf } from './files.js';
import { os } from './lazy.js';

/** A holder on another machine cannot be asked whether it lives, so it is believed for this long. */
const FOREIGN_LEASE_MS = 10 * 60 * 1000;
const LONGEST_WAIT_MS = 40;

/** When a process started, which tells it from a later one with its number. Empty where that cannot be known. */
function startOf(pid: number): string | undefined {
  try {
    const fields = fs
      .readFileSync(`/proc/${pid}/stat`, 'latin1')
      .replace(/^.*\) /s, '')
      .split(' ');
    // A killed process lingers as a zombie until its parent notices.
    return fields[0] === 'Z' ? undefined : fields[19];
  } catch {
    try {
      process.kill(pid, 0);
      return '';
    } catch (error) {
      return errorCode(error) === 'EPERM' ? '' : undefined;
    }
  }
}

/**
 * A lock between processes that a killed holder does not keep. It is a folder in which each contender puts a file named
 * for itself; the one that then finds no other living contender's file holds the lock.
 */
export class Lock {
  private readonly host = os()
    .hostname()
    .replace(/[^\w.-]/g, '');
  private readonly claim = `${process.pid}_${startOf(process.pid)}_${process.hrtime.bigint()}_${this.host}`;

  constructor(private readonly folder: ByteString) {}

  async acquire(): Promise<void> {
    while (!this.tryAcquire()) await new Promise((resolve) => setTimeout(resolve, 1 + Math.random() * LONGEST_WAIT_MS));
  }

  release(): void {
    try {
      fs.unlinkSync(native(path.join(this.folder, this.claim)));
      fs.rmdirSync(native(this.folder));
    } catch {
      // Another contender is in the folder already, and will remove it.
    }
  }

  private tryAcquire(): boolean {
    try {
      fs.mkdirSync(native(this.folder));
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw error;
    }
    try {
      fs.closeSync(fs.openSync(native(path.join(this.folder, this.claim)), 'w'));
    } catch (error) {
      // The last holder has just removed the folder.
      if (errorCode(error) === 'ENOENT') return false;
      throw error;
    }
    const rivals = fs.readdirSync(native(this.folder), 'latin1').filter((claim) => claim !== this.claim);
    const abandoned = rivals.filter((claim) => !this.isLive(claim));
    for (const claim of abandoned) fs.rmSync(native(path.join(this.folder, claim)), { force: true, recursive: true });
    if (abandoned.length < rivals.length) this.release();
    return abandoned.length === rivals.length;
  }

  private isLive(claim: ByteString): boolean {
    const [, pid, start, host] = /^(\d+)_(\d*)_\d+_(.*)$/.exec(claim) ?? [];
    if (pid === undefined) return false;
    if (host !== this.host)
      return Date.now() - (statOf(path.join(this.folder, claim))?.mtimeMs ?? 0) < FOREIGN_LEASE_MS;
    const current = startOf(Number(pid));
    return current === start || current === '';
  }
}
