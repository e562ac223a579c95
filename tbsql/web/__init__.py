"""`tbsql serve`: the app and its HTTP API. It calls only what `tbsql` exports.

guards -> api (JSON), pages (HTML) and parts (HTML, streamed) -> jobs -> work -> served
"""
