// Talking to the server.

const TYPING_PAUSE_MS = 90;
const RETRY_MS = 500;
const BUSY = 503;

export async function request(path, options) {
  let response;
  try {
    response = await fetch(path, options);
  } catch {
    throw new Error('The server does not answer. Is esops serve still running?');
  }
  const body = await response.json();
  if (!response.ok) throw Object.assign(new Error(body.message), { status: response.status });
  return body;
}

const post = (path, body, options) => request(path, { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body), ...options });

/** Asks a question that the server stops working on if `signal` aborts or the page closes. */
async function postCancellable(path, question, signal) {
  const ticket = crypto.randomUUID();
  // If this fails, the server's own time limit ends the work.
  const cancel = () => post('api/cancel', { ticket }, { keepalive: true }).catch(() => {});
  signal.addEventListener('abort', cancel);
  addEventListener('pagehide', cancel);
  try {
    return await post(path, { ...question, ticket }, { signal });
  } finally {
    signal.removeEventListener('abort', cancel);
    removeEventListener('pagehide', cancel);
  }
}

/** The answer to the latest question put to one route. Earlier ones are cancelled. */
export class Latest {
  /** `{answer}`, `{problem}`, or empty. It is the previous question's while `pending`. */
  reply = {};
  pending = false;

  #path;
  #onReply;
  #body;
  #asking = new AbortController();

  constructor(path, onReply) {
    this.#path = path;
    this.#onReply = onReply;
  }

  /** Asks, unless this is the latest question already. With no question, forgets the reply. */
  ask(question, { typing }) {
    const body = JSON.stringify(question);
    if (body === this.#body) return;
    this.#body = body;
    this.#asking.abort();
    this.#asking = new AbortController();
    this.pending = body !== undefined;
    if (this.pending) setTimeout(this.#send, typing ? TYPING_PAUSE_MS : 0, question, this.#asking.signal);
    else this.reply = {};
  }

  #send = async (question, signal) => {
    if (signal.aborted) return;
    const { answer, failure } = await postCancellable(this.#path, question, signal).then(
      (answer) => ({ answer }),
      (failure) => ({ failure }),
    );
    if (signal.aborted) return;
    if (failure?.status === BUSY) setTimeout(this.#send, RETRY_MS, question, signal);
    this.reply = failure ? { problem: failure.message } : { answer };
    this.pending = false;
    this.#onReply();
  };
}
