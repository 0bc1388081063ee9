"""What a page, a command or a notebook can ask for, and the worker pool. Nothing here imports Streamlit."""
