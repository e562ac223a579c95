slice_name: Caveats
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [caveats]
  row_limit: 10
  allow_render_html: false
dataset_uuid: 9a931107-7942-5237-947e-4e3e68dfbb32
uuid: 0cffeeea-a238-547a-bdee-a761a83fb54e
version: 1.0.0
