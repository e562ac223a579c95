slice_name: Mean yearly gain of a tax unit, by state
viz_type: echarts_timeseries_bar
params:
  viz_type: echarts_timeseries_bar
  x_axis: region
  metrics: [Mean gain]
  groupby: []
  xAxisForceCategorical: true
  x_axis_sort: Mean gain
  x_axis_sort_asc: false
  y_axis_format: $,.0f
  show_value: false
  show_legend: false
  row_limit: 100
  xAxisLabelRotation: 45
  xAxisLabelInterval: '0'
dataset_uuid: f6729010-03c4-5c78-b693-ff6f86faa2c3
uuid: 2b5fd319-bf4f-5b56-b2e9-02e7e5e67c72
version: 1.0.0
