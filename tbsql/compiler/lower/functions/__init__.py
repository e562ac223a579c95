"""Each policy function's decisions, made before its template is rendered."""
