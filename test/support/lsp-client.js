import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';

const CAPABILITIES = {
  window: { workDoneProgress: true },
  textDocument: { documentSymbol: { hierarchicalDocumentSymbolSupport: true }, hover: { contentFormat: ['markdown'] } },
};

/** Just enough of an editor to talk to the server. */
export class LspClient {
  progress = [];
  messages = [];
  #waiting = new Map();
  #unread = Buffer.alloc(0);
  #nextId = 0;
  #onIndexed;
  indexed = new Promise((resolve) => {
    this.#onIndexed = resolve;
  });

  constructor([program, ...args], options) {
    this.child = spawn(program, args, { ...options, stdio: ['pipe', 'pipe', 'inherit'] });
    this.child.stdout.on('data', (data) => this.#receive(data));
  }

  async initialize(root, capabilities = CAPABILITIES, initializationOptions = undefined) {
    const result = await this.request('initialize', {
      processId: null,
      rootUri: root && pathToFileURL(root).href,
      capabilities,
      initializationOptions,
    });
    this.notify('initialized', {});
    return result;
  }

  notify(method, params) {
    this.#send({ method, params });
  }

  request(method, params) {
    const id = this.#nextId++;
    this.#send({ id, method, params });
    return new Promise((resolve, reject) =>
      this.#waiting.set(id, ({ result, error }) =>
        error ? reject(Object.assign(new Error(error.message), error)) : resolve(result),
      ),
    );
  }

  /** Returns the exit status. */
  async close() {
    await this.request('shutdown');
    this.notify('exit');
    return (await once(this.child, 'exit'))[0];
  }

  #send(message) {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    this.child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  #receive(data) {
    this.#unread = Buffer.concat([this.#unread, data]);
    for (;;) {
      const [header, length] = /^Content-Length: (\d+)\r\n\r\n/.exec(this.#unread.toString('latin1', 0, 50)) ?? [];
      const end = header && header.length + Number(length);
      if (!header || this.#unread.length < end) return;
      const message = JSON.parse(this.#unread.toString('utf8', header.length, end));
      this.#unread = this.#unread.subarray(end);
      if (message.method === undefined) this.#waiting.get(message.id)(message);
      else if (message.id !== undefined) this.#send({ id: message.id, result: null });
      else if (message.method === 'window/showMessage') this.messages.push(message.params.message);
      else if (
        message.method === '$/progress' &&
        this.progress.push(message.params.value.kind) &&
        message.params.value.kind === 'end'
      )
        this.#onIndexed();
    }
  }
}
