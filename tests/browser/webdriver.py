"""Debian's Firefox and WebKit, driven by the few WebDriver commands that one test needs.

Their proxy is a loopback port that is bound but not listening, so nothing leaves the machine.
"""

import json
import os
import signal
import socket
import subprocess
import time
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from shutil import which
from urllib.error import HTTPError
from urllib.request import ProxyHandler, Request, build_opener

from tests.needs import require

# What each command is called by Firefox's Marionette, and its path over HTTP.
COMMANDS = {
    "Navigate": "url",
    "ExecuteScript": "execute/sync",
    "PerformActions": "actions",
    "ElementSendKeys": "element/{id}/value",
}
# A page goes on shifting after its run has ended, as its parts load. It is kept from seeing a click that has missed.
AIM = """const aim = window.aim = {listeners: new AbortController()};
    for (const type of ["pointerdown", "mousedown", "pointerup", "mouseup", "click"]) addEventListener(type, event => {
        if (aim.isClicked) return;
        const [x, y] = where({scroll: false});
        aim.isMissed ||= Math.hypot(event.clientX - x, event.clientY - y) > 5;
        aim.isClicked = type === "click";
        if (!aim.isMissed) return;
        event.preventDefault();
        event.stopImmediatePropagation();
    }, {capture: true, signal: aim.listeners.signal});
    return where({scroll: true});"""


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def until(condition, what, seconds=60):
    """The first true answer of `condition`."""
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        with suppress(OSError):
            if answer := condition():
                return answer
        time.sleep(0.2)
    raise AssertionError(f"waited in vain for {what}")


class Driver:
    def __init__(self, send):
        self.send = send

    def run(self, script, *args):
        return self.send("ExecuteScript", script=script, args=args)

    def wait(self, expression):
        try:
            return until(lambda: self.run(f"return {expression}"), expression)
        except AssertionError as error:
            error.add_note(self.run("return `${location.href}\\n${document.body.innerText.slice(0, 2000)}`"))
            raise

    def open(self, url):
        self.run("window.isLeft = true")  # WebKit can answer before it has left the old page.
        self.send("Navigate", url=url)
        self.wait("!window.isLeft")

    def press(self, key):
        keys = [{"type": kind, "value": key} for kind in ("keyDown", "keyUp")]
        self.send("PerformActions", actions=[{"type": "key", "id": "keys", "actions": keys}])

    def click(self, where):
        """Click at the point that the JavaScript function `where({scroll})` gives. If it moves meanwhile, aim again."""

        def hits():
            x, y = self.run(f"const where = {where}; {AIM}")
            moves = [{"type": "pointerMove", "x": round(x), "y": round(y)}]
            moves += [{"type": kind, "button": 0} for kind in ("pointerDown", "pointerUp")]
            self.send("PerformActions", actions=[{"type": "pointer", "id": "mouse", "actions": moves}])
            self.wait("aim.isClicked")
            return self.run("aim.listeners.abort(); return !aim.isMissed")

        until(hits, "its target to hold still")

    def upload(self, path):
        (element,) = self.wait("document.querySelector('input[type=file]')").values()
        self.send("ElementSendKeys", id=element, text=str(path))


@contextmanager
def _process(command, home):
    """A program with its own home folder, which is ended together with all that it has started."""
    places = {f"XDG_{kind}_HOME": str(home / kind) for kind in ("CONFIG", "DATA", "CACHE")}
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    environment = os.environ | places | {"HOME": str(home)}
    with subprocess.Popen(command, env=environment, cwd=home, start_new_session=True, **quiet) as process:
        try:
            yield
        finally:
            os.killpg(process.pid, signal.SIGTERM)


def _dead_port(stack):
    bound = stack.enter_context(socket.socket())
    bound.bind(("127.0.0.1", 0))
    return bound.getsockname()[1]


@contextmanager
def firefox(home):
    require(which("firefox-esr"), "no Firefox found: on Debian, `apt-get install firefox-esr`")
    with ExitStack() as stack:
        port, dead = free_port(), _dead_port(stack)
        settings = {
            "marionette.port": port,
            "network.proxy.type": 1,
            "network.proxy.failover_direct": False,
            "network.proxy.allow_bypass": False,
            **{f"network.proxy.{kind}": "127.0.0.1" for kind in ("http", "ssl")},
            **{f"network.proxy.{kind}_port": dead for kind in ("http", "ssl")},
            "network.trr.mode": 5,
            "network.dns.disablePrefetch": True,
            "network.captive-portal-service.enabled": False,
            "network.connectivity-service.enabled": False,
            "datareporting.policy.dataSubmissionEnabled": False,
            "toolkit.telemetry.enabled": False,
            "app.update.enabled": False,
            "browser.download.folderList": 2,
            "browser.download.dir": str(home),
            "browser.download.alwaysOpenPanel": False,
        }
        lines = (f"user_pref({json.dumps(key)}, {json.dumps(value)});\n" for key, value in settings.items())
        (home / "user.js").write_text("".join(lines))
        command = ["firefox-esr", "--headless", "--marionette", "--no-remote", "--profile", home]
        stack.enter_context(_process(command, home))
        connection = stack.enter_context(
            until(lambda: socket.create_connection(("127.0.0.1", port), 90), "Firefox")
        )
        stream = stack.enter_context(connection.makefile("rb"))

        def receive():
            length = b""
            while (byte := stream.read(1)).isdigit():
                length += byte
            return json.loads(stream.read(int(length)))

        def send(name, **parameters):
            message = json.dumps([0, 0, f"WebDriver:{name}", parameters]).encode()
            connection.sendall(b"%d:%b" % (len(message), message))
            _, _, error, answer = receive()
            assert not error, error
            return answer.get("value")

        receive()
        send("NewSession")
        yield Driver(send)


def _start_webkit(stack, browser, home):
    port, dead = free_port(), f"127.0.0.1:{_dead_port(stack)}"
    screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1400x1000x24 -nolisten tcp"]
    stack.enter_context(_process([*screen, "WebKitWebDriver", "--host=127.0.0.1", f"--port={port}"], home))

    def post(path, body):
        request = Request(f"http://127.0.0.1:{port}/{path}", json.dumps(body).encode())
        try:
            with build_opener(ProxyHandler({})).open(request, timeout=90) as reply:
                return json.load(reply)["value"]
        except HTTPError as error:
            raise AssertionError(error.read()) from None

    wanted = {
        "webkitgtk:browserOptions": {"binary": str(browser), "args": ["--automation"]},
        "proxy": {"proxyType": "manual", "httpProxy": dead, "sslProxy": dead, "noProxy": ["127.0.0.1"]},
    }
    session = until(lambda: post("session", {"capabilities": {"alwaysMatch": wanted}}), "WebKit")["sessionId"]
    post(f"session/{session}/window/rect", {"width": 1366, "height": 900})
    return Driver(lambda name, **body: post(f"session/{session}/{COMMANDS[name].format(**body)}", body))


@contextmanager
def webkit(home):
    browser = next(Path("/usr/lib").glob("*/webkit2gtk-*/MiniBrowser"), None)
    is_there = browser and which("WebKitWebDriver") and which("xvfb-run")
    require(is_there, "no WebKit found: on Debian, `apt-get install webkit2gtk-driver xvfb xauth`")
    (home / "CONFIG").mkdir()
    (home / "CONFIG/user-dirs.dirs").write_text(f'XDG_DOWNLOAD_DIR="{home}"\n')
    # Now and then its driver hangs while starting the browser, before any page is opened.
    for is_last_try in (False, False, True):
        with ExitStack() as stack:
            try:
                driver = _start_webkit(stack, browser, home)
            except AssertionError:
                if is_last_try:
                    raise
                continue
            yield driver
            return
