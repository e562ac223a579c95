-- Might input_faults.sql find anything? This runs on every chunk, so it makes one pass and no join.
-- A household's ids mostly lie within 64 of each other. Then each has a bit of its own, and the
-- household's members and its links are two sets of bits. Wider households go to the full check.
WITH persons AS (
    SELECT hh, $idperson AS idperson, $idpartner AS idpartner, $idmother AS idmother, $idfather AS idfather,
           $dwt AS dwt, $dag AS dag, $dgn AS dgn, $region AS region
    FROM $table
),
relatives AS (
    SELECT hh, idperson, dwt, region,
           if(idpartner > 0, idpartner, idperson) AS partner,
           if(idmother > 0, idmother, idperson) AS mother,
           if(idfather > 0, idfather, idperson) AS father,
           idperson <= 0 OR least(idpartner, idmother, idfather) < 0
               OR idperson = idpartner OR idperson = idmother OR idperson = idfather
               OR dwt < 0 OR dag < 0 OR dag > 120 OR (dgn <> 0 AND dgn <> 1) AS is_odd
    FROM persons
)
SELECT hh
FROM relatives
GROUP BY hh
HAVING bool_or(is_odd)
    OR min(dwt) <> max(dwt)
    OR min(region) <> max(region)
    OR max(greatest(idperson, partner, mother, father)) - 64::HUGEINT >= min(least(idperson, partner, mother, father))
    OR bit_count(bit_or(1::UBIGINT << (idperson & 63)::UBIGINT)) <> count(*)
    OR bit_count(bit_or((1::UBIGINT << (idperson & 63)::UBIGINT)
                      | (1::UBIGINT << (mother & 63)::UBIGINT)
                      | (1::UBIGINT << (father & 63)::UBIGINT))) <> count(*)
    -- A pair who name each other cancel out.
    OR bit_xor(if(partner = idperson, 0, hash((idperson & 63) * (partner & 63) * 128 + (idperson & 63) + (partner & 63)))) <> 0
LIMIT 1
