slice_name: Net cost
viz_type: big_number_total
params: {viz_type: big_number_total, metric: Net cost, y_axis_format: '$,.0f', subtitle: a year, header_font_size: 0.4,
  subtitle_font_size: 0.15}
dataset_uuid: 9a931107-7942-5237-947e-4e3e68dfbb32
uuid: e4198d44-1988-58d5-b4f6-ff29ebf39fdd
version: 1.0.0
