"""The database of runs. Its layout is in `sql/store.sql`."""

from tbsql.store.database import FORMAT_VERSION, Store, check_writable, open_store, scratch_store
from tbsql.store.names import check_run_name

__all__ = ["FORMAT_VERSION", "Store", "check_run_name", "check_writable", "open_store", "scratch_store"]
