<DataConfig xmlns="http://euromod.com/DataConfig.xsd">
<DataBase>
<ID>4087e37f-e423-5076-92a5-e171bdddafa0</ID>
<Name>people</Name>
<YearCollection>2020</YearCollection>
<YearInc>2020</YearInc>
<Currency>euro</Currency>
<UseCommonDefault>yes</UseCommonDefault>
<DBSystemConfig>
<SystemID>67b91891-6efd-5caf-9700-c05d4d3fd110</SystemID>
<DataBaseID>4087e37f-e423-5076-92a5-e171bdddafa0</DataBaseID>
<SystemName>XX_2020</SystemName>
<BestMatch>yes</BestMatch>
</DBSystemConfig>
</DataBase>
</DataConfig>