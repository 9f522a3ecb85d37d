"""The baseline: rdflib gives the description of a rule and of each part under it, as Turtle."""
import sys
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from rdflib import Graph, URIRef

HAS_PART = URIRef("https://standaarden.open-regels.nl/standards/cprmv/0.4.0/#hasPart")
graph = Graph().parse(sys.argv[1], format="turtle")


def describe(rule, target):
    graph.cbd(rule, target_graph=target)
    for parts in graph.objects(rule, HAS_PART):
        for part in graph.items(parts):
            describe(part, target)
    return target


class Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    wbufsize = -1

    def do_GET(self):
        body = describe(URIRef(sys.argv[2] + self.path), Graph()).serialize(format="turtle", encoding="utf-8")
        self.send_response(200)
        self.send_header("Content-Length", len(body))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


ThreadingHTTPServer.request_queue_size = 64
server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
print(f"http://127.0.0.1:{server.server_port}", flush=True)
server.serve_forever()
