"""A story packed for the browser, with pyvis. The browser's own code is in `artemis/browser/`."""
