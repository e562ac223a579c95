slice_name: Gini index
viz_type: big_number_total
params: {viz_type: big_number_total, metric: Gini, y_axis_format: +.4f, subtitle: change, header_font_size: 0.4, subtitle_font_size: 0.15}
dataset_uuid: 9a931107-7942-5237-947e-4e3e68dfbb32
uuid: 701a3d8a-7dfa-5576-bfc3-c6669e8a4247
version: 1.0.0
