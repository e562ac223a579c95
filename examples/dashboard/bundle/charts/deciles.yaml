slice_name: Mean yearly gain in equivalised income, by decile
viz_type: echarts_timeseries_bar
params:
  viz_type: echarts_timeseries_bar
  x_axis: decile
  metrics: [Mean gain]
  groupby: []
  xAxisForceCategorical: true
  x_axis_sort: decile
  x_axis_sort_asc: true
  y_axis_format: $,.0f
  show_value: true
  show_legend: false
  row_limit: 100
dataset_uuid: 17faae1f-a76b-56aa-a1c0-1e993a318c16
uuid: 182cf662-8804-5517-ad7e-43eb6a13b351
version: 1.0.0
