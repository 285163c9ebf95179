/** An error that the server gave, in words for the user. */
export class ApiError extends Error {
  /**
   * @param {string} message
   * @param {number} status
   */
  constructor(message, status) {
    super(message);
    this.isConflict = status === 409;
  }
}

/**
 * Addresses are relative, so each holds the token of the page's own address.
 * @param {string} address
 * @param {RequestInit} request
 */
async function send(address, request) {
  const response = await fetch(address, request).catch(() => {
    throw new ApiError("The workbench does not answer. Has it been stopped in the terminal?", 0);
  });
  if (!response.ok) {
    const isJson = response.headers.get("Content-Type") === "application/json";
    throw new ApiError(isJson ? (await response.json()).error : await response.text(), response.status);
  }
  return response;
}

/**
 * @param {string} operation
 * @param {object} body
 */
const post = (operation, body) => send(`api/${operation}`, { method: "POST", body: JSON.stringify(body) });

/**
 * @param {string} operation
 * @param {object} [body]
 * @returns {Promise<any>}
 */
export const call = async (operation, body = {}) => (await post(operation, body)).json();

/**
 * Has the browser save the file that an operation returns.
 * @param {string} operation
 * @param {object} [body]
 */
export async function download(operation, body = {}) {
  const response = await post(operation, body);
  const link = document.createElement("a");
  link.download = decodeURIComponent(response.headers.get("Content-Disposition")?.split("''")[1] ?? "");
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * Sends files to the server's temporary folder, and then calls an operation on them.
 * @param {string} operation
 * @param {File[]} files
 */
export async function callWithFiles(operation, files) {
  const batch = crypto.randomUUID();
  for (const file of files) {
    await call("check-size", { name: file.name, size: file.size });
    await send(`dropped?${new URLSearchParams({ batch, name: file.name })}`, { method: "PUT", body: file });
  }
  return call(operation, { batch });
}

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));
