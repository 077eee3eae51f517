"""As much of a client for the Language Server Protocol as it takes to ask rust-analyzer about a crate."""

import json
import subprocess


class Server:
    def __init__(self, command, root, settings):
        self.process = subprocess.Popen(command, cwd=root, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.requests = 0
        self.versions = {}
        capabilities = {
            "experimental": {"serverStatusNotification": True},
            "textDocument": {"diagnostic": {}},
        }
        self.ask("initialize", rootUri=root.as_uri(), capabilities=capabilities, initializationOptions=settings)
        self.send(method="initialized", params={})
        while True:
            message = self.receive()
            if message.get("method") == "experimental/serverStatus" and message["params"]["quiescent"]:
                assert message["params"]["health"] == "ok", message
                break

    def close(self):
        self.process.kill()
        self.process.wait()

    def show(self, path, text):
        """Has the editor hold `text` for the file, and gives the file's name in the protocol."""
        uri = path.as_uri()
        version = self.versions[uri] = self.versions.get(uri, 0) + 1
        document = {"uri": uri, "version": version}
        if version == 1:
            params = {"textDocument": {**document, "languageId": "rust", "text": text}}
            self.send(method="textDocument/didOpen", params=params)
        else:
            params = {"textDocument": document, "contentChanges": [{"text": text}]}
            self.send(method="textDocument/didChange", params=params)
        return {"uri": uri}

    def ask(self, method, **params):
        self.requests += 1
        self.send(id=self.requests, method=method, params=params)
        while True:
            message = self.receive()
            if "method" in message or message["id"] != self.requests:
                continue
            # The server gave up because it was still taking in a change.
            if message.get("error", {}).get("code") in (-32801, -32802):
                return self.ask(method, **params)
            assert "error" not in message, message
            return message["result"]

    def send(self, **message):
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def receive(self):
        headers = {}
        while line := self.process.stdout.readline().strip():
            name, value = line.split(b": ")
            headers[name] = value
        assert headers, "rust-analyzer has stopped"
        return json.loads(self.process.stdout.read(int(headers[b"Content-Length"])))
