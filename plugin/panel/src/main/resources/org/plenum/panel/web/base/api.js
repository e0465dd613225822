// Calls to the panel's server. Paths are relative, as in "api/model", because the page's own address holds the token.

/** A failure with a message for the user. Its status is 0 if the server was not reached. */
export class ApiError extends Error {
  /**
   * @param {string} message
   * @param {number} status
   */
  constructor(message, status) {
    super(message);
    this.status = status;
  }
}

/**
 * @param {string} path
 * @param {RequestInit} [options]
 * @returns {Promise<Response>} a successful response
 */
export async function request(path, options = {}) {
  const response = await fetch(path, options).catch((failure) => {
    throw options.signal?.aborted ? failure : new ApiError("Plenum does not answer. Is plenum serve still running?", 0);
  });
  if (!response.ok) {
    const body = await response.json().catch(() => ({}));
    throw new ApiError(body.error ?? `The server answered ${response.status}.`, response.status);
  }
  return response;
}

/**
 * @param {object} body
 * @param {AbortSignal} [signal]
 * @returns {RequestInit}
 */
export function posting(body, signal) {
  return { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body), signal };
}

/**
 * @param {string} path
 * @param {AbortSignal} [signal]
 * @returns {Promise<any>} as openapi.yaml describes it
 */
export async function get(path, signal) {
  return (await request(path, { signal })).json();
}

/**
 * @param {string} path
 * @param {object} [body]
 * @param {AbortSignal} [signal]
 * @returns {Promise<any>} as openapi.yaml describes it
 */
export async function post(path, body = {}, signal) {
  return (await request(path, posting(body, signal))).json();
}

/**
 * Has the browser save an attachment, under the name that the server gives it.
 * @param {Response} response
 */
export async function download(response) {
  const name = /filename\*=UTF-8''(.+)/.exec(response.headers.get("Content-Disposition") ?? "")?.[1] ?? "download";
  save(await response.blob(), decodeURIComponent(name));
}

/**
 * @param {Blob} content
 * @param {string} name
 */
export function save(content, name) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** @param {unknown} failure */
export function messageOf(failure) {
  return failure instanceof Error ? failure.message : String(failure);
}
