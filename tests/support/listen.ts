export async function listen(server) {
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return server.address().port;
}

export function close(server) {
  server.closeAllConnections();
  return new Promise((resolve) => server.close(resolve));
}

/** JSON, or the fields of a form. */
export async function readBody(request) {
  const chunks = [];
  for await (const chunk of request) chunks.push(chunk);
  const type = request.headers['content-type'];
  if (type?.startsWith('multipart/'))
    return Object.fromEntries(
      await new Response(Buffer.concat(chunks), { headers: { 'content-type': type } }).formData(),
    );
  if (type?.includes('urlencoded'))
    return Object.fromEntries(new URLSearchParams(Buffer.concat(chunks).toString()));
  return chunks.length > 0 ? JSON.parse(Buffer.concat(chunks).toString()) : undefined;
}
