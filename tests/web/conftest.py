import re
import subprocess
import sys

import pytest


@pytest.fixture
def serve():
    """Start `compliance serve` on a free port of this computer, and return its address."""
    servers = []

    def serve(*arguments):
        command = [sys.executable, "-m", "compliance", "serve", "--port", "0", "--no-browser", *map(str, arguments)]
        servers.append(server := subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8"))
        return re.search(r"http://\S+", server.stdout.readline())[0]

    yield serve
    for server in servers:
        server.terminate()
        server.communicate(timeout=30)
