// Talking to the server.

const TYPING_PAUSE_MS = 90;

export async function request(path, options) {
  let response;
  try {
    response = await fetch(path, options);
  } catch {
    throw new Error('The server does not answer. Is esops serve still running?');
  }
  const body = await response.json();
  if (!response.ok) throw new Error(body.message);
  return body;
}

/** The answer to the latest question put to one route. Answers to earlier ones are dropped. */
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
    if (this.pending) setTimeout(this.#send, typing ? TYPING_PAUSE_MS : 0, body, this.#asking.signal);
    else this.reply = {};
  }

  #send = async (body, signal) => {
    const options = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body, signal };
    const reply = await request(this.#path, options).then(
      (answer) => ({ answer }),
      (failure) => ({ problem: failure.message }),
    );
    if (signal.aborted) return;
    this.reply = reply;
    this.pending = false;
    this.#onReply();
  };
}
