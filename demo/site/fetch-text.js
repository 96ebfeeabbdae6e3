const texts = new Map();

async function load(url) {
  const response = await fetch(url).catch(() => undefined);
  if (response?.ok) return response.text();
  texts.delete(url);
  throw new Error(`${url} could not be loaded${response ? ` (${response.status})` : ''}.`);
}

/** Each file is asked for once, unless that fails. */
export function fetchText(url) {
  if (!texts.has(url)) texts.set(url, load(url));
  return texts.get(url);
}
