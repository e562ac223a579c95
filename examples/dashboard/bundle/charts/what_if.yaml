slice_name: 'What if: $ billion in 2027, by children under 17 (rerun on a 5% sample)'
viz_type: echarts_timeseries_bar
params:
  viz_type: echarts_timeseries_bar
  x_axis: family
  metrics: [Net cost]
  groupby: []
  xAxisForceCategorical: true
  x_axis_sort: family
  x_axis_sort_asc: true
  y_axis_format: ',.1f'
  show_value: true
  show_legend: false
  row_limit: 100
  xAxisLabelInterval: '0'
dataset_uuid: 8ded5470-11f2-5df7-a446-e88b93504b98
uuid: c5dfe1ee-779d-586e-afc7-e64f8dc8882b
version: 1.0.0
