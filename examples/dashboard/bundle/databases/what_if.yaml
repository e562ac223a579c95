# It holds microdata, so SQL Lab is not offered it.
database_name: The model as a macro
sqlalchemy_uri: duckdb:///what_if.duckdb
allow_csv_upload: false
expose_in_sqllab: false
extra:
  engine_params:
    connect_args: {read_only: true}
uuid: 3dcf7a29-80fa-536e-8ecf-8352b4ca64e2
version: 1.0.0
