"""Figures for paper and slides: frames become scenes, which matplotlib and TikZ both draw."""
