slice_name: Change in the poverty rate, in points, by age
viz_type: echarts_timeseries_bar
params:
  viz_type: echarts_timeseries_bar
  x_axis: age
  metrics: [Change]
  groupby: []
  xAxisForceCategorical: true
  x_axis_sort: age
  x_axis_sort_asc: true
  y_axis_format: .2f
  show_value: true
  show_legend: false
  row_limit: 100
  xAxisLabelInterval: '0'
dataset_uuid: 490b062c-c3ec-51c6-a852-a46ca32901f3
uuid: 79102374-e760-5fad-aad2-b83740b6db12
version: 1.0.0
