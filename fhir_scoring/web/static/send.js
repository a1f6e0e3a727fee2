const PATIENCE = 90_000;

/** Posts a form's data. Always resolves, with `errors` where there is no usable reply. */
export async function send(address, body) {
  try {
    const signal = AbortSignal.timeout(PATIENCE);
    const reply = await fetch(address, { method: "POST", body, signal, headers: { Accept: "application/json" } });
    return await reply.json();
  } catch {
    return { errors: [{ text: "The server did not answer. Check the connection, and try again." }] };
  }
}
