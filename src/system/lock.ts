import fs from 'node:fs';
import type { ByteString } from '../tags/byte-string.js';
import { CLAIM_ID, Claims, type Owner } from './claim.js';
import { native } from './files.js';
import { path } from './paths.js';

const LONGEST_PAUSE_MS = 40;
const PATIENCE_MS = 1000;
/** A claim's name must fit in a socket's address. Files whose names begin alike share a lock, which does no harm. */
const LONGEST_STEM = 24;

/** The files that a lock leaves in a folder while it is held. Earlier releases used the first two forms. */
export const WORK_FILE = new RegExp(`\\.tagsmith-(?:lock|\\d+|${CLAIM_ID}\\.(?:lock|new))$`);

/**
 * A lock between processes that a killed holder does not keep. Each contender puts a claim in the folder, and the one
 * that then finds no other living claim holds the lock. Every name is new and created exclusively, so nothing that a
 * repository brings along is followed, overwritten or waited for.
 */
export class Lock {
  private readonly claims: Claims;
  private readonly prefix: string;
  private claim = '';
  private withdraw: (() => void) | undefined = undefined;

  constructor(
    private readonly folder: ByteString,
    subject: ByteString,
  ) {
    this.claims = new Claims(folder);
    // A folder may ignore case, and list names in lower case.
    this.prefix = `.${subject
      .slice(0, LONGEST_STEM)
      .replace(/[^\w.-]/g, '_')
      .toLowerCase()}.tagsmith-`;
  }

  /** A path for the holder to create. It goes with the lock, even if the holder is killed. */
  get scratchFile(): ByteString {
    return this.scratchFileOf(this.claim);
  }

  /** `onWait` is told once whom a long wait is for. */
  async acquire(onWait: (holder: string) => void): Promise<void> {
    let deadline = Date.now() + PATIENCE_MS;
    for (let holder = await this.tryAcquire(); holder; holder = await this.tryAcquire()) {
      if (Date.now() >= deadline) {
        onWait(holder.description);
        deadline = Number.POSITIVE_INFINITY;
      }
      await new Promise((resolve) => setTimeout(resolve, 1 + Math.random() * LONGEST_PAUSE_MS));
    }
  }

  release(): void {
    try {
      if (this.withdraw) fs.rmSync(native(this.scratchFile), { force: true });
      this.withdraw?.();
    } catch {
      // Whoever comes next finds the claim dead.
    }
    this.withdraw = undefined;
    this.claims.close();
  }

  /** Returns the rival that is in the way. */
  private async tryAcquire(): Promise<Owner | undefined> {
    for (;;) {
      // A waiter stakes no claim while the lock is held, or else waiters would keep each other out.
      const holder = this.claim === '' ? undefined : await this.livingRival(this.listClaims());
      if (holder) return holder;
      this.claim = `${this.prefix}${this.claims.newId()}.lock`;
      this.withdraw = this.claims.stake(this.claim);
      const claims = this.listClaims();
      const rival = await this.livingRival(claims);
      // A rival may have taken the claim for dead in the moment before it listened.
      if (!rival && claims.includes(this.claim)) return undefined;
      this.withdraw();
      this.withdraw = undefined;
      if (rival) return rival;
    }
  }

  private listClaims(): string[] {
    const form = new RegExp(`^${CLAIM_ID}\\.lock$`);
    return fs
      .readdirSync(native(this.folder), 'latin1')
      .filter((name) => name.startsWith(this.prefix) && form.test(name.slice(this.prefix.length)));
  }

  /** Clears away what the dead ones left. */
  private async livingRival(claims: readonly string[]): Promise<Owner | undefined> {
    for (const claim of claims) {
      const owner = claim === this.claim ? undefined : await this.claims.ownerOf(claim);
      if (owner?.isAlive) return owner;
      try {
        if (owner) fs.rmSync(native(this.scratchFileOf(claim)), { force: true });
        if (owner) fs.unlinkSync(native(path.join(this.folder, claim)));
      } catch {
        // In a sticky folder another user's files stay, but they hold nothing up.
      }
    }
    return undefined;
  }

  private scratchFileOf(claim: string): ByteString {
    return path.join(this.folder, claim.replace(/lock$/, 'new'));
  }
}
