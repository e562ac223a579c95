dashboard_title: US tax reforms
slug: reforms
published: true
position:
  DASHBOARD_VERSION_KEY: v2
  ROOT_ID:
    id: ROOT_ID
    type: ROOT
    children: [GRID_ID]
  GRID_ID:
    id: GRID_ID
    type: GRID
    children: [ROW-1, ROW-2, ROW-3, ROW-4]
  ROW-1:
    id: ROW-1
    type: ROW
    children: [CHART-net_cost, CHART-winners, CHART-poverty_change, CHART-gini_change]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-net_cost:
    id: CHART-net_cost
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-1]
    meta: {chartId: 1, uuid: e4198d44-1988-58d5-b4f6-ff29ebf39fdd, width: 3, height: 20}
  CHART-winners:
    id: CHART-winners
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-1]
    meta: {chartId: 2, uuid: 821b70a2-042c-528a-a744-f14a46a0a29f, width: 3, height: 20}
  CHART-poverty_change:
    id: CHART-poverty_change
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-1]
    meta: {chartId: 3, uuid: 1e22f8d8-206c-524f-bb53-a04133991e4e, width: 3, height: 20}
  CHART-gini_change:
    id: CHART-gini_change
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-1]
    meta: {chartId: 4, uuid: 701a3d8a-7dfa-5576-bfc3-c6669e8a4247, width: 3, height: 20}
  ROW-2:
    id: ROW-2
    type: ROW
    children: [CHART-deciles, CHART-poverty]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-deciles:
    id: CHART-deciles
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-2]
    meta: {chartId: 5, uuid: 182cf662-8804-5517-ad7e-43eb6a13b351, width: 6, height: 40}
  CHART-poverty:
    id: CHART-poverty
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-2]
    meta: {chartId: 6, uuid: 79102374-e760-5fad-aad2-b83740b6db12, width: 6, height: 40}
  ROW-3:
    id: ROW-3
    type: ROW
    children: [CHART-regions]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-regions:
    id: CHART-regions
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-3]
    meta: {chartId: 7, uuid: 2b5fd319-bf4f-5b56-b2e9-02e7e5e67c72, width: 12, height: 42}
  ROW-4:
    id: ROW-4
    type: ROW
    children: [CHART-what_if, CHART-caveats]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-what_if:
    id: CHART-what_if
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-4]
    meta: {chartId: 8, uuid: c5dfe1ee-779d-586e-afc7-e64f8dc8882b, width: 7, height: 34}
  CHART-caveats:
    id: CHART-caveats
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-4]
    meta: {chartId: 9, uuid: 0cffeeea-a238-547a-bdee-a761a83fb54e, width: 5, height: 34}
metadata:
  cross_filters_enabled: false
  native_filter_configuration:
  - id: NATIVE_FILTER-reform
    name: Reform
    type: NATIVE_FILTER
    filterType: filter_select
    targets:
    - column: {name: reform}
      datasetUuid: 9a931107-7942-5237-947e-4e3e68dfbb32
    controlValues: {multiSelect: false, enableEmptyFilter: true, defaultToFirstItem: true, sortAscending: true, creatable: false}
    cascadeParentIds: []
    defaultDataMask: {}
    requiredFirst: true
    scope:
      rootPath: [ROOT_ID]
      excluded: [8]
  - id: NATIVE_FILTER-year
    name: Year
    type: NATIVE_FILTER
    filterType: filter_select
    targets:
    - column: {name: year}
      datasetUuid: 9a931107-7942-5237-947e-4e3e68dfbb32
    controlValues: {multiSelect: false, enableEmptyFilter: true, defaultToFirstItem: true, sortAscending: true, creatable: false}
    cascadeParentIds: []
    defaultDataMask: {}
    requiredFirst: true
    scope:
      rootPath: [ROOT_ID]
      excluded: [8]
  - id: NATIVE_FILTER-credit
    name: 'What if: child credit, $'
    type: NATIVE_FILTER
    filterType: filter_select
    targets:
    - column: {name: credit}
      datasetUuid: 1ef85de6-7959-585f-8434-8667f6d0801c
    controlValues: {multiSelect: false, enableEmptyFilter: true, defaultToFirstItem: false, sortAscending: true, creatable: false}
    cascadeParentIds: []
    defaultDataMask:
      extraFormData:
        filters:
        - col: credit
          op: IN
          val: [3000]
      filterState:
        value: [3000]
    scope:
      rootPath: [ROOT_ID]
      excluded: [1, 2, 3, 4, 5, 6, 7, 9]
uuid: e82573eb-14de-5826-87e0-61aa27299ecb
version: 1.0.0
