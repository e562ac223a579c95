"""Superset's settings for the example. Its secret key and its folder come from the environment."""

FEATURE_FLAGS = {"ENABLE_TEMPLATE_PROCESSING": True}  # the what-if's query reads its filter with Jinja
SUPERSET_WEBSERVER_TIMEOUT = 300  # seconds; the what-if runs the whole model
