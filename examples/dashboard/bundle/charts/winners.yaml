slice_name: Winners
viz_type: big_number_total
params: {viz_type: big_number_total, metric: Winners, y_axis_format: .1%, subtitle: of tax units, header_font_size: 0.4,
  subtitle_font_size: 0.15}
dataset_uuid: 9a931107-7942-5237-947e-4e3e68dfbb32
uuid: 821b70a2-042c-528a-a744-f14a46a0a29f
version: 1.0.0
