slice_name: Poverty rate
viz_type: big_number_total
params: {viz_type: big_number_total, metric: Poverty, y_axis_format: +.2f, subtitle: 'change, in points', header_font_size: 0.4,
  subtitle_font_size: 0.15}
dataset_uuid: 9a931107-7942-5237-947e-4e3e68dfbb32
uuid: 1e22f8d8-206c-524f-bb53-a04133991e4e
version: 1.0.0
