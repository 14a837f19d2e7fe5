"""A server on the loopback interface that answers as IBGE's services are documented to, and misbehaves on request."""

import gzip
import json
import re
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs, unquote, urlsplit

from ibge_tables import OverLimitError

PAGE = b"<!DOCTYPE html><html><body>Servi\xe7o em manuten\xe7\xe3o</body></html>"


class IbgeServer(ThreadingHTTPServer):
    daemon_threads = True

    def __init__(self, tables, meshes, files):
        super().__init__(("127.0.0.1", 0), Handler)
        self.tables, self.meshes, self.files = tables, meshes, dict(files)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.limit = 100_000
        self.refusals = 0
        self.asked = []
        self.faults = []
        self.tls = None
        threading.Thread(target=self.serve_forever, args=(0.01,), daemon=True).start()

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()

    def get_request(self):
        connection, client = super().get_request()
        return (self.tls.wrap_socket(connection, server_side=True) if self.tls else connection), client

    def fail(self, part, fault, times=10**6):
        """Answer addresses that hold `part` with `fault`: a status, a name in `do_GET`, or an edit of the body."""
        self.faults.append({"part": part, "fault": fault, "times": times})

    def count(self, part):
        return sum(part in address for address in self.asked)

    def next_fault(self, address):
        for entry in self.faults:
            if entry["part"] in address and entry["times"]:
                entry["times"] -= 1
                return entry["fault"]
        return None

    def answer(self, path, query):
        if match := re.fullmatch(r"/api/v1/localidades/estados/(\d\d)/municipios", path):
            return self.tables.municipalities(match[1])
        if re.match(r"/api/v3/agregados/(2609|2654)/", path):
            return self.tables.registry.answer(path, query)
        if re.match(r"/api/v3/agregados/(185|4712|1378|9879|202|9923)/", path):
            return self.tables.households.answer(path, query)
        if match := re.fullmatch(r"/api/v3/agregados/(\d+)/(metadados|periodos)", path):
            return (self.tables.metadata if match[2] == "metadados" else self.tables.periods)(match[1])
        if match := re.fullmatch(r"/api/v3/agregados/(\d+)/periodos/([\d|]+)/variaveis/(\d+)", path):
            return self.tables.values(*match.groups(), query["localidades"], query.get("classificacao", ""), self.limit)
        if query.get("formato") == "application/json" and query.get("intrarregiao") == "municipio":
            if path == "/api/v4/malhas/paises/BR":
                return self.meshes.latest()
            if match := re.fullmatch(r"/api/v3/malhas/estados/(\d\d)", path):
                return self.meshes.topojson(match[1], int(query["periodo"]))
        folder = "/geoftp/organizacao_do_territorio/malhas_territoriais/malhas_municipais"
        if match := re.fullmatch(rf"{folder}/municipio_(2000|2010)/([a-z]{{2}})/\2_municipios.zip", path):
            return self.meshes.shapefile(self.tables.state_code(match[2]), int(match[1]))
        if path.endswith("/"):
            names = {re.match("[^/]*/?", name[len(path) :])[0] for name in self.files if name.startswith(path)}
            links = "".join(f'<a href="{name}">{name[:20]}</a>' for name in ("?C=N;O=D", "/ftp/", *sorted(names)))
            return f"<html><h1>Index of {path}</h1>{links}</html>".encode()
        return self.files.get(path.removeprefix("/ftp/Projecao_da_Populacao/"))


class Handler(BaseHTTPRequestHandler):
    def log_message(self, *_):
        pass

    def do_GET(self):
        server, address = self.server, unquote(self.path)
        server.asked.append(address)
        fault = server.next_fault(address)
        if isinstance(fault, int):
            return self.send(fault, PAGE)
        if isinstance(fault, tuple):
            return self.send(fault[0], PAGE, {"Retry-After": fault[1]})
        if fault == "html":
            return self.send(200, PAGE)
        if fault in ("hang_up", "silence"):
            return threading.Event().wait(0.6) if fault == "silence" else None
        parts = urlsplit(address)
        try:
            body = server.answer(parts.path, {name: value for name, (value,) in parse_qs(parts.query).items()})
        except OverLimitError:
            server.refusals += 1
            return self.send(500, b'{"statusCode":500,"message":"Internal server error"}')
        if body is None:
            return self.send(404, PAGE)
        if not isinstance(body, bytes):
            body = json.dumps(body, ensure_ascii=False).encode()
        if fault == "cut":
            return self.send(200, body[: len(body) // 2], {"Content-Length": len(body)})
        if fault == "cut_unannounced":
            return self.send(200, body[: len(body) // 2], {"Content-Length": None})
        if fault == "gzip":
            return self.send(200, gzip.compress(body), {"Content-Encoding": "gzip"})
        return self.send(200, fault(body) if fault else body)

    def send(self, status, body, headers=None):
        self.send_response(status)
        for name, value in ({"Content-Length": len(body)} | (headers or {})).items():
            if value is not None:
                self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(body)
