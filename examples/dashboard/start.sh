#!/usr/bin/env bash
# Start PostgreSQL and Apache Superset on loopback, with a dashboard of two US reforms. Ctrl-C stops both.
#
#     bash examples/dashboard/start.sh FOLDER
#
# It needs tbsql with the extras us and postgres, Python 3.11 for Superset, and PostgreSQL's server programs.
# Everything is kept in FOLDER, and a step that has been done there is not repeated.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
mkdir -p "${1:?Name a folder for the servers and their data.}" && cd "$1"
export PATH=$PATH:$(printf '%s:' /usr/lib/postgresql/*/bin)$PWD/superset/bin
address=postgresql://analyst@127.0.0.1:54329/postgres # as in bundle/databases/published.yaml

for secret in password secret_key; do
    [[ -s $secret ]] || (umask 077 && python3 -c 'import secrets; print(secrets.token_hex(20))' >$secret)
done
export PGPASSWORD=$(<password) SUPERSET_SECRET_KEY=$(<secret_key)
export SUPERSET_HOME=$PWD/home SUPERSET_CONFIG_PATH=$here/superset_config.py

# PostgreSQL refuses to run as root, which is the only user of many containers.
as_owner() { if ((EUID)); then "$@"; else runuser -u nobody -- "$@"; fi; }

start_postgres() {
    if [[ ! -f postgres/PG_VERSION ]]; then
        mkdir -p postgres && { ((EUID)) || chown nobody postgres; }
        as_owner initdb -D postgres -U analyst -E UTF8 --no-locale --auth-local=trust --auth-host=scram-sha-256 >/dev/null
        as_owner postgres --single -D postgres postgres <<<"ALTER ROLE analyst PASSWORD '$PGPASSWORD'" >/dev/null
    fi
    as_owner pg_ctl -D postgres -l postgres/log -o "-h 127.0.0.1 -p 54329 -k ''" start
    trap 'as_owner pg_ctl -D postgres stop' EXIT
}

publish() {
    for year in 2027 2030; do
        tbsql compare us "$here"/../us/{child_credit_3000,refundable_child_credit}.yaml --year $year --publish $address \
            >compare_$year.txt
    done
}

install_superset() {
    "${SUPERSET_PYTHON:-python3.11}" -m venv superset
    superset/bin/pip install --quiet --no-compile -r "$here/requirements.txt"
}

make_what_if() {
    tbsql sql us --year 2027 --macro >model.sql
    superset/bin/python "$here/make_what_if.py"
}

set_up_superset() {
    superset db upgrade
    superset fab create-admin --username admin --firstname Local --lastname Admin --email admin@localhost \
        --password "$PGPASSWORD"
    superset init
}

import_dashboard() {
    python3 -m zipfile --create dashboard.zip "$here/bundle"
    superset import-dashboards --path dashboard.zip --username admin
}

start_postgres
for step in publish install_superset make_what_if set_up_superset import_dashboard; do
    [[ -f $step.done ]] || { echo "== $step"; $step; touch $step.done; }
done
echo "Open http://127.0.0.1:8088/superset/dashboard/reforms/ and log in as admin, with the password in $PWD/password."
superset/bin/gunicorn --bind 127.0.0.1:8088 --threads 4 --timeout 300 'superset.app:create_app()'
