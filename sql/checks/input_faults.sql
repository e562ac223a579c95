-- What is wrong with ids, links, weights, region, age and sex: one row for each fault and column, with its first cases.
WITH persons AS MATERIALIZED (
    SELECT pos, hh, idhh, $idperson AS idperson, $idpartner AS idpartner, $idmother AS idmother, $idfather AS idfather,
           $dwt AS dwt, $dag AS dag, $dgn AS dgn, $region AS region
    FROM $table
),
links AS MATERIALIZED (
    SELECT pos, hh, idperson, 'idpartner' AS link, idpartner AS target FROM persons WHERE idpartner <> 0
    UNION ALL SELECT pos, hh, idperson, 'idmother', idmother FROM persons WHERE idmother <> 0
    UNION ALL SELECT pos, hh, idperson, 'idfather', idfather FROM persons WHERE idfather <> 0
),
faults(fault, variable, pos, id, target) AS (
    SELECT 'repeated_id', 'idperson', min(pos), idperson, 0 FROM persons GROUP BY hh, idperson HAVING count(*) > 1
    UNION ALL
    SELECT 'id_not_positive', 'idperson', pos, idperson, 0 FROM persons WHERE idperson <= 0
    UNION ALL
    SELECT 'negative_link', link, pos, idperson, target FROM links WHERE target < 0
    UNION ALL
    SELECT 'link_to_self', link, pos, idperson, 0 FROM links WHERE target = idperson AND target > 0
    UNION ALL
    SELECT 'dangling_link', link, links.pos, links.idperson, target
    FROM links ANTI JOIN persons ON persons.hh = links.hh AND persons.idperson = target
    WHERE target > 0
    UNION ALL
    SELECT 'one_way_link', 'idpartner', own.pos, own.idperson, own.idpartner
    FROM persons AS own
    SEMI JOIN persons AS named ON named.hh = own.hh AND named.idperson = own.idpartner
    ANTI JOIN persons AS back ON back.hh = own.hh AND back.idperson = own.idpartner AND back.idpartner = own.idperson
    WHERE own.idpartner > 0
    UNION ALL
    SELECT 'negative_weight', 'dwt', pos, idperson, 0 FROM persons WHERE dwt < 0
    UNION ALL
    SELECT 'unequal_weights', 'dwt', min(pos), min(idhh), 0 FROM persons GROUP BY hh HAVING min(dwt) <> max(dwt)
    UNION ALL
    SELECT 'unequal_regions', 'region', min(pos), min(idhh), 0 FROM persons GROUP BY hh HAVING min(region) <> max(region)
    UNION ALL
    SELECT 'impossible_age', 'dag', pos, idperson, 0 FROM persons WHERE dag < 0 OR dag > 120
    UNION ALL
    SELECT 'unknown_sex_code', 'dgn', pos, idperson, 0 FROM persons WHERE dgn <> 0 AND dgn <> 1
)
-- All dangling links are kept, because only the whole population shows which of them lead to another household.
SELECT fault, variable, count(*) AS cases,
       list(id ORDER BY pos)[:if(fault = 'dangling_link', count(*), $shown)] AS ids,
       list(target ORDER BY pos)[:if(fault = 'dangling_link', count(*), $shown)] AS targets
FROM faults
GROUP BY fault, variable
