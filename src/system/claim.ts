// A claim is a file by which a process shows that it is alive. Where the file system allows, it is a listening socket:
// the kernel then answers for the process, whatever its user, host name or PID namespace, and even while it is stopped.
import fs from 'node:fs';
import { type ByteString, isAscii } from '../tags/byte-string.js';
import { keyOf } from './cache.js';
import { errorCode } from './errors.js';
import { lstatOf, native } from './files.js';
import { lazyModule, os } from './lazy.js';
import { path } from './paths.js';

const net = lazyModule<typeof import('node:net')>('node:net');

/** Where the kernel cannot be asked, a claim is believed for this long after its owner last touched it. */
export const LEASE_MS = 30_000;
const RENEWAL_MS = 2000;
/** A longer address is cut short in silence. */
const LONGEST_ADDRESS = 100;

/** The running kernel, the PID namespace, the process, and a random part. */
export const CLAIM_ID = '([0-9a-f]{8})-([0-9a-f]{4})-(\\d+)-[0-9a-z]{6}';

function orElse(read: () => string, otherwise: () => string): string {
  try {
    return read();
  } catch {
    return otherwise();
  }
}

const thisKernel = (): string =>
  keyOf(
    orElse(
      () => fs.readFileSync('/proc/sys/kernel/random/boot_id', 'latin1'),
      () => os().hostname(),
    ),
  ).slice(0, 8);

const thisNamespace = (): string => keyOf(orElse(() => fs.readlinkSync('/proc/self/ns/pid'), String)).slice(0, 4);

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** Who made a claim, and whether they are still there. */
export interface Owner {
  readonly isAlive: boolean;
  readonly description: string;
}

/** The claims in one folder. */
export class Claims {
  private readonly kernel = thisKernel();
  private readonly namespace = thisNamespace();
  /** The open folder, through which Linux can reach a socket however long its path is. */
  private descriptor: number | undefined = undefined;

  constructor(private readonly folder: ByteString) {
    try {
      if (fs.existsSync('/proc/self/fd')) this.descriptor = fs.openSync(native(folder), 'r');
    } catch {
      // Plain files will do.
    }
  }

  newId(): string {
    const random = Math.random().toString(36).slice(2, 8).padEnd(6, '0');
    return `${this.kernel}-${this.namespace}-${process.pid}-${random}`;
  }

  /** Creates the claim, and returns the function that withdraws it. */
  stake(name: string): () => void {
    const file = native(path.join(this.folder, name));
    const server = this.listen(name);
    if (!server) fs.closeSync(fs.openSync(file, 'wx'));
    const renewal = setInterval(() => fs.lutimes(file, new Date(), new Date(), () => {}), RENEWAL_MS).unref();
    return () => {
      clearInterval(renewal);
      fs.rmSync(file, { force: true });
      server?.close();
    };
  }

  /** Undefined if the file is gone, or is not one that `stake` makes. */
  async ownerOf(name: string): Promise<Owner | undefined> {
    const [, kernel, namespace, pid] = new RegExp(CLAIM_ID).exec(name) ?? [];
    const stats = lstatOf(path.join(this.folder, name));
    if (!stats || !(stats.isSocket() || (stats.isFile() && stats.size === 0))) return undefined;
    const isFresh = Math.abs(Date.now() - stats.mtimeMs) < LEASE_MS;
    const lease = `; its claim lapses ${LEASE_MS / 1000} s after it ends`;
    if (kernel !== this.kernel) return { isAlive: isFresh, description: `process ${pid} of another machine${lease}` };
    const isNear = namespace === this.namespace;
    const description = `process ${pid}${isNear ? '' : ' of another PID namespace'}`;
    const answers = stats.isSocket() ? await this.answers(name) : undefined;
    if (answers !== undefined) return { isAlive: answers, description };
    return { isAlive: isFresh && (!isNear || exists(Number(pid))), description: description + (isNear ? '' : lease) };
  }

  close(): void {
    if (this.descriptor !== undefined) fs.closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  private addressOf(name: string): string | undefined {
    const address = path.join(this.descriptor === undefined ? this.folder : `/proc/self/fd/${this.descriptor}`, name);
    return process.platform !== 'win32' && address.length <= LONGEST_ADDRESS && isAscii(address) ? address : undefined;
  }

  private listen(name: string): import('node:net').Server | undefined {
    const address = this.addressOf(name);
    if (address === undefined) return undefined;
    const server = net().createServer((socket) => socket.destroy());
    try {
      server.on('error', () => {}).listen({ path: address, exclusive: true, writableAll: true });
    } catch {
      return undefined;
    }
    return server.listening ? server.unref() : undefined;
  }

  /** Undefined if the kernel does not say. */
  private answers(name: string): Promise<boolean | undefined> {
    const address = this.addressOf(name);
    return new Promise((resolve) => {
      if (address === undefined) return resolve(undefined);
      const socket = net().connect(address, () => {
        socket.destroy();
        resolve(true);
      });
      // The queue of an owner that is busy or stopped fills up.
      const meanings: Record<string, boolean> = { EAGAIN: true, ECONNREFUSED: false, ENOENT: false };
      socket.on('error', (error) => resolve(meanings[errorCode(error) ?? '']));
    });
  }
}
