-- Each run's caveats. A database that an earlier release stored has no column `caveat`.
SELECT run, message
FROM (FROM main.run_problems UNION ALL BY NAME SELECT false AS caveat WHERE false)
WHERE caveat
ORDER BY run, position
