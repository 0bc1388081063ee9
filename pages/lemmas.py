"""Learn: the definitions and the lemmas, one stop at a time."""

import streamlit as st

from artemis.ui import router
from artemis.ui.learn import navigation
from artemis.ui.learn.start import STYLE, show_start
from artemis.ui.learn.stop import show_stop

router.enter()
router.add_style("learn", STYLE)
with st.container(key="learn-notice"):
    navigation.arrive()
navigation.keep_address()
navigation.show_header()
if stop := navigation.stop():
    show_stop(stop)
else:
    show_start()
