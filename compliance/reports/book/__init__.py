"""The calculation book: one document model, and a renderer for each of HTML, PDF and Excel."""
