// Writes parameters into the address bar. Streamlit's own way adds an entry to the history each time.

/** @param {Mount<{query: Record<string, string | null>}>} mount */
export default function render({ data }) {
  const url = new URL(location.href);
  for (const [name, value] of Object.entries(data.query)) {
    if (value === null) url.searchParams.delete(name);
    else url.searchParams.set(name, value);
  }
  if (url.href !== location.href) history.replaceState(history.state, "", url);
}
